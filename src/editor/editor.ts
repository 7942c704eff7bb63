import type { Host } from '../host/host';
import { createGlobalOptions } from '../options/values';
import type { Bytes } from '../text/bytes';
import { ArgumentList } from './argument-list';
import { Autocommands } from './autocommands/autocommands';
import { BufferList } from './buffer-list';
import { CommandLine } from './command-line';
import { Completion } from './completion';
import { Digraphs } from './digraphs';
import { Highlights } from './highlights';
import { History } from './history';
import { Mappings } from './input/mappings';
import { Typeahead } from './input/typeahead';
import { InsertState } from './insert-state';
import { Jobs } from './jobs';
import { Layout } from './layout';
import { Locks } from './locks';
import { Messages } from './messages';
import { Mode } from './mode';
import { NormalState } from './normal-state';
import { QuickfixStack } from './quickfix';
import { Registers } from './registers';
import { Repeat } from './repeat';
import { SearchState } from './search-state';
import { Signs } from './signs';
import { TextProperties } from './text-properties';
import { Timers } from './timers';
import { UserCommands } from './user-commands';
import { Variables } from './variables';
import { Window } from './window';
import type { TextBuffer } from './buffer';
import type { Modifiers } from './modifiers';
import type { CommandPort, KeyPort, Ports, ScriptPort } from './ports';
import type { Workbench } from './workbench';

const FIRST_WINDOW_ID = 1000;

/** A record of parts, each of which owns its state. Behaviour lives in functions that take the parts they use. */
export class Editor {
  readonly options = createGlobalOptions();
  readonly variables = new Variables();
  readonly typeahead = new Typeahead();
  readonly messages = new Messages(this.variables, this.typeahead);
  readonly locks = new Locks();
  modifiers: Modifiers = {};

  readonly mode = new Mode();
  readonly normal = new NormalState();
  readonly insert = new InsertState();
  readonly completion = new Completion();
  readonly commandLine = new CommandLine();
  readonly registers = new Registers();
  readonly repeat = new Repeat();
  readonly search = new SearchState();
  readonly history = new History();

  readonly mappings = new Mappings();
  readonly autocommands = new Autocommands();
  readonly userCommands = new UserCommands();
  readonly digraphs = new Digraphs();
  readonly timers = new Timers();
  readonly jobs = new Jobs();

  readonly highlights = new Highlights();
  readonly signs = new Signs();
  readonly textProperties = new TextProperties();
  readonly quickfix = new QuickfixStack();

  readonly arguments = new ArgumentList();
  readonly buffers = new BufferList(this);
  readonly layout: Layout;
  /** The current window. */
  window: Window;

  readonly environment: Map<Bytes, Bytes>;
  /** The current directory. */
  directory: Bytes;

  readonly commands: CommandPort;
  readonly script: ScriptPort;
  readonly keys: KeyPort;
  /** Undefined in the headless program. */
  workbench: Workbench | undefined;

  constructor(
    readonly host: Host,
    wire: (editor: Editor) => Ports,
  ) {
    this.environment = new Map(host.environment);
    this.directory = host.directory;
    this.window = new Window(this, FIRST_WINDOW_ID, this.buffers.create());
    this.layout = new Layout(this.window);
    ({ commands: this.commands, script: this.script, keys: this.keys } = wire(this));
  }

  /** The current window's buffer. */
  get buffer(): TextBuffer {
    return this.window.buffer;
  }
}
