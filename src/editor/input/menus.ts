// Menus are never drawn. They are kept for `:emenu`, which runs an item by its name, and for the scripts that list them.
import type { Bytes } from '../../text/bytes';

/** In the order of a listing. 'tl' is Terminal mode, and 't' stands for the tip. */
export const MENU_MODES = ['n', 'v', 's', 'o', 'i', 'c', 'tl', 't'] as const;
export type MenuMode = (typeof MENU_MODES)[number];

export interface MenuAction {
  readonly keys: Bytes;
  readonly remap: boolean | 'script';
  readonly silent: boolean;
  isEnabled: boolean;
}

/** A submenu has children, and an item has actions. */
export class Menu {
  children: Menu[] = [];
  readonly actions = new Map<MenuMode, MenuAction>();

  /** In `name`, `&` marks the shortcut, and a tab comes before the text for the right side. */
  constructor(
    readonly name: Bytes,
    readonly priority: number,
  ) {}

  get display(): Bytes {
    return this.name.replace(/\t.*/s, '').replace(/&(.)/g, '$1');
  }

  get isSeparator(): boolean {
    return /^-.*-$/.test(this.name);
  }

  get modes(): MenuMode[] {
    return MENU_MODES.filter((mode) => this.has(mode));
  }

  has(mode: MenuMode): boolean {
    return this.actions.has(mode) || this.children.some((child) => child.has(mode));
  }

  child(name: Bytes): Menu | undefined {
    const [wanted] = name.split('\t');
    return this.children.find((each) => each.display === wanted || each.name.split('\t')[0] === wanted);
  }

  add(name: Bytes, priority: number): Menu {
    const menu = new Menu(name, priority);
    this.children.splice(this.children.findLastIndex((each) => each.priority <= priority) + 1, 0, menu);
    return menu;
  }

  /** Visits it and all below it. What is then left with no action goes. */
  update(change: (actions: Map<MenuMode, MenuAction>) => void): void {
    change(this.actions);
    for (const child of this.children) child.update(change);
    this.prune();
  }

  prune(): void {
    this.children = this.children.filter(({ actions, children }) => actions.size + children.length > 0);
  }
}
