// The checks that need more than the value: other options, the windows, the buffer.
import { chooseProvider } from '../../editing/registers/clipboard';
import { changeWidths, widthsBy } from './cell-widths';
import { keymapFile } from './keymaps';
import { isValidEventList } from '../../editor/autocommands/events';
import type { Editor } from '../../editor/editor';
import { parseLangmap } from '../../editor/input/langmap';
import type { OptionValue } from '../../options/definition/option';
import type { GlobalOptions, OptionName } from '../../options/values';
import { asciiLower } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { unsupported, VimError, vimError } from '../../text/errors';
import { clamp } from '../../text/position';
import { absolutePath } from '../../files/paths';
import { keyNumber } from './key-value';
import type { Scope } from '../../editor/scripting/option-scope';

/** With an error and no value, the option stays as it was. */
interface Verdict {
  readonly value?: OptionValue;
  readonly error?: VimError;
}

type Rule<Value> = (editor: Editor, value: Value, scope: Scope) => Verdict | undefined;

const refuseIf = (condition: boolean, error: () => VimError = () => vimError('E474')): Verdict | undefined =>
  condition ? { error: error() } : undefined;

/** For a value that is judged by putting it to use. */
function refusalOf(use: () => void): Verdict | undefined {
  try {
    return void use();
  } catch (error) {
    if (error instanceof VimError) return { error };
    throw error;
  }
}

const notNegative: Rule<number> = (_, value, scope) =>
  value >= 0 ? undefined : scope === 'local' ? { value: -1 } : { value: 0, error: vimError('E487') };

const listCount: Rule<number> = (_, value) =>
  refuseIf(value < 1, () => vimError('E1542')) ?? refuseIf(value > 100, () => vimError('E1543'));

/** CTRL-C, Enter and line feed must keep their meaning on the command line. */
const completionKey: Rule<number> = (_, value) => refuseIf([3, 10, 13].includes(value));

const atLeast = (value: number, least: number, error: () => VimError): Verdict | undefined =>
  value < least ? { value: least, error: error() } : undefined;

const atMost = (value: number, most: number, error: () => VimError): Verdict | undefined =>
  value > most ? { value: most, error: error() } : undefined;

const differsFrom = (value: Bytes, other: Bytes): Verdict | undefined =>
  refuseIf(value.replace(/^\./, '') === other.replace(/^\./, ''), () => vimError('E589'));

/** The rows that the windows and the line of tab pages need. */
function leastScreenRows({ layout, options }: Editor): number {
  const count = layout.tab.windows.filter((window) => window.width === options.columns).length || 1;
  const statusLines = count > 1 || options.laststatus === 2 ? count : 0;
  const hasTabLine = options.showtabline === 2 || (options.showtabline === 1 && layout.tabs.length > 1);
  return Math.max(count * options.winminheight, 1) + statusLines + Number(hasTabLine);
}

const ENCODING_ALIASES = new Map<Bytes, Bytes>(
  Object.entries({
    utf8: 'utf-8',
    'iso-8859-1': 'latin1',
    ansi: 'latin1',
    unicode: 'ucs-2',
    ucs2: 'ucs-2',
    'ucs-2be': 'ucs-2',
    ucs2le: 'ucs-2le',
    utf16: 'utf-16',
    'utf-16be': 'utf-16',
    utf16le: 'utf-16le',
    ucs4: 'ucs-4',
    utf32: 'ucs-4',
    'utf-32': 'ucs-4',
    'utf-32le': 'ucs-4le',
    'shift-jis': 'sjis',
    eucjp: 'euc-jp',
    euckr: 'euc-kr',
    gbk: 'cp936',
    mac: 'macroman',
  }),
);

/** The name under which Vim keeps an encoding. */
export function canonicalEncoding(name: Bytes): Bytes {
  const plain = asciiLower(name)
    .replaceAll('_', '-')
    .replace(/^iso-?8859-?/, 'iso-8859-')
    .replace(/^latin-/, 'latin');
  return ENCODING_ALIASES.get(plain) ?? plain;
}

export const RULES: { readonly [Name in OptionName]?: Rule<GlobalOptions[Name]> } = {
  ambiwidth: (editor, ambiwidth) =>
    refusalOf(() => changeWidths(editor, widthsBy({ ambiwidth, emoji: editor.options.emoji }))),
  emoji: (editor, emoji) =>
    refusalOf(() => changeWidths(editor, widthsBy({ ambiwidth: editor.options.ambiwidth, emoji }))),
  backupext: ({ options }, value) => differsFrom(value, options.patchmode),
  patchmode: ({ options }, value) => differsFrom(value, options.backupext),
  cedit: (_, value) => refuseIf(value !== '' && ![keyNumber(value) ?? 32].some((key) => key < 32 || key === 127)),
  clipmethod: (editor, value) => refusalOf(() => chooseProvider(editor, value)),
  cmdheight: (editor, value) => ({
    value: Math.max(Math.min(value, editor.options.lines - leastScreenRows(editor)), 1),
  }),
  chistory: listCount,
  lhistory: listCount,
  columns: (_, value) => atLeast(value, 12, () => vimError('E594', 12)) ?? { value: Math.min(value, 10000) },
  lines: (_, value) => atLeast(value, 2, () => vimError('E593', 2)) ?? { value: Math.min(value, 1000) },
  // Text is UTF-8 whatever a script asks for.
  encoding: (_, value) => refuseIf(value === '' || value.includes(',')) ?? { value: 'utf-8' },
  eventignore: (_, value) => refuseIf(!isValidEventList(value, false)),
  eventignorewin: (_, value) => refuseIf(!isValidEventList(value, true)),
  fileencoding: (_, value) => ({ value: canonicalEncoding(value) }),
  verbosefile(editor, value) {
    const fault = value !== '' && editor.host.files.write(absolutePath(editor, value), '', { append: true });
    if (fault) editor.messages.report(vimError('E484', value));
    return refuseIf(Boolean(fault));
  },
  foldlevel: (_, value) => ({ value: Math.max(value, 0) }),
  key: (_, value) => refuseIf(value !== '', () => unsupported('encryption')),
  keymap: (editor, value) => refuseIf(value !== '' && !keymapFile(editor, value), () => vimError('E544')),
  keywordprg: (_, value, scope) => ({ value: value === '' && scope !== 'local' ? ':help' : value }),
  langmap(_, value) {
    parseLangmap(value);
    return undefined;
  },
  maxcombine: (_, value) => ({ value: clamp(value, 0, 6) }),
  previewwindow: ({ window, layout }, value) =>
    refuseIf(value && layout.tab.windows.some((other) => other !== window && other.options.previewwindow), () =>
      vimError('E590'),
    ),
  scroll({ window: { height } }, value) {
    if (value > 0 && value <= height) return undefined;
    return { value: Math.max(height >> 1, 1), error: value === 0 ? undefined : vimError('E49') };
  },
  scrolljump: ({ options }, value) =>
    value < -100 || value >= options.lines ? { value: 1, error: vimError('E49') } : undefined,
  shiftwidth: ({ buffer: { options } }, value) =>
    value < 0 ? { value: parseInt(options.vartabstop) || options.tabstop, error: vimError('E487') } : undefined,
  scrolloff: notNegative,
  sidescrolloff: notNegative,
  wildchar: completionKey,
  wildcharm: completionKey,
  window: ({ options }, value) => ({ value: clamp(value, 1, options.lines - 1) }),
  winheight: ({ options }, value) => atLeast(value, options.winminheight, () => vimError('E591')),
  winwidth: ({ options }, value) => atLeast(value, options.winminwidth, () => vimError('E592')),
  winminheight: ({ options }, value) =>
    atMost(value, options.winheight, () => vimError('E591')) ??
    atMost(value, options.lines - options.cmdheight, () => vimError('E36')),
  winminwidth: ({ options }, value) =>
    atMost(value, options.winwidth, () => vimError('E592')) ?? atMost(value, options.columns, () => vimError('E36')),
};
