// What the status bar and the output panel say.
import type { Editor } from '../../editor/editor';
import type { MessageChunk } from '../../editor/scripting/messages';
import { type Bytes, toUnicode, type Unicode } from '../../text/bytes';
import { keyNotation } from '../../text/keys';
import { samePosition } from '../../text/position';
import { printable } from '../../text/printable';
import type { Status } from '../protocol/status';
import type { ExtensionLink } from './extension-link';
import { modeOf } from '../../face/mode';
import { MODE_CONTEXTS } from './mode-context';
import type { Preferences } from './preferences';
import { isInserting } from '../../navigation/cursor/cursor';
import { settingColour } from '../../face';
import { styleNamed } from '../../drawing/styles';
import { themeFor } from './paint/theme';
import { isInScript } from '../../editor/input/waiting';

const CARET = '\u258f';
/** VS Code cuts an item off at 40% of the window's width. */
const ITEM_WIDTH = 70;
const VISUAL_SUFFIXES = { char: '', line: ' LINE', block: ' BLOCK' };

function modeLabel({ mode: { current, visual, resume, ex } }: Editor): string {
  if (ex) return 'EX';
  if (current === 'command line') return 'COMMAND';
  const aside = resume ? `(${resume.replace('virtual ', 'v')}) ` : '';
  if (visual) return `${aside}${visual.select ? 'SELECT' : 'VISUAL'}${VISUAL_SUFFIXES[visual.kind]}`;
  if (current === 'virtual replace') return 'VREPLACE';
  return current === 'insert' || current === 'replace' ? current.toUpperCase() : aside.trim() || 'NORMAL';
}

const shown = (text: Bytes): Unicode => toUnicode(printable(text));

/** As much of both as fits, with the most of it before the point between them. */
function around(before: Unicode, middle: Unicode, after: Unicode): Unicode {
  const tail = [...after];
  const room = ITEM_WIDTH - middle.length - Math.min(tail.length, ITEM_WIDTH / 4);
  const head = [...before];
  return `${head.length > room ? `\u2026${head.slice(-room).join('')}` : before}${middle}${after}`;
}

function commandLineStatus({ commandLine: { current: line } }: Editor): Pick<Status, 'line' | 'choices'> | undefined {
  if (!line || line.isSilent) return undefined;
  const visible = (text: Bytes) => (line.request.secret ? '*'.repeat(text.length) : shown(text));
  const prompt = shown((line.prompt || (line.type === '@' ? '' : line.type)).split('\n').pop()!);
  const text = around(
    prompt + visible(line.text.slice(0, line.caret)),
    shown(line.pendingChar) + CARET,
    visible(line.text.slice(line.caret)),
  );
  const { matches = [], selected = 0 } = line.completion ?? {};
  const names = matches.slice(Math.max(selected - 2, 0), Math.max(selected, 0) + 20).map(shown);
  const choices = names.map((name, index) => (index === Math.min(selected, 2) ? `[${name}]` : name)).join('  ');
  return { line: text, choices: matches.length > 1 ? `${selected + 1}/${matches.length}  ${choices}` : '' };
}

/** The lines of what has been said, without the blank ones at either end. */
function saidLines(chunks: readonly (readonly MessageChunk[])[]): Unicode[] {
  const text = chunks.map((line) => line.map((chunk) => chunk.text).join('')).join('\n');
  const lines = text.replace(/^\n+|\n+$/g, '').split('\n');
  return text === '' ? [] : lines.map((line) => line.split('\t').map(shown).join('\t'));
}

/** Without the S flag of 'shortmess', the message has the count. */
function searchCount({ search: { count, highlightOff }, options, window }: Editor): string {
  if (!count || highlightOff || !options.shortmess.includes('S') || !samePosition(count.position, window.cursor))
    return '';
  const number = (value: number) => (count.incomplete === 2 && value > count.limit ? `>${count.limit}` : value);
  return count.incomplete === 1 ? '' : `${number(count.current)} of ${number(count.total)}`;
}

export class StatusView {
  private sent = '';
  private sentOutput: Unicode | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly link: ExtensionLink,
    private readonly preferences: Preferences,
  ) {}

  /** An item has no background of its own choosing, so of `[background, foreground]` the first colours the text. */
  private modeLook(): { modeColour?: string } {
    const { editor, preferences } = this;
    if (!preferences.values.statusBarColorControl) return {};
    const chosen = preferences.settings.written[`statusBarColors.${MODE_CONTEXTS[modeOf(editor)].toLowerCase()}`];
    return { modeColour: settingColour([chosen].flat()[0]) };
  }

  show(): void {
    const { editor, link } = this;
    const { messages, typeahead, normal } = editor;
    const lines = saidLines(messages.shown);
    const typed = commandLineStatus(editor);
    const joined = lines.join(' \u00b7 ');
    const fits =
      (lines.length <= 2 && joined.length <= ITEM_WIDTH) || (lines.length === 1 && joined.length <= 2 * ITEM_WIDTH);
    const group = messages.shown.flat().findLast((chunk) => chunk.group && chunk.text)?.group;
    const isAlert = group === 'ErrorMsg' || group === 'WarningMsg';
    const recording = typeahead.recordingRegister && ` recording @${typeahead.recordingRegister}`;
    const status: Status = {
      context: MODE_CONTEXTS[modeOf(editor)],
      ...this.modeLook(),
      mode: (this.preferences.values.showmodename ? `-- ${modeLabel(editor)} --` : '') + recording,
      line: fits ? joined : lines.at(-1)!,
      severity: typed ? undefined : group === 'ErrorMsg' ? 'error' : group === 'WarningMsg' ? 'warning' : undefined,
      colour: typed || isAlert || !fits ? undefined : styleNamed(editor, group, themeFor(this.preferences)).foreground,
      choices: searchCount(editor) || shown(editor.completion.notice),
      pendingKeys: editor.options.showcmd
        ? toUnicode(
            keyNotation(
              (typed || isInserting(editor) || isInScript(editor) ? '' : normal.pendingKeys) + typeahead.partialMapping,
              {
                lessThan: false,
              },
            ),
          )
        : '',
      ...typed,
    };
    const key = JSON.stringify(status);
    if (key !== this.sent) link.send('status', status);
    this.sent = key;
    const output = fits ? undefined : `${lines.join('\n')}\n`;
    if (output !== this.sentOutput) link.send('output', (this.sentOutput = output));
  }
}
