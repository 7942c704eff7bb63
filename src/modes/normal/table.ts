// Every key of Normal, Visual and operator-pending mode, as a tree for each mode.
import type { Bytes } from '../../text/bytes';
import { parseKeys, splitKeys } from '../../text/keys';
import { foldKeys } from './commands/folds';
import { scrollKeys } from './commands/scrolling';
import { spellingKeys } from './commands/spelling';
import { diffKeys } from './motions/diff';
import { screenMotions } from './motions/screen';
import { windowKeys } from './commands/windows';
import { insertKeys } from './commands/insert';
import { searchKeys } from './commands/search';
import { atFirstCursor, type KeyEntry, type KeyMode } from './grammar/command';
import { changeCommands } from './commands/changes';
import { colonCommands } from './commands/colon';
import { historyCommands } from './commands/history';
import { informationCommands } from './commands/information';
import { modeCommands } from './commands/modes';
import { operators } from './commands/operators';
import { putCommands } from './commands/put';
import { repeatCommands } from './commands/repeat';
import { visualCommands } from './commands/visual';
import { bracketMotions } from './motions/brackets';
import { findMotions } from './motions/find';
import { horizontalMotions } from './motions/horizontal';
import { markMotions } from './motions/marks';
import { textMotions } from './motions/text';
import { verticalMotions } from './motions/vertical';
import { textObjects } from './objects';

export const KEY_ENTRIES: readonly KeyEntry[] = [
  ...horizontalMotions,
  ...verticalMotions,
  ...textMotions,
  ...findMotions,
  ...bracketMotions,
  ...markMotions,
  ...textObjects,
  ...operators,
  ...changeCommands,
  ...putCommands,
  ...visualCommands,
  ...repeatCommands,
  ...historyCommands.map(atFirstCursor),
  ...colonCommands,
  ...modeCommands,
  ...informationCommands.map(atFirstCursor),
  ...searchKeys,
  ...insertKeys,
  ...windowKeys.map(atFirstCursor),
  ...scrollKeys.map(atFirstCursor),
  ...screenMotions,
  ...spellingKeys,
  ...foldKeys,
  ...diffKeys,
];

const DEFAULT_MODES: Readonly<Record<KeyEntry['type'], readonly KeyMode[]>> = {
  motion: ['normal', 'visual', 'operator'],
  command: ['normal', 'visual'],
  operator: ['normal', 'visual'],
  object: ['visual', 'operator'],
};

export const modesOf = (entry: KeyEntry): readonly KeyMode[] => entry.modes ?? DEFAULT_MODES[entry.type];

export interface Binding {
  readonly entry: KeyEntry;
  readonly keys: string;
  /** False for an entry of another mode, whose keys are read to their end before they fail. */
  readonly applies: boolean;
}

/** A key either ends a command's name, or has others that follow it. */
export type KeyTree = Map<Bytes, { readonly binding: Binding | undefined; readonly following: KeyTree | undefined }>;

function bind(root: KeyTree, binding: Binding): void {
  const keys = binding.keys.length === 1 ? [binding.keys] : splitKeys(parseKeys(binding.keys));
  let tree = root;
  for (const key of keys.slice(0, -1)) {
    const following: KeyTree = tree.get(key)?.following ?? new Map();
    tree.set(key, { binding: undefined, following });
    tree = following;
  }
  tree.set(keys[keys.length - 1], { binding, following: undefined });
}

/** An entry that names the mode wins over one that has it by default. */
function buildTree(mode: KeyMode): KeyTree {
  const root: KeyTree = new Map();
  const applies = (entry: KeyEntry): boolean => modesOf(entry).includes(mode);
  const foreign = KEY_ENTRIES.filter((entry) => !applies(entry) && modesOf(entry).includes('normal'));
  const byDefault = KEY_ENTRIES.filter((entry) => applies(entry) && !entry.modes);
  const named = KEY_ENTRIES.filter((entry) => applies(entry) && entry.modes);
  for (const entry of [...foreign, ...byDefault, ...named]) {
    for (const keys of entry.keys) bind(root, { entry, keys, applies: applies(entry) });
  }
  return root;
}

let normalTree: KeyTree | undefined;
let visualTree: KeyTree | undefined;
let operatorTree: KeyTree | undefined;

/** Each is built when its mode first reads a key. */
export function keyTreeOf(mode: KeyMode): KeyTree {
  if (mode === 'normal') return (normalTree ??= buildTree(mode));
  return mode === 'visual' ? (visualTree ??= buildTree(mode)) : (operatorTree ??= buildTree(mode));
}
