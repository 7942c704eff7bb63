import type { Host } from '../host/host';
import { createGlobalOptions } from '../options/values';
import type { Bytes } from '../text/bytes';
import { ArgumentList } from './buffers/argument-list';
import { Autocommands } from './autocommands/autocommands';
import { BufferList } from './buffers/buffer-list';
import { CommandLine } from './modes/command-line';
import { Completion } from './modes/completion';
import { Digraphs } from './modes/digraphs';
import { Highlights } from './highlighting/highlights';
import { History } from './history/history';
import { Mappings } from './input/mappings';
import { Menu } from './input/menus';
import { Typeahead } from './input/typeahead';
import { InsertState } from './modes/insert-state';
import { Jobs } from './background/jobs';
import { Layout } from './windows/layout';
import { Locks } from './scripting/locks';
import { Messages } from './scripting/messages';
import { Mode } from './modes/mode';
import { NormalState } from './modes/normal-state';
import { QuickfixStack } from './windows/quickfix';
import { Registers } from './modes/registers';
import { Repeat } from './history/repeat';
import { SearchState } from './modes/search-state';
import { Spelling } from './highlighting/spelling';
import { Signs } from './highlighting/signs';
import { TextProperties } from './highlighting/text-properties';
import { Listeners } from './buffers/listeners';
import { Timers } from './background/timers';
import { UserCommands } from './scripting/user-commands';
import { Variables } from './scripting/variables';
import { Window } from './windows/window';
import type { TextBuffer } from './buffers/buffer';
import type { Modifiers } from './scripting/modifiers';
import type { CommandPort, KeyPort, Ports, ScriptPort } from './ports';
import type { CursorsPort } from './cursors';
import type { Workbench } from './workbench';
import { Clock } from './background/clock';
import { WindowsEnvironment } from './background/environment';
import { Shell } from './background/shell';
import { Popups } from './windows/popups';

const FIRST_WINDOW_ID = 1000;

/** A record of parts, each of which owns its state. Behaviour lives in functions that take the parts they use. */
export class Editor {
  readonly options = createGlobalOptions();
  readonly variables = new Variables();
  readonly typeahead = new Typeahead();
  readonly messages = new Messages(this.variables, this.typeahead);
  readonly locks = new Locks();
  modifiers: Modifiers = {};

  // With several cursors each has its own of the parts that aren't read-only, and they change as the cursors take turns.
  mode = new Mode();
  readonly normal = new NormalState(this.variables);
  insert = new InsertState();
  completion = new Completion();
  readonly commandLine = new CommandLine();
  registers = new Registers();
  repeat = new Repeat();
  readonly search = new SearchState();
  readonly history = new History();

  readonly mappings = new Mappings();
  readonly menus = new Menu('', 0);
  readonly autocommands = new Autocommands();
  readonly userCommands = new UserCommands();
  readonly digraphs = new Digraphs();
  readonly timers = new Timers();
  readonly jobs = new Jobs();
  readonly shell = new Shell();
  readonly clock: Clock;

  readonly highlights = new Highlights();
  readonly spelling = new Spelling();
  readonly signs = new Signs();
  readonly textProperties = new TextProperties();
  readonly listeners = new Listeners();
  readonly quickfix = new QuickfixStack();

  readonly arguments = new ArgumentList();
  readonly buffers = new BufferList(this);
  readonly layout: Layout;
  readonly popups = new Popups(this);
  /** The current window. */
  window: Window;

  readonly environment: Map<Bytes, Bytes>;
  /** The current directory. */
  directory: Bytes;

  readonly commands: CommandPort;
  readonly script: ScriptPort;
  readonly keys: KeyPort;
  readonly cursors: CursorsPort;
  /** Undefined in the headless program. */
  workbench: Workbench | undefined;

  constructor(
    readonly host: Host,
    wire: (editor: Editor) => Ports,
  ) {
    this.clock = new Clock(host);
    this.environment = host.system === 'windows' ? new WindowsEnvironment(host.environment) : new Map(host.environment);
    this.directory = host.directory;
    this.window = new Window(this, FIRST_WINDOW_ID, this.buffers.create());
    this.layout = new Layout(this.window);
    ({ commands: this.commands, script: this.script, keys: this.keys, cursors: this.cursors } = wire(this));
  }

  /** The current window's buffer. */
  get buffer(): TextBuffer {
    return this.window.buffer;
  }
}
