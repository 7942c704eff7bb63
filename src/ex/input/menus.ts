// There is no menu bar, but menus can be defined, listed and run by name.
import type { Editor } from '../../editor/editor';
import type { MenuAction, MenuMode } from '../../editor/input/menus';
import { endVisual, startVisual } from '../../navigation/cursor/visual';
import { exCommand, type Invocation } from '../../script/ex-command';
import type { Bytes } from '../../text/bytes';
import { unsupported, vimError } from '../../text/errors';
import { control } from '../../text/keys';
import {
  defineMenu,
  listMenu,
  menusAlong,
  MODES_BY_PREFIX,
  requireMenus,
  splitMenuPath,
} from '../../workspace/mappings/menus';
import { showMenu } from './popup-menu';
import { translateRight } from '../../workspace/mappings/notation';

// prettier-ignore
const NAMES = [
  'me[nu]', 'noreme[nu]', 'unme[nu]', 'am[enu]', 'an[oremenu]', 'aun[menu]', 'nme[nu]', 'nnoreme[nu]', 'nunme[nu]',
  'ome[nu]', 'onoreme[nu]', 'ounme[nu]', 'vme[nu]', 'vnoreme[nu]', 'vunme[nu]', 'xme[nu]', 'xnoreme[nu]', 'xunme[nu]',
  'sme[nu]', 'snoreme[nu]', 'sunme[nu]', 'ime[nu]', 'inoreme[nu]', 'iunme[nu]', 'cme[nu]', 'cnoreme[nu]', 'cunme[nu]',
  'tlm[enu]', 'tln[oremenu]', 'tlu[nmenu]', 'tm[enu]', 'tu[nmenu]',
];

const ARGUMENT =
  /^((?:<(?:script|silent|special)>[ \t]*)*)(?:icon=(?:\\.|[^ ])*[ \t]*)?(?:([\d.]+)[ \t]+)?(?:(enable|disable)[ \t]+)?((?:[\\\x16].|[^ \t])*)[ \t]*(.*)/s;

const MODE_NAMES = {
  n: 'Normal',
  v: 'Visual',
  s: 'Select',
  o: 'Op-pending',
  i: 'Insert',
  c: 'Cmdline',
  tl: 'Terminal',
};

/** An item for all modes has the keys of Normal mode, so the others leave for that mode and come back. */
function keysIn(mode: MenuMode, keys: Bytes): Bytes {
  if (mode === 'n' || keys === '') return keys;
  return mode === 'i' ? control('\\') + control('o') + keys : control('c') + keys + control('\\') + control('g');
}

function runMenuCommand(editor: Editor, { name, argument, bang, range, addressCount }: Invocation): void {
  const [, prefix, variant] = /^(.*?)(nore|un|)menu$/.exec(name)!;
  const modes = MODES_BY_PREFIX[prefix || (bang ? '!' : '')];
  const [, flags, numbers, toggle, path, given] = ARGUMENT.exec(argument)!;
  if (path.startsWith('.')) throw vimError('E475', path);
  if (given !== '' && (variant === 'un' || toggle)) throw vimError('E488');
  if (given === '') {
    const menus = requireMenus(editor, path, toggle ? MODES_BY_PREFIX.a : modes);
    if (variant !== 'un' && !toggle) return listMenu(editor, menus.at(-1)!, modes);
    menus.at(-1)!.update((actions) => {
      for (const mode of modes.filter((each) => actions.has(each))) {
        if (toggle) actions.get(mode)!.isEnabled = toggle === 'enable';
        else actions.delete(mode);
      }
      // A tip goes with its item.
      if (prefix !== 't' && actions.size === 1) actions.delete('t');
    });
    return menus.reverse().forEach((menu) => menu.prune());
  }
  const keys = prefix === 't' ? given : translateRight(editor, given, { special: flags.includes('special') });
  const remap = flags.includes('script') ? 'script' : variant !== 'nore';
  const actionIn = (mode: MenuMode): MenuAction => ({
    keys: prefix === 'a' ? keysIn(mode, keys) : keys,
    remap,
    silent: flags.includes('silent'),
    isEnabled: mode !== 't',
  });
  const priorities = numbers?.split('.').map(Number) ?? (addressCount > 0 ? [range.last] : []);
  defineMenu(
    editor,
    path,
    priorities,
    modes.map((mode) => [mode, actionIn(mode)]),
  );
}

/** The last Visual area if it has just those lines, and else the whole lines. */
function selectRange(editor: Editor, { first, last }: Invocation['range']): void {
  const { marks, lastVisual } = editor.buffer;
  const [start, end] = [marks.get('<'), marks.get('>')];
  const isSame = lastVisual && start?.line === first && end?.line === last;
  if (editor.mode.visual) endVisual(editor);
  editor.window.moveTo(isSame ? start : { line: first, col: 0 });
  startVisual(editor, isSame ? lastVisual.kind : 'line');
  editor.window.moveTo(isSame ? end : { line: last, col: 0 });
}

function runItem(editor: Editor, { argument, range, addressCount }: Invocation): void {
  const [, letter, path] = /^(?:(.)[ \t]+)?(.*)/s.exec(argument)!;
  if (letter && !'nvsoict'.includes(letter)) throw vimError('E475', argument);
  const names = splitMenuPath(path);
  const found = menusAlong(editor, names);
  const menu = found.at(-1)!;
  if (found.length <= names.length) throw menu.actions.size > 0 ? vimError('E327') : vimError('E334', path);
  if (menu.children.length > 0) throw vimError('E333');
  const isInScript = editor.script.origin().script > 0;
  const usual = editor.mode.resume && !isInScript ? 'i' : addressCount > 0 || editor.mode.visual ? 'v' : 'n';
  const mode = (letter === 't' ? 'tl' : (letter ?? usual)) as keyof typeof MODE_NAMES;
  const action = menu.actions.get(mode);
  if (!action) throw vimError('E335', MODE_NAMES[mode]);
  if (!letter && addressCount > 0) selectRange(editor, range);
  if (isInScript) editor.keys.runNormal(action.keys, { remap: action.remap === true });
  else editor.typeahead.insert(action.keys, { remap: action.remap, silent: action.silent });
}

export const menuCommands = [
  ...NAMES.map((name) =>
    exCommand({
      names: [name],
      summary: /u\[?n/.test(name) ? 'Remove a menu.' : 'Define or list menu items, for `:emenu`.',
      range: { unit: 'other', default: 'current', allowZero: true },
      bang: true,
      argument: { ends: 'keys', completes: 'menu' },
      run: runMenuCommand,
    }),
  ),
  exCommand({
    names: ['em[enu]'],
    summary: 'Run a menu item, in the present mode or in the one that a letter before it names.',
    range: { unit: 'lines', default: 'current' },
    argument: { required: true, ends: 'bar only', completes: 'menu' },
    run: runItem,
  }),
  exCommand({
    names: ['menut[ranslate]'],
    summary: 'Accepted and ignored: menus keep their English names.',
    argument: { ends: 'keys' },
    run() {},
  }),
  exCommand({
    names: ['popu[p]'],
    summary: 'Show a menu at the cursor, and run the item that is chosen.',
    bang: true,
    argument: { required: true, ends: 'bar only', completes: 'menu' },
    run: (editor, { argument }) => showMenu(editor, argument),
  }),
  exCommand({
    names: ['te[aroff]'],
    summary: 'Gives an error: there is no menu bar.',
    bang: true,
    argument: { ends: 'bar only' },
    run() {
      throw unsupported('tearing off menus');
    },
  }),
];
