import type { Vim } from '../../face';
import { type Bytes, toBytes, toUnicode } from '../../text/bytes';
import type { WorkerData } from '../protocol/setup';
import { Bindings } from './bindings';
import { Configuration } from './configuration';
import { Cursor } from './cursor';
import { type MachineHost, placesOf } from './elsewhere/host';
import type { ExtensionLink } from './extension-link';
import { HiddenChanges } from './files/hidden-changes';
import { Moves } from './files/moves';
import { Saves } from './files/saving';
import { UnopenedFiles } from './files/unopened';
import { KeyFeed } from './key-feed';
import { Languages } from './languages';
import { Arranger } from './layout/arranger';
import { TabBuffers } from './layout/tab-buffers';
import { Panes } from './panes';
import { Preferences } from './preferences';
import { Screen } from './screen';
import { InputMethod } from './settings/input-method';
import { StateStore } from './state/store';
import { StatusView } from './status';
import { Terminals } from './terminals';
import { TextFlow } from './text-flow';

/** The parts that join one engine to one VS Code window. */
export class Session {
  readonly preferences: Preferences;
  readonly languages: Languages;
  readonly unopened: UnopenedFiles;
  readonly bindings: Bindings;
  readonly flow: TextFlow;
  readonly hiddenChanges: HiddenChanges;
  readonly saves = new Saves(this);
  readonly moves = new Moves(this);
  readonly panes: Panes;
  readonly cursor: Cursor;
  readonly status: StatusView;
  readonly state: StateStore;
  readonly terminals: Terminals;
  /** A browser can't run the commands, though Settings Sync brings them. */
  readonly inputMethod: InputMethod | undefined;
  readonly keys = new KeyFeed(this);
  readonly tabBuffers = new TabBuffers(this);
  readonly arranger = new Arranger(this);
  readonly screen = new Screen(this);
  readonly configuration = new Configuration(this);
  private storage: Bytes | undefined;

  constructor(
    readonly vim: Vim,
    readonly link: ExtensionLink,
    readonly data: WorkerData,
    /** The workspace's machine, and the user's. */
    host: MachineHost,
    own: MachineHost,
  ) {
    this.preferences = new Preferences(data.settings);
    if (data.disk !== 'browser')
      this.inputMethod = new InputMethod(vim, this.preferences, host === own ? undefined : own);
    this.state = new StateStore(vim.memory, host, {
      folder: () => this.storagePath,
      isEnabled: () => this.preferences.values['state.enable'],
      notify: (text) => link.send('notify', toUnicode(text)),
    });
    this.languages = new Languages(vim, link);
    this.unopened = new UnopenedFiles(link, data.activity);
    this.bindings = new Bindings(vim, link, this.languages, placesOf(data), this.unopened);
    this.flow = new TextFlow(vim, link, this.bindings);
    this.hiddenChanges = new HiddenChanges(this);
    this.terminals = new Terminals(this, host);
    this.panes = new Panes(vim);
    this.cursor = new Cursor(vim, link, this.preferences);
    this.status = new StatusView(vim, link, this.preferences);
    link.immediate.scrolled = (...news) => this.panes.noteScrolled(...news);
  }

  /** Asked for as late as can be, so that scripts are sourced before VS Code knows it. */
  get storagePath(): Bytes {
    return (this.storage ??= toBytes(this.link.call('storagePath')));
  }
}
