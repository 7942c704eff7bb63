// What the status bar and the output panel say.
import { settingColour, type ShownCommandLine, type ShownStatus, type Vim } from '../../face';
import type { Unicode } from '../../text/bytes';
import type { StatusPiece } from '../protocol/paint';
import type { Status } from '../protocol/status';
import { statusPieces, takeModePiece } from './display/status-line';
import type { ExtensionLink } from './extension-link';
import { MODE_CONTEXTS } from './mode-context';
import { CARET, fitsInBar, isPaged, ITEM_WIDTH } from './paint/footer';
import { themeFor } from './paint/theme';
import type { Preferences } from './preferences';

/** As much of it as fits, with the most before the caret. */
function aroundCaret({ before, pending, after }: ShownCommandLine): Unicode {
  const middle = pending + CARET;
  const room = ITEM_WIDTH - middle.length - Math.min([...after].length, ITEM_WIDTH / 4);
  const head = [...before];
  return `${head.length > room ? `\u2026${head.slice(-room).join('')}` : before}${middle}${after}`;
}

function choicesOf({ completion }: ShownCommandLine): Unicode {
  if (!completion) return '';
  const { matches, selected } = completion;
  if (completion.isList) return `${selected + 1}/${matches.length}`;
  const names = matches.slice(Math.max(selected - 2, 0), Math.max(selected, 0) + 20);
  const choices = names.map((name, index) => (index === Math.min(selected, 2) ? `[${name}]` : name)).join('  ');
  return `${selected + 1}/${matches.length}  ${choices}`;
}

export class StatusView {
  private sent = '';
  private sentPieces = '[]';
  private sentOutput: Unicode | undefined;

  constructor(
    private readonly vim: Vim,
    private readonly link: ExtensionLink,
    private readonly preferences: Preferences,
  ) {}

  /** With `hasFooter`, long output is drawn over the editor, and the Output panel only keeps a copy. */
  show(hasFooter: boolean): void {
    const { vim, link } = this;
    const theme = themeFor(this.preferences);
    const pieces = vim.messages.attempt(() => statusPieces(vim, theme)) ?? [];
    const shown = vim.view.status(theme);
    const { commandLine, said, notice, pendingKeys } = shown;
    const { lines, severity, colour } = said;
    const joined = lines.join(' \u00b7 ');
    const fits = fitsInBar(shown);
    // The pager starts at the top, where the last line would mislead.
    const last = hasFooter && !fits && isPaged(vim, shown, vim.view.of(vim.windows.current)) ? '' : lines.at(-1)!;
    const status: Status = {
      ...this.modeOf(shown, takeModePiece(pieces, shown.modeLabel)),
      ...(commandLine
        ? { line: aroundCaret(commandLine), choices: choicesOf(commandLine) }
        : { line: fits ? joined : last, choices: notice, severity, colour: fits ? colour : undefined }),
      pendingKeys,
    };
    const [key, piecesKey] = [status, pieces].map((value) => JSON.stringify(value));
    if (key !== this.sent) link.send('status', status);
    if (piecesKey !== this.sentPieces) link.send('statusLine', pieces);
    [this.sent, this.sentPieces] = [key, piecesKey];
    const output = fits ? undefined : `${lines.join('\n')}\n`;
    if (output !== this.sentOutput) link.send('output', (this.sentOutput = output), !hasFooter);
  }

  private modeOf(
    { modeLabel, showsMode, recording }: ShownStatus,
    own: StatusPiece | undefined,
  ): Pick<Status, 'context' | 'mode' | 'modeColour'> {
    const { values, settings } = this.preferences;
    const context = MODE_CONTEXTS[this.vim.mode];
    // An item has no background of its own choosing, so of `[background, foreground]` the first colours the text.
    const [chosen] = [settings.written[`statusBarColors.${context.toLowerCase()}`]].flat();
    const name = own?.text ?? (values.showmodename && showsMode ? `-- ${modeLabel} --` : '');
    return {
      context,
      mode: name + (recording && ` recording @${recording}`),
      modeColour: (values.statusBarColorControl ? settingColour(chosen) : undefined) ?? own?.colour,
    };
  }
}
