// After a pause on the start of a mapping, a list of the mappings that continue it.
import { showLeft, showRight } from '../workspace/mappings/notation';
import type { Editor } from '../editor/editor';
import type { Mapping } from '../editor/input/mappings';
import { currentMapModes, isOverruled } from '../editor/input/remapping';
import { asciiLower, asciiUpper } from '../text/ascii';
import { type Bytes, toUnicode, type Unicode } from '../text/bytes';
import { escapeKeys, splitKeys } from '../text/keys';
import { printable } from '../text/printable';
import type { Plugin } from './definition/plugin';

const MOST_ROWS = 16;
const LONGEST_DESCRIPTION = 60;
/** A pause after one of these is a user thinking of a motion. */
const OPERATORS = ['c', 'd', 'y'];

interface Entry {
  readonly mapping: Mapping;
  /** It may have to ask the workbench, so it waits until the list shows. */
  describe(): Bytes;
}

/** `vscode('id')`, `:VSCode id`, and vscode-neovim's ways to say that. */
const COMMAND_ID = /(?:\b(?:vscode|VSCode(?:Notify|Call)\w*|action|call)\(['"]|VSCode +)([\w.-]+)/g;

/** `editor.action.commentLine` is "Comment line". */
const titleFromId = (id: Bytes): Bytes =>
  asciiLower(id.replace(/.*\./, '').replace(/[-_]|(?<=[a-z])(?=[A-Z])/g, ' ')).replace(/^./, asciiUpper);

/** A mapping that runs commands of VS Code's goes by their titles. */
function describe({ workbench }: Editor, { rhs }: Mapping): Bytes {
  const titles = [...rhs.matchAll(COMMAND_ID)].map(([, id]) => workbench?.titleOf(id) ?? titleFromId(id));
  return titles.length > 0 ? titles.join(', ') : showRight(rhs);
}

/** The mappings that start with `typed`, those that hide others first. */
function entriesFor(editor: Editor, typed: Bytes): Entry[] {
  const modes = currentMapModes(editor);
  const [first] = splitKeys(typed);
  const fits = ({ modes: own, lhs }: Mapping) => (own & modes) !== 0 && lhs.startsWith(typed);
  const own = [editor.buffer.mappings, editor.mappings].flatMap(({ keys }) => keys.startingWith(first).filter(fits));
  const builtIn = editor.mappings.fallbacks
    .startingWith(first)
    .filter((mapping) => fits(mapping) && !isOverruled(editor, mapping, modes) && (mapping.applies?.() ?? true));
  if (own.length === 0 && OPERATORS.includes(typed)) return [];
  return [
    ...own.map((mapping) => ({ mapping, describe: () => describe(editor, mapping) })),
    ...builtIn.map((mapping) => ({ mapping, describe: () => mapping.written })),
  ];
}

/** One for each key that may come next. A key that only leads on to more says how many. */
function rowsFor(entries: readonly Entry[], typed: Bytes): Unicode[] {
  const depth = splitKeys(typed).length;
  const byKey = new Map<Bytes, Entry[]>();
  for (const entry of entries) {
    const key = entry.mapping.lhsKeys[depth];
    if (key !== undefined) byKey.set(key, [...(byKey.get(key) ?? []), entry]);
  }
  const cells = [...byKey].map(([key, group]) => {
    const count = new Set(group.map(({ mapping }) => mapping.lhs)).size;
    const keys = count === 1 ? group[0].mapping.lhsKeys.slice(depth).join('') : key;
    return [showLeft(escapeKeys(keys)), count === 1 ? group[0].describe() : `+${count} more`].map((text) =>
      toUnicode(printable(text)),
    );
  });
  const width = Math.max(...cells.map(([keys]) => keys.length));
  const rows = cells
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([keys, text]) => `${keys.padEnd(width)}  ${text.slice(0, LONGEST_DESCRIPTION)}`);
  return rows.length <= MOST_ROWS ? rows : [...rows.slice(0, MOST_ROWS - 1), `and ${rows.length - MOST_ROWS + 1} more`];
}

export const keyGuide: Plugin = ({ editor, settings }) => {
  if (!settings['keyGuide.enable']) return undefined;
  const delay = settings['keyGuide.delay'];
  const { typeahead, timers, host } = editor;
  /** The pause that is being timed: its keys, and how many typed keys came before them. */
  let pause: { readonly typed: Bytes; readonly serial: number; readonly timer: number; isOver: boolean } | undefined;

  const forget = () => {
    if (pause) timers.byId.delete(pause.timer);
    pause = undefined;
  };

  /** Once the list shows, it follows further keys at once. */
  function timePause(typed: Bytes): boolean {
    const serial = typeahead.typedCount;
    if (pause?.serial === serial && (pause.isOver || pause.typed === typed)) return pause.isOver;
    forget();
    const run = () => void (pause &&= { ...pause, isOver: true });
    pause = { typed, serial, isOver: false, timer: timers.add({ delay, repeat: 1, run }, host.now()) };
    return false;
  }

  return {
    remove: forget,
    layer(canvas) {
      if (!canvas.isCurrent) return;
      const typed = typeahead.partialMapping;
      const isCommand = editor.mode.current === 'normal' || editor.mode.current === 'operator';
      const entries = typed !== '' && isCommand ? entriesFor(editor, typed) : [];
      if (entries.length === 0) return forget();
      if (!timePause(typed)) return;
      // Keys that are a whole mapping by themselves must still time out into it.
      typeahead.holdsMapping = entries.every(({ mapping }) => mapping.lhs !== typed);
      canvas.paintList(rowsFor(entries, typed), canvas.window.cursor);
    },
  };
};
