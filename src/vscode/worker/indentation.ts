// 'tabstop', 'shiftwidth' and 'expandtab' start from the editor's own unless a script has set them; from then on a
// change on either side reaches the other.
import type { TextBuffer } from '../../editor/buffers/buffer';
import { wasSet } from '../../options/values';
import type { Indentation } from '../protocol/editors';
import type { Binding } from './bindings';
import type { ExtensionLink } from './extension-link';
import type { Pane } from './pane';

const keyOf = ({ tabSize, indentSize, insertSpaces }: Indentation): string =>
  `${tabSize} ${indentSize} ${insertSpaces}`;

function take({ options }: TextBuffer, { tabSize, indentSize, insertSpaces }: Indentation, overrules: boolean): void {
  if (overrules || !wasSet(options, 'tabstop')) options.tabstop = tabSize;
  if (overrules || !wasSet(options, 'shiftwidth')) options.shiftwidth = indentSize;
  if (overrules || !wasSet(options, 'expandtab')) options.expandtab = insertSpaces;
}

export function startIndentation(pane: Pane, binding: Binding): void {
  if (!binding.hasIndentation && pane.indentation) take(binding.buffer, pane.indentation, false);
  binding.hasIndentation = true;
}

export function showIndentation(link: ExtensionLink, pane: Pane): void {
  const { tabstop, shiftwidth, expandtab } = pane.buffer.options;
  const wanted = { tabSize: tabstop, indentSize: shiftwidth || tabstop, insertSpaces: expandtab };
  if (keyOf(wanted) === (pane.askedIndentation.at(-1) ?? keyOf(pane.indentation!))) return;
  pane.askedIndentation.push(keyOf(wanted));
  link.send('setIndentation', pane.editor!.id, wanted);
}

/** VS Code reports each of the three by itself, so all reports are echoes until the last request has come back. */
export function followIndentation(pane: Pane, reported: Indentation): void {
  const isNews = pane.askedIndentation.length === 0 && keyOf(reported) !== keyOf(pane.indentation!);
  if (keyOf(reported) === pane.askedIndentation.at(-1)) pane.askedIndentation = [];
  pane.indentation = reported;
  if (isNews) take(pane.buffer, reported, true);
}
