// Putting a command's modifiers into effect (:help :command-modifiers).
import { compileFor, testString } from '../../navigation/search/patterns';
import type { Editor } from '../../editor/editor';
import type { Modifiers } from '../../editor/scripting/modifiers';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { recover, reportUncaught, ScriptException } from '../runtime/exceptions';
import type { Interpreter } from '../runtime/interpreter';
import type { ModifierUse } from './head';
import { evaluateRange, extentOf } from './range';

const TABS = { unit: 'tabs' } as const;

const SPLITS = new Map<Bytes, Modifiers['split']>([
  ['aboveleft', 'aboveleft'],
  ['leftabove', 'aboveleft'],
  ['belowright', 'belowright'],
  ['rightbelow', 'belowright'],
  ['topleft', 'topleft'],
  ['botright', 'botright'],
]);

function tabBefore(editor: Editor, { count }: ModifierUse): number {
  const { current, last } = extentOf(editor, TABS);
  const tab = count ? evaluateRange(editor, count, TABS).last : current;
  if (tab < 0 || tab > last) throw vimError('E16');
  return tab;
}

function filterOf(editor: Editor, { pattern, bang }: ModifierUse): Modifiers['filter'] {
  compileFor(editor, pattern!);
  return (text) => testString(editor, pattern!, text, { ignoreCase: false }) !== bang;
}

function effectOf(editor: Editor, use: ModifierUse, earlier: Modifiers): Modifiers {
  const split = SPLITS.get(use.name);
  if (split) return { split, splits: [...(earlier.splits ?? []), split] };
  switch (use.name) {
    case 'silent':
      return { silent: use.bang ? 'errors' : (earlier.silent ?? 'messages') };
    case 'tab':
      return { tab: tabBefore(editor, use) };
    case 'verbose':
      return { verbose: use.count ? evaluateRange(editor, use.count, { unit: 'other' }).last : 1 };
    case 'filter':
      return { filter: filterOf(editor, use) };
    default:
      return { [use.name]: true };
  }
}

const combine = (editor: Editor, uses: readonly ModifierUse[]): Modifiers =>
  uses.reduce<Modifiers>((earlier, use) => ({ ...earlier, ...effectOf(editor, use, earlier) }), {});

export type Modified = <Result>(work: () => Result) => Result | undefined;

/** The result runs `work` under the modifiers. An error is dealt with while they hold, and gives undefined. */
export function compileModifiers(
  interpreter: Interpreter,
  uses: readonly ModifierUse[],
  command: Bytes | undefined,
): Modified {
  const { editor, messages } = interpreter;
  const { options, locks } = editor;
  const isConstant = uses.every(({ name, count }) => name !== 'tab' && name !== 'filter' && !count);
  const constant = isConstant ? combine(editor, uses) : undefined;
  return (work) => {
    const own = constant ?? combine(editor, uses);
    const { modifiers } = editor;
    const { silence, errorSilence } = messages;
    const { verbose, eventignore } = options;
    editor.modifiers = own;
    if (own.noautocmd) options.eventignore = 'all';
    if (own.silent) messages.silence++;
    if (own.silent === 'errors') messages.errorSilence++;
    if (own.unsilent) messages.silence = 0;
    options.verbose = own.verbose ?? verbose;
    try {
      return own.sandbox ? locks.sandbox.during(work) : work();
    } catch (thrown) {
      const isHidden = thrown instanceof ScriptException && messages.tryDepth === 0 && messages.errorSilence > 0;
      if (isHidden) reportUncaught(interpreter, thrown);
      else recover(interpreter, thrown, command);
      return undefined;
    } finally {
      editor.modifiers = modifiers;
      messages.silence = silence;
      messages.errorSilence = errorSilence;
      if (own.verbose !== undefined) options.verbose = verbose;
      if (own.noautocmd) options.eventignore = eventignore;
    }
  };
}

const FLAGS = [
  'browse',
  'confirm',
  'hide',
  'keepalt',
  'keepjumps',
  'keepmarks',
  'keeppatterns',
  'lockmarks',
  'noswapfile',
  'unsilent',
  'noautocmd',
  'sandbox',
] as const;

/** What `<mods>` stands for. */
export function describeModifiers(editor: Editor): Bytes {
  const { modifiers } = editor;
  const { silent, verbose, splits, tab, vertical, horizontal } = modifiers;
  const words = [
    ...FLAGS.filter((flag) => modifiers[flag]),
    silent && (silent === 'errors' ? 'silent!' : 'silent'),
    verbose !== undefined && `${verbose === 1 ? '' : verbose}verbose`,
    ...(['aboveleft', 'belowright', 'botright'] as const).filter((split) => splits?.includes(split)),
    tab !== undefined && `${tab === extentOf(editor, TABS).current ? '' : tab}tab`,
    splits?.includes('topleft') && 'topleft',
    vertical && 'vertical',
    horizontal && 'horizontal',
  ];
  return words.filter(Boolean).join(' ');
}
