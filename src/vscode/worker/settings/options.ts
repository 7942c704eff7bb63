// The settings that stand for Vim's options.
import type { OptionName, OptionSetting, Setup, Undo } from '../../../face';
import { type Bytes, toBytes, toUnicode } from '../../../text/bytes';
import { SETTINGS } from '../../protocol/settings/table';
import type { Settings } from '../../protocol/setup';

type Assignments = Partial<Record<OptionName, OptionSetting>>;

const SAME_NAME = [
  'ignorecase',
  'smartcase',
  'incsearch',
  'hlsearch',
  'wrapscan',
  'gdefault',
  'autoindent',
  'textwidth',
  'joinspaces',
  'startofline',
  'tildeop',
  'whichwrap',
  'matchpairs',
  'scroll',
  'report',
  'history',
  'showcmd',
  'maxmapdepth',
  'langmap',
  'shell',
] as const;

/** Every printable character but the separators. */
const keywordsWithout = (separators: string): Bytes =>
  [
    '33-126,192-255',
    ...[...separators].flatMap((char) => (char.codePointAt(0)! < 256 ? `^${char.codePointAt(0)}` : [])),
  ].join();

/** Each setting's type, and the options that its value gives. */
function meaningOf(setup: Setup, name: string, value: unknown): [string, Assignments] | undefined {
  const plain = typeof value === 'string' ? toBytes(value) : (value as boolean | number);
  const without = (option: OptionName, gone: RegExp) => String(setup.option(option)).replace(gone, '');
  if (name === 'textwidth' && !setup.isOptionSet('formatoptions')) {
    return ['number', { textwidth: plain, formatoptions: without('formatoptions', /[tc]/g) }];
  }
  const same = SAME_NAME.find((each) => each === name);
  if (same) return [typeof SETTINGS[same].default, value === '' && same === 'shell' ? {} : { [same]: plain }];
  if (name === 'substituteGlobalFlag') return ['boolean', value ? { gdefault: true } : {}];
  if (name === 'timeout') return ['number', { timeoutlen: plain }];
  if (name === 'iskeyword') return ['string', value ? { iskeyword: keywordsWithout(String(value)) } : {}];
  if (name === 'useSystemClipboard') return ['boolean', { clipboard: value ? 'unnamedplus' : '' }];
  if (name === 'changeWordIncludesWhitespace')
    return ['boolean', { cpoptions: without('cpoptions', /z/g) + (value ? '' : 'z') }];
  return undefined;
}

/** Returns what takes them back, in the order in which to run it. */
export function applyOptions(setup: Setup, written: Settings['written'], complain: (text: string) => void): Undo[] {
  const undoers: Undo[] = [];
  for (const [name, value] of Object.entries(written)) {
    const [type, assignments] = meaningOf(setup, name, value) ?? [];
    if (type && (typeof value !== type || (type === 'number' && !Number.isInteger(value)))) {
      complain(
        `vim.${name} must be ${type === 'number' ? 'a whole number' : type === 'string' ? 'text' : 'true or false'}`,
      );
      continue;
    }
    for (const [option, wanted] of Object.entries(assignments ?? {}) as [OptionName, OptionSetting][]) {
      const outcome = setup.setOption(option, wanted);
      if (typeof outcome === 'string') complain(`vim.${name}: ${toUnicode(outcome)}`);
      else undoers.unshift(outcome);
    }
  }
  return undoers;
}

export function applyDigraphs(setup: Setup, digraphs: unknown, complain: (text: string) => void): void {
  for (const [name, entry] of Object.entries(digraphs ?? {})) {
    const char: unknown = Array.isArray(entry) ? entry[0] : entry;
    const isWellFormed = typeof char === 'string' && [...char].length === 1 && [...name].length === 2;
    if (isWellFormed) setup.setDigraph(toBytes(name), toBytes(char));
    else complain(`vim.digraphs: "${name}" must be two characters that stand for one`);
  }
}
