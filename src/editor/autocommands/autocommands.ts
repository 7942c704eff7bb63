import type { Bytes } from '../../text/bytes';
import type { Position } from '../../text/position';
import type { TextBuffer } from '../buffers/buffer';
import type { ScriptOrigin } from '../ports';
import type { Window } from '../windows/window';
import type { EventName } from './events';
import type { FilePattern } from './file-pattern';

export class Group {
  /** Deleted while it still had commands, which go on running. */
  isDeleted = false;
  /** The default group's name is empty. */
  constructor(readonly name: Bytes) {}
}

export interface Autocommand {
  readonly group: Group;
  readonly pattern: FilePattern;
  readonly command: Bytes;
  readonly once: boolean;
  readonly nested: boolean;
  readonly origin: ScriptOrigin;
  /** Runs in place of `command`, for what Vim's runtime files would do. */
  readonly action?: () => void;
  isRemoved: boolean;
}

/** The event whose commands are running: what `<afile>`, `<amatch>` and `<abuf>` stand for. */
export interface RunningEvent {
  readonly event: EventName;
  /** Empty when there is none. */
  readonly file: Bytes;
  readonly match: Bytes;
  /** A buffer's number, or 0. */
  readonly buffer: number;
  /** Whether the running command has `++nested`. */
  allowsNesting: boolean;
}

const NONE: readonly Autocommand[] = [];

/** The groups and their commands. */
export class Autocommands {
  readonly defaultGroup = new Group('');
  /** The named ones, oldest first. */
  readonly groups: Group[] = [];
  /** What `:augroup` has chosen. */
  group = this.defaultGroup;
  running: RunningEvent | undefined;
  depth = 0;
  /** Above 0, nothing fires. */
  blocked = 0;
  /** For `did_filetype()`: the buffers that FileType has fired for since the outermost event began. */
  readonly typedBuffers = new Set<number>();
  /** For `test_override('starting')`: `OptionSet` fires although start-up is not over. */
  feignsStarted = false;
  /** The switches of `:filetype`. Undefined until it has been used. */
  readonly fileTypes: { detection?: boolean; plugin?: boolean; indent?: boolean; isByHost?: boolean } = {};
  /** How things were when the events that report changes last looked. */
  readonly seen = {
    cursor: { line: 0, col: 0 } as Position,
    mode: 'n' as Bytes,
    comparison: '',
    windows: new WeakMap<Window, readonly number[]>(),
    watched: new WeakSet<TextBuffer>(),
    ticks: new WeakMap<TextBuffer, Record<'TextChanged' | 'TextChangedI' | 'TextChangedP', number>>(),
  };
  /** A list is replaced when a command is removed, so an event that is running keeps its own. */
  private readonly byEvent = new Map<EventName, Autocommand[]>();

  has(event: EventName): boolean {
    return this.byEvent.size > 0 && this.byEvent.has(event);
  }

  hasAny(events: readonly EventName[]): boolean {
    if (this.byEvent.size > 0) for (const event of events) if (this.byEvent.has(event)) return true;
    return false;
  }

  /** Those that have commands. */
  events(): EventName[] {
    return [...this.byEvent.keys()];
  }

  commandsFor(event: EventName): readonly Autocommand[] {
    return this.byEvent.get(event) ?? NONE;
  }

  findGroup(name: Bytes): Group | undefined {
    return this.groups.find((group) => group.name === name && !group.isDeleted);
  }

  ensureGroup(name: Bytes): Group {
    return this.findGroup(name) ?? this.groups[this.groups.push(new Group(name)) - 1];
  }

  add(
    event: EventName,
    { group, pattern, command, once, nested, origin, action }: Omit<Autocommand, 'isRemoved'>,
  ): void {
    const commands = this.byEvent.get(event) ?? [];
    commands.push({ group, pattern, command, once, nested, origin, action, isRemoved: false });
    this.byEvent.set(event, commands);
  }

  remove(event: EventName, matches: (command: Autocommand) => boolean): void {
    const commands = this.commandsFor(event);
    if (!commands.some(matches)) return;
    for (const command of commands) command.isRemoved = matches(command);
    const kept = commands.filter(({ isRemoved }) => !isRemoved);
    if (kept.length > 0) this.byEvent.set(event, kept);
    else this.byEvent.delete(event);
  }

  /** Removes the `<buffer>` commands of a buffer that is wiped out. */
  forgetBuffer(number: number): void {
    for (const event of this.events()) this.remove(event, ({ pattern }) => pattern.buffer === number);
  }
}

/** Runs `work` with no events, as Vim does for the windows and buffers that it uses behind the scenes. */
export function withoutAutocommands<Result>(
  { autocommands }: { autocommands: Autocommands },
  work: () => Result,
): Result {
  autocommands.blocked++;
  try {
    return work();
  } finally {
    autocommands.blocked--;
  }
}
