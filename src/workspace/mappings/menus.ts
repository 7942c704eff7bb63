// Finding, defining and listing menus by their paths, such as `File.Save\ As` (:help creating-menus).
import type { Editor } from '../../editor/editor';
import type { Menu, MenuAction, MenuMode } from '../../editor/input/menus';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { showRight } from './notation';

const USUAL_PRIORITY = 500;

/** By the letters before "menu" in a command's name, or a `!` after it. */
export const MODES_BY_PREFIX: Readonly<Record<string, readonly MenuMode[]>> = {
  '': ['n', 'v', 's', 'o'],
  '!': ['i', 'c'],
  a: ['n', 'v', 's', 'o', 'i', 'c'],
  n: ['n'],
  v: ['v', 's'],
  x: ['v'],
  s: ['s'],
  o: ['o'],
  i: ['i'],
  c: ['c'],
  tl: ['tl'],
  t: ['t'],
};

export const splitMenuPath = (path: Bytes): Bytes[] =>
  path === ''
    ? []
    : path.split(/(?<![\\\x16])\./).map((name) => name.replace(/<[tT][aA][bB]>/g, '\t').replace(/[\\\x16](.)/gs, '$1'));

/** The menus on the way from the root, as far as they exist. */
export function menusAlong({ menus }: Editor, names: readonly Bytes[]): Menu[] {
  const found = [menus];
  for (const name of names) {
    const next = found.at(-1)!.child(name);
    if (!next) break;
    found.push(next);
  }
  return found;
}

/** As `menusAlong`, but all of them must exist, in one of the modes. A last `*` stands for the menu before it. */
export function requireMenus(editor: Editor, path: Bytes, modes: readonly MenuMode[]): Menu[] {
  const names = splitMenuPath(path.replace(/(^|\.)\*$|\.$/, ''));
  const found = menusAlong(editor, names);
  if (found.length <= names.length)
    throw found.at(-1)!.actions.size > 0 ? vimError('E327') : vimError('E329', names[found.length - 1]);
  if (names.length > 0 && !path.endsWith('*') && !modes.some((mode) => found.at(-1)!.has(mode))) throw vimError('E328');
  return found;
}

export function defineMenu(
  editor: Editor,
  path: Bytes,
  priorities: readonly number[],
  actions: readonly (readonly [MenuMode, MenuAction])[],
): void {
  const names = splitMenuPath(path);
  const found = menusAlong(editor, names);
  const parents = names.slice(0, -1);
  if (names.some((name, at) => name.startsWith('\t') || (name === '' && at < parents.length))) throw vimError('E792');
  if (found.slice(0, names.length).some(({ actions }) => actions.size > 0)) throw vimError('E327');
  if (parents.some((name) => /^-.*-$/.test(name))) throw vimError('E332');
  if (found[names.at(-1) === '' ? parents.length : names.length]?.children.length > 0) throw vimError('E330');
  if (names.length === 1 || names.at(-1) === '') throw vimError('E331');
  const item = names.reduce(
    (menu, name, at) => menu.child(name) ?? menu.add(name, priorities[at] || USUAL_PRIORITY),
    editor.menus,
  );
  for (const [mode, action] of actions) item.actions.set(mode, action);
}

export const shownKeys = ({ keys }: MenuAction): Bytes => (keys === '' ? '<Nop>' : showRight(keys));

export function listMenu({ messages }: Editor, top: Menu, modes: readonly MenuMode[]): void {
  const show = (menu: Menu, depth: number): void => {
    if (!modes.some((mode) => menu.has(mode))) return;
    messages.line(`${'  '.repeat(depth)}${menu.priority} ${menu.name}`);
    for (const mode of modes) {
      const action = menu.actions.get(mode);
      const flags =
        action &&
        (action.remap === 'script' ? '&' : action.remap ? ' ' : '*') +
          (action.silent ? 's' : ' ') +
          (action.isEnabled ? ' ' : '-');
      if (action) messages.line(`${'  '.repeat(depth + 2)}${mode}${flags} ${shownKeys(action)}`);
    }
    for (const child of menu.children) show(child, depth + 1);
  };
  messages.line('--- Menus ---', 'Title');
  for (const menu of top.name === '' ? top.children : [top]) show(menu, 0);
}
