import type { Editor } from '../../editor/editor';
import type { WorkerData } from '../protocol/setup';
import { Bindings } from './bindings';
import { Configuration } from './configuration';
import { Cursor } from './cursor';
import type { ExtensionLink } from './extension-link';
import { ExtraCursors } from './extra-cursors';
import { KeyFeed } from './key-feed';
import { Languages } from './languages';
import { Panes } from './panes';
import { Preferences } from './preferences';
import { Screen } from './screen';
import { StatusView } from './status';
import { TextFlow } from './text-flow';

/** The parts that join one engine to one VS Code window. */
export class Session {
  readonly preferences: Preferences;
  readonly languages: Languages;
  readonly bindings: Bindings;
  readonly flow: TextFlow;
  readonly panes: Panes;
  readonly extras: ExtraCursors;
  readonly cursor: Cursor;
  readonly status: StatusView;
  readonly keys = new KeyFeed(this);
  readonly screen = new Screen(this);
  readonly configuration = new Configuration(this);

  constructor(
    readonly editor: Editor,
    readonly link: ExtensionLink,
    readonly data: WorkerData,
  ) {
    this.preferences = new Preferences(data.settings);
    this.languages = new Languages(editor, link);
    this.bindings = new Bindings(editor, link, this.languages);
    this.flow = new TextFlow(editor, link);
    this.panes = new Panes(editor, link, this.bindings, this.flow);
    this.extras = new ExtraCursors(editor);
    this.cursor = new Cursor(editor, link, this.preferences, this.extras);
    this.status = new StatusView(editor, link, this.preferences);
    link.immediate.scrolled = (id, visible) => {
      const pane = this.panes.withEditor(id);
      if (pane) Object.assign(pane, { visible, isScrolling: false });
    };
  }
}
