// What Vim shows on its last lines: the mode, the command line, messages, and the keys of an unfinished command.
import { styleNamed } from '../../drawing/styles';
import type { Colour, Theme } from '../../drawing/look';
import type { Editor } from '../../editor/editor';
import { isInScript } from '../../editor/input/waiting';
import { showsPopup } from '../../editor/modes/command-line';
import { isInserting } from '../../navigation/cursor/cursor';
import { type Bytes, toUnicode, type Unicode } from '../../text/bytes';
import { keyNotation } from '../../text/keys';
import { samePosition } from '../../text/position';
import { printable } from '../../text/printable';

export interface ShownCommandLine {
  /** The prompt and the text on each side of the caret. */
  readonly before: Unicode;
  readonly after: Unicode;
  /** What stands at the caret while CTRL-R, CTRL-V or CTRL-K waits for its key. */
  readonly pending: Unicode;
  /** The matches of a completion that has several. `selected` is -1 for the text as it was typed; `isList` is 'wildoptions' pum. */
  readonly completion?: { readonly matches: readonly Unicode[]; readonly selected: number; readonly isList: boolean };
}

export interface Said {
  /** Without the blank ones at either end. */
  readonly lines: readonly Unicode[];
  readonly severity?: 'error' | 'warning';
  readonly colour?: Colour;
}

export interface ShownStatus {
  /** As 'showmode' puts it, without the dashes. */
  readonly modeLabel: string;
  /** Whether that option is on. */
  readonly showsMode: boolean;
  /** The register of a recording, or nothing. */
  readonly recording: string;
  readonly commandLine: ShownCommandLine | undefined;
  readonly said: Said;
  /** The count of a search, or how Insert mode's completion is getting on. */
  readonly notice: Unicode;
  readonly pendingKeys: Unicode;
}

const AREA_SUFFIXES = { char: '', line: ' LINE', block: ' BLOCK' };

const shown = (text: Bytes): Unicode => toUnicode(printable(text));

function modeLabel({ mode: { current, visual, resume, ex } }: Editor): string {
  if (ex) return 'EX';
  if (current === 'command line') return 'COMMAND';
  const aside = resume ? `(${resume.replace('virtual ', 'v')}) ` : '';
  if (visual) return `${aside}${visual.select ? 'SELECT' : 'VISUAL'}${AREA_SUFFIXES[visual.kind]}`;
  if (current === 'virtual replace') return 'VREPLACE';
  return current === 'insert' ? 'INSERT' : current === 'replace' ? 'REPLACE' : aside.slice(0, -1) || 'NORMAL';
}

function shownCommandLine(editor: Editor): ShownCommandLine | undefined {
  const line = editor.commandLine.current;
  if (!line || line.isSilent) return undefined;
  const visible = (text: Bytes) => (line.request.secret ? '*'.repeat(text.length) : shown(text));
  const prompt = shown((line.prompt || (line.type === '@' ? '' : line.type)).split('\n').pop()!);
  const { matches = [], selected = 0 } = line.completion ?? {};
  return {
    before: prompt + visible(line.text.slice(0, line.caret)),
    after: visible(line.text.slice(line.caret)),
    pending: shown(line.pendingChar),
    completion: matches.length > 1 ? { matches: matches.map(shown), selected, isList: showsPopup(editor) } : undefined,
  };
}

function said(editor: Editor, theme: Theme): Said {
  const chunks = editor.messages.shown;
  const text = chunks.map((line) => line.map((chunk) => chunk.text).join('')).join('\n');
  const group = chunks.flat().findLast((chunk) => chunk.group && chunk.text)?.group;
  const severity = group === 'ErrorMsg' ? 'error' : group === 'WarningMsg' ? 'warning' : undefined;
  const lines = text === '' ? [] : text.replace(/^\n+|\n+$/g, '').split('\n');
  return {
    lines: lines.map((line) => line.split('\t').map(shown).join('\t')),
    severity,
    colour: severity ? undefined : styleNamed(editor, group, theme).foreground,
  };
}

/** Without the S flag of 'shortmess', the message has the count. */
function searchCount({ search: { count, highlightOff }, options, window }: Editor): string {
  if (!count || highlightOff || !options.shortmess.includes('S') || !samePosition(count.position, window.cursor))
    return '';
  const number = (value: number) => (count.incomplete === 2 && value > count.limit ? `>${count.limit}` : value);
  return count.incomplete === 1 ? '' : `${number(count.current)} of ${number(count.total)}`;
}

export function shownStatus(editor: Editor, theme: Theme): ShownStatus {
  const { typeahead, normal, options } = editor;
  const commandLine = shownCommandLine(editor);
  const command = commandLine || isInserting(editor) || isInScript(editor) ? '' : normal.pendingKeys;
  return {
    modeLabel: modeLabel(editor),
    showsMode: options.showmode,
    recording: typeahead.recordingRegister,
    commandLine,
    said: said(editor, theme),
    notice: searchCount(editor) || shown(editor.completion.notice),
    pendingKeys: options.showcmd ? toUnicode(keyNotation(command + typeahead.partialMapping, { lessThan: false })) : '',
  };
}
