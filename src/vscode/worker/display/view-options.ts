// 'wrap', 'scrolloff', 'number' and 'relativenumber'. Until a script sets one, it mirrors the user's editor settings.
import type { WindowView } from '../../../face';
import type { LineNumbers, ViewSettings } from '../../protocol/paint';
import type { Pane } from '../pane';
import type { Session } from '../session';

export class ViewOptions {
  private lineNumbers: LineNumbers;
  private wraps: boolean | undefined;

  constructor(
    private readonly session: Session,
    private readonly pane: Pane,
    private readonly view: WindowView,
    private readonly settings: ViewSettings,
  ) {
    this.lineNumbers = settings.shownNumbers;
  }

  show(): void {
    const { pane, view, settings } = this;
    const { vim, link, panes, preferences } = this.session;
    const isCurrent = pane === panes.current;
    view.followLook({
      wrap: settings.wraps,
      scrolloff: settings.surroundingLines,
      number: settings.lineNumbers !== 'off',
      relativenumber: settings.lineNumbers === 'relative',
    });
    const { wrap, number, relativenumber } = view.look;
    if (isCurrent && wrap !== this.wraps && view.wasSet('wrap')) {
      link.call('setWrap', pane.editor!.id, (this.wraps = wrap));
      link.poll();
    }
    const isSmart = preferences.values.smartRelativeLine;
    const isRelative = isSmart ? isCurrent && !['insert', 'replace'].includes(vim.mode) : relativenumber;
    const wanted = isRelative ? 'relative' : number ? 'on' : 'off';
    if (wanted !== this.lineNumbers) link.send('setLineNumbers', pane.editor!.id, (this.lineNumbers = wanted));
  }
}
