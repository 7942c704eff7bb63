// Terminal buffers. While its job runs, such a buffer stands in for the tab of one of VS Code's terminals.
import type { HostTerminals, JobRunner, TextBuffer } from '../../face';
import type { ProcessRequest } from '../../host/processes';
import { type Bytes, toUnicode } from '../../text/bytes';
import { VimError } from '../../text/errors';
import type { TabState } from '../protocol/editors';
import { type Places, REMOTE_SCHEME } from '../protocol/places';
import { type MachineHost, placesOf } from './elsewhere/host';
import { environmentChanges } from './elsewhere/processes';
import type { Session } from './session';

const LONGEST_NAME = 40;
/** The signals that a terminal has a key for. It sends "winch" by itself. */
const SIGNAL_KEYS: Readonly<Record<Bytes, string | undefined>> = { int: '\x03', 2: '\x03', quit: '\x1c', winch: '' };

interface Opened {
  readonly process: number;
  readonly tab: TabState;
}

export class Terminals implements HostTerminals {
  private readonly open = new Map<TextBuffer, Opened>();
  private readonly released: Opened[] = [];
  private readonly places: Places;

  constructor(
    private readonly session: Session,
    private readonly host: MachineHost,
  ) {
    this.places = placesOf(session.data);
  }

  /** A remote workspace needs no companion for them. */
  get areAvailable(): boolean {
    const { places, session } = this;
    if (places.isAway) return places.folders[0].scheme === REMOTE_SCHEME;
    return !session.data.isRemote && session.data.disk !== 'browser';
  }

  runnerFor(buffer: TextBuffer): JobRunner {
    const { link } = this.session;
    const write = (process: number, text: Bytes) => link.send('writeToTerminal', process, toUnicode(text));
    return {
      start: (request) => this.start(buffer, request),
      write,
      closeInput: (process) => write(process, '\x04'),
      signal(process, name) {
        const key = SIGNAL_KEYS[name];
        if (key === undefined) link.send('stopTerminal', process, name);
        else write(process, key);
      },
    };
  }

  release(buffer: TextBuffer): void {
    const opened = this.open.get(buffer);
    if (!opened) return;
    this.open.delete(buffer);
    this.session.tabBuffers.unbind(buffer, opened.tab);
    this.released.push(opened);
  }

  isReleased({ key }: TabState): boolean {
    return this.released.some(({ tab }) => tab.key === key);
  }

  /** Comes once something else shows in their place, since a group would close with its last tab. */
  closeReleased(): void {
    for (const { process } of this.released.splice(0)) this.session.link.send('closeTerminal', process);
  }

  private start(buffer: TextBuffer, { command, directory, environment }: ProcessRequest): number | undefined {
    const { session, places, host } = this;
    const { folder } = places.locate(directory);
    if (places.isAway ? places.folders[folder ?? -1]?.scheme !== REMOTE_SCHEME : folder !== undefined)
      throw new VimError(`E5001: The machine that runs terminals doesn't have the directory ${directory}`);
    const changes = environmentChanges(host.environment, environment);
    const opened = session.link.call('startTerminal', {
      name: this.nameFor(buffer),
      command: command.map(toUnicode),
      directory: toUnicode(directory),
      changes: Object.fromEntries(changes.map(([name, value]) => [toUnicode(name), value && toUnicode(value)])),
      isPosix: host.system !== 'windows',
    });
    if (!opened) return undefined;
    this.open.set(buffer, opened);
    session.tabBuffers.bind(buffer, opened.tab);
    return opened.process;
  }

  /** A tab is known by its label. */
  private nameFor(buffer: TextBuffer): string {
    const words = toUnicode(buffer.name).match(/\S+/gu) ?? ['!'];
    const name = words.join(' ').slice(0, LONGEST_NAME).replace(/ $/, '');
    const isTaken = [...this.open.values(), ...this.released].some(({ tab }) => tab.label === name);
    return isTaken ? `${name} #${buffer.number}` : name;
  }
}
