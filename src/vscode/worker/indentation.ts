// 'tabstop', 'shiftwidth' and 'expandtab' start from the editor's own unless a script has set them; from then on a
// change on either side reaches the other.
import type { Vim } from '../../face';
import type { Indentation } from '../protocol/editors';
import type { Binding } from './bindings';
import type { ExtensionLink } from './extension-link';
import type { Pane } from './pane';

const keyOf = ({ tabSize, indentSize, insertSpaces }: Indentation): string =>
  `${tabSize} ${indentSize} ${insertSpaces}`;

export function startIndentation(vim: Vim, pane: Pane, binding: Binding): void {
  if (!binding.hasIndentation && pane.indentation)
    vim.languages.setIndentStyle(binding.buffer, pane.indentation, false);
  binding.hasIndentation = true;
}

export function showIndentation(vim: Vim, link: ExtensionLink, pane: Pane): void {
  const wanted = vim.languages.indentStyleOf(pane.buffer);
  if (keyOf(wanted) === (pane.askedIndentation.at(-1) ?? keyOf(pane.indentation!))) return;
  pane.askedIndentation.push(keyOf(wanted));
  link.send('setIndentation', pane.editor!.id, wanted);
}

/** VS Code reports each of the three by itself, so all reports are echoes until the last request has come back. */
export function followIndentation(vim: Vim, pane: Pane, reported: Indentation): void {
  const isNews = pane.askedIndentation.length === 0 && keyOf(reported) !== keyOf(pane.indentation!);
  if (keyOf(reported) === pane.askedIndentation.at(-1)) pane.askedIndentation = [];
  pane.indentation = reported;
  if (isNews) vim.languages.setIndentStyle(pane.buffer, reported, true);
}
