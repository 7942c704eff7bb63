// 'wrap', 'scrolloff', 'number' and 'relativenumber'. Until a script sets one, it mirrors the user's editor settings.
import { isInserting } from '../../../navigation/cursor/cursor';
import { setDefault, wasSet } from '../../../options/values';
import type { LineNumbers, ViewSettings } from '../../protocol/paint';
import type { Pane } from '../pane';
import type { Session } from '../session';

export class ViewOptions {
  private lineNumbers: LineNumbers;
  private wraps: boolean | undefined;

  constructor(
    private readonly session: Session,
    private readonly pane: Pane,
    private readonly settings: ViewSettings,
  ) {
    this.lineNumbers = settings.shownNumbers;
  }

  show(): void {
    const { session, pane, settings } = this;
    const { options } = pane.window;
    const isCurrent = pane === session.panes.current;
    if (!wasSet(options, 'wrap')) options.wrap = settings.wraps;
    else if (isCurrent && options.wrap !== this.wraps) {
      session.link.call('setWrap', pane.editor!.id, (this.wraps = options.wrap));
      session.link.poll();
    }
    if (!wasSet(options, 'scrolloff')) setDefault(session.editor.options, 'scrolloff', settings.surroundingLines);
    if (!wasSet(options, 'number')) options.number = settings.lineNumbers !== 'off';
    if (!wasSet(options, 'relativenumber'))
      options.relativenumber = settings.lineNumbers === 'relative' && options.number;
    const isSmart = session.preferences.values.smartRelativeLine;
    const isRelative = isSmart ? isCurrent && !isInserting(session.editor) : options.relativenumber;
    const wanted = isRelative ? 'relative' : options.number ? 'on' : 'off';
    if (wanted !== this.lineNumbers) session.link.send('setLineNumbers', pane.editor!.id, (this.lineNumbers = wanted));
  }
}
