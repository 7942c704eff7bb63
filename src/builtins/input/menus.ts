import { builtin } from '../../script/builtin';
import { optional, string } from '../../script/parameters';
import { FALSE, TRUE } from '../../values/value';
import { menusAlong, MODES_BY_PREFIX, shownKeys, splitMenuPath } from '../../workspace/mappings/menus';

const flag = (isOn: boolean) => (isOn ? TRUE : FALSE);

export const menuInfo = builtin({
  name: 'menu_info',
  summary: 'What the menu {name} holds, in the modes that {mode} names.',
  params: [string('name'), optional(string('mode'))],
  returns: 'dict',
  run(editor, path, prefix = '') {
    const names = splitMenuPath(path);
    const menu = menusAlong(editor, names)[names.length];
    if (!menu) return {};
    const submenus = menu.children.map(({ display }) => display);
    const mode = (MODES_BY_PREFIX[prefix] ?? MODES_BY_PREFIX['']).find((each) => menu.has(each));
    if (!mode || names.length === 0) return names.length === 0 ? { submenus } : {};
    const own = menu.modes.filter((each) => each !== 't' || menu.modes.length === 1).join();
    const [modes] = Object.entries(MODES_BY_PREFIX).find(([, each]) => each.join() === own) ?? [
      own.replaceAll(',', ''),
    ];
    const { name, display, priority } = menu;
    const action = menu.actions.get(mode);
    return {
      name,
      display,
      priority,
      modes: modes || ' ',
      shortcut: /&([^&])/.exec(name)?.[1] ?? '',
      ...(name.includes('\t') && { accel: name.slice(name.indexOf('\t') + 1) }),
      ...(action
        ? {
            rhs: shownKeys(action),
            enabled: flag(action.isEnabled),
            silent: flag(action.silent),
            noremenu: flag(!action.remap),
            script: flag(action.remap === 'script'),
          }
        : { submenus }),
    };
  },
});
