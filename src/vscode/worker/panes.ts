// Windows and editor groups follow each other, and a pane is one of each. After the engine's commands the groups are
// arranged to match the windows; after the user's clicks and VS Code's commands the windows adopt the groups.
import type { Vim } from '../../face';
import type { LayoutState, VisibleRanges } from '../protocol/editors';
import type { Pane } from './pane';

export class Panes {
  /** In the order of the groups. */
  all: readonly Pane[] = [];
  /** That of the active group. */
  active: Pane | undefined;
  /** The windows are halfway to matching the groups, and autocommands must not have the groups arranged. */
  isAdopting = false;
  private agreedShape = '';
  private serial = 0;
  /** By editor. A layout that waits its turn must not bring back what an editor showed before. */
  private readonly scrolls = new Map<number, { readonly visible: VisibleRanges; readonly serial: number }>();

  constructor(private readonly vim: Vim) {}

  /** The current window's pane, if VS Code shows it as it is. */
  get current(): Pane | undefined {
    const { active } = this;
    const window = this.vim.windows.current;
    return active?.editor && active.window === window && active.buffer === window.buffer ? active : undefined;
  }

  /** Whether the windows have another shape than the groups. */
  get areReshaped(): boolean {
    const { windows } = this.vim;
    return (windows.all.length > 1 || this.all.length > 1) && JSON.stringify(windows.shape) !== this.agreedShape;
  }

  withEditor(id: number): Pane | undefined {
    return this.all.find(({ editor }) => editor?.id === id);
  }

  /** The windows and the groups have come to match. */
  agree(all: readonly Pane[], active: Pane | undefined): void {
    this.all = all;
    this.active = active;
    this.agreedShape = JSON.stringify(this.vim.windows.shape);
  }

  /** For after VS Code has changed a text, and so moved the cursors in it. */
  resendCursors(): void {
    for (const pane of this.all) pane.sentSelections = '';
  }

  /** News of a layout waits its turn among the keys, and the answer to a call may overtake it. */
  isOvertaken({ serial }: LayoutState): boolean {
    return serial < this.serial;
  }

  noteTakenIn({ serial }: LayoutState): void {
    this.serial = serial;
    for (const [id, scroll] of this.scrolls) {
      if (scroll.serial < serial) this.scrolls.delete(id);
      else this.noteScrolled(id, scroll.visible, scroll.serial);
    }
  }

  noteScrolled(id: number, visible: VisibleRanges, serial: number): void {
    this.scrolls.set(id, { visible, serial });
    const pane = this.withEditor(id);
    if (pane) Object.assign(pane, { visible, isScrolling: false });
  }

  /** Whether taking in a layout would change the windows, and so must end the command in progress. */
  isDisturbedBy({ groups, tabs, activeGroup }: LayoutState): boolean {
    const { all, active } = this;
    if (groups.length !== all.length || all[activeGroup] !== active) return true;
    return (groups[activeGroup]?.id ?? tabs[activeGroup]?.key) !== (active?.editor?.id ?? active?.tab?.key);
  }
}
