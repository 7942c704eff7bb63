// Going to the place that a tag's address gives. One from a tags file is read here and never run, since a repository can
// bring its own; only 'tagfunc' can give any command, which runs in the sandbox.
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { clamp, type Position } from '../../text/position';
import { rememberPattern } from '../../navigation/search/last-pattern';
import { clampCursor, moveToFirstNonBlank } from '../../navigation/cursor/cursor';
import { compileFor, skipPattern } from '../../navigation/search/patterns';
import { searchBuffer } from '../../navigation/search/search-buffer';
import type { Tag } from './find';

function search(
  editor: Editor,
  pattern: Bytes,
  afterLine: number,
  { forward = true, ignoreCase = false } = {},
): Position | undefined {
  const regex = compileFor(editor, pattern, { magic: false, ignoreCase });
  const from = { line: Math.min(afterLine + 1, editor.buffer.lineCount), col: 0 };
  return searchBuffer(editor, regex, from, { forward, wrap: true, acceptsStart: forward })?.position;
}

/** When the line has changed since the tags were made, looks for something like a definition of the name. */
function guess(editor: Editor, name: Bytes): Position {
  const literal = name.replaceAll('\\', '\\\\');
  const found = search(editor, `^${literal}\\s\\*(`, 0) ?? search(editor, `^\\[#a-zA-Z_]\\.\\*\\<${literal}\\s\\*(`, 0);
  if (!found) throw vimError('E434');
  editor.messages.say("E435: Couldn't find tag, just guessing!");
  return found;
}

/** Where each step of an address leads. */
type Step = { line: number; col?: number } | { pattern: Bytes; forward: boolean } | { offset: number };

const PLACE_COMMAND = /^(?:call cursor\((\d+), *(\d+)\)\|?|norm(?:al)?!? (\d+)G(\d+)\|)$/;

/** Undefined for an address that does more than go to a place. */
function stepsOf(address: Bytes): Step[] | undefined {
  const place = PLACE_COMMAND.exec(address);
  if (place) return [{ line: Number(place[1] ?? place[3]), col: Number(place[2] ?? place[4]) - 1 }];
  const steps: Step[] = [];
  for (let at = 0; at < address.length;) {
    // An Emacs tag has a byte offset after its line number.
    const [text, line, sign, distance] = /^(?:(\d+|\$)(?:,\d*$)?|([+-])(\d*)|[; ]|\|$)?/.exec(address.slice(at))!;
    if (line) steps.push({ line: line === '$' ? Infinity : Number(line) });
    else if (sign) steps.push({ offset: Number(sign + (distance || 1)) });
    at += text.length;
    if (text !== '') continue;
    if (address[at] !== '/' && address[at] !== '?') return undefined;
    const end = skipPattern(address, at + 1, address[at], false);
    steps.push({ pattern: address.slice(at + 1, end), forward: address[at] === '/' });
    at = end + 1;
  }
  return steps;
}

function follow(editor: Editor, { name, fields }: Tag, steps: readonly Step[]): void {
  const { window, buffer, options } = editor;
  let line = Math.max((Number(fields.get('line')) || 1) - 1, 0);
  for (const step of steps) {
    if ('pattern' in step) {
      const { pattern, forward } = step;
      const found =
        search(editor, pattern, line, { forward }) ?? search(editor, pattern, line, { forward, ignoreCase: true });
      window.moveTo(found ?? guess(editor, name));
      if (options.cpoptions.includes('t'))
        rememberPattern(editor, { text: pattern, magic: false, smartCase: false }, 'search');
    } else {
      moveToFirstNonBlank(window, clamp('offset' in step ? line + step.offset : step.line, 1, buffer.lineCount));
      if ('col' in step) window.moveTo({ line: window.cursor.line, col: Math.max(step.col!, 0) });
    }
    line = window.cursor.line;
  }
}

export function goToAddress(editor: Editor, tag: Tag): void {
  const steps = stepsOf(tag.address);
  if (steps) follow(editor, tag, steps);
  else if (tag.isFromScript) {
    editor.window.moveTo({ line: 1, col: 0 });
    const { memory } = editor.search;
    editor.locks.sandbox.during(() => editor.commands.run(tag.address));
    editor.search.memory = memory;
  } else throw vimError('E12');
  clampCursor(editor);
}
