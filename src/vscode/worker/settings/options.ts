// The settings that stand for Vim's options.
import { withWindow, withBuffer } from '../../../workspace/buffers/context';
import { getOption, setOption } from '../../../workspace/options/access';
import type { Editor } from '../../../editor/editor';
import { optionNamed, type OptionName, wasSet } from '../../../options/values';
import { type Bytes, toBytes } from '../../../text/bytes';
import type { Settings } from '../../protocol/setup';

type Assignments = Partial<Record<OptionName, boolean | number | Bytes>>;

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
function meaningOf({ options }: Editor, name: string, value: unknown): [string, Assignments] | undefined {
  const plain = typeof value === 'string' ? toBytes(value) : (value as boolean | number);
  const without = (flags: Bytes, gone: RegExp) => flags.replace(gone, '');
  if (name === 'textwidth' && !wasSet(options, 'formatoptions')) {
    return ['number', { textwidth: plain, formatoptions: without(options.formatoptions, /[tc]/g) }];
  }
  const same = SAME_NAME.find((each) => each === name);
  if (same) return [typeof optionNamed(same).initial, value === '' && same === 'shell' ? {} : { [same]: plain }];
  if (name === 'substituteGlobalFlag') return ['boolean', value ? { gdefault: true } : {}];
  if (name === 'timeout') return ['number', { timeoutlen: plain }];
  if (name === 'iskeyword') return ['string', value ? { iskeyword: keywordsWithout(String(value)) } : {}];
  if (name === 'useSystemClipboard') return ['boolean', { clipboard: value ? 'unnamedplus' : '' }];
  if (name === 'changeWordIncludesWhitespace')
    return ['boolean', { cpoptions: without(options.cpoptions, /z/g) + (value ? '' : 'z') }];
  return undefined;
}

/** Sets the global value, and that of every buffer or window. */
function setEverywhere(editor: Editor, name: OptionName, value: boolean | number | Bytes): void {
  const set = () => setOption(editor, name, value);
  const { scope } = optionNamed(name);
  set();
  if (scope === 'window') for (const window of editor.layout.allWindows()) withWindow(editor, window, set);
  if (scope === 'buffer')
    for (const buffer of editor.buffers.all()) if (buffer.isLoaded) withBuffer(editor, buffer, set);
}

/** Returns what takes them back, in the order in which to run it. */
export function applyOptions(
  editor: Editor,
  written: Settings['written'],
  complain: (text: string) => void,
): (() => void)[] {
  const undoers: (() => void)[] = [];
  for (const [name, value] of Object.entries(written)) {
    const [type, assignments] = meaningOf(editor, name, value) ?? [];
    if (type && (typeof value !== type || (type === 'number' && !Number.isInteger(value)))) {
      complain(
        `vim.${name} must be ${type === 'number' ? 'a whole number' : type === 'string' ? 'text' : 'true or false'}`,
      );
      continue;
    }
    for (const [option, wanted] of Object.entries(assignments ?? {}) as [OptionName, boolean | number | Bytes][]) {
      const old = getOption(editor, option, 'global');
      const [problem] = editor.messages.collectErrors(() =>
        editor.messages.attempt(() => setEverywhere(editor, option, wanted)),
      );
      if (problem) complain(`vim.${name}: ${problem.message}`);
      else undoers.unshift(() => setEverywhere(editor, option, old));
    }
  }
  return undoers;
}

export function applyDigraphs(editor: Editor, digraphs: unknown, complain: (text: string) => void): void {
  for (const [name, entry] of Object.entries(digraphs ?? {})) {
    const char: unknown = Array.isArray(entry) ? entry[0] : entry;
    const isWellFormed = typeof char === 'string' && [...char].length === 1 && [...name].length === 2;
    if (isWellFormed) editor.script.call('digraph_set', [toBytes(name), toBytes(char)]);
    else complain(`vim.digraphs: "${name}" must be two characters that stand for one`);
  }
}
