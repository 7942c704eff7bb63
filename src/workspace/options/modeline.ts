// Options that a file asks for in its first and last lines (:help modeline).
import type { Editor } from '../../editor/editor';
import { skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { runSet } from './set';

const VIM_VERSION = 902;
const START = /(?:^|[ \t])(?:vi:|(?<=[ \t])ex:|vim(?:([<=>]?)(\d+))?:|Vim(?:([<=>]?)(\d+))?:(?=[ \t]*set))/g;

function fitsVersion(relation: string | undefined, version: string | undefined): boolean {
  if (version === undefined) return true;
  const difference = VIM_VERSION - Number(version);
  if (relation === '') return difference >= 0;
  return relation === '=' ? difference === 0 : relation === '<' ? difference < 0 : difference > 0;
}

/** The arguments for `:setlocal` that a line holds. */
function settingsIn(line: Bytes): Bytes[] {
  if (!line.includes(':')) return [];
  const start = [...line.matchAll(START)].find((match) => fitsVersion(match[1] ?? match[3], match[2] ?? match[4]));
  if (!start) return [];
  const parts = line.slice(start.index + start[0].length).split(/(?<!\\):/);
  const settings: Bytes[] = [];
  for (const [index, part] of parts.entries()) {
    const text = part.slice(skipBlanks(part)).replaceAll('\\:', ':');
    const command = /^set? /.exec(text);
    if (!command) settings.push(text);
    // The second form needs its closing colon, and ends there.
    else return index < parts.length - 1 ? [...settings, text.slice(command[0].length)] : settings;
  }
  return settings;
}

/** Obeys the current buffer's modelines, up to the first that fails. */
export function applyModelines(editor: Editor): void {
  const { buffer, locks } = editor;
  const count = editor.options.modelines;
  for (let line = 1; line <= buffer.lineCount; line++) {
    if (line > count) line = Math.max(line, buffer.lineCount - count + 1);
    if (!buffer.options.modeline || editor.buffer !== buffer || locks.sandbox.isHeld) return;
    const succeeded = editor.messages.attempt(() => {
      for (const text of settingsIn(buffer.line(line))) runSet(editor, text, { scope: 'local', modeline: line });
      return true;
    });
    if (!succeeded) return;
  }
}
