// The sockets that scripts open. Like processes, they belong to the host thread.
import type * as Net from 'node:net';
import type { Connected, ProcessEvent, SocketRequest } from '../host/processes';
import { type Bytes, toUnicode } from '../text/bytes';
import { fromBuffer, toBuffer } from './native-text';

/** Even a script that won't wait allows this long for a name to be looked up and a server to answer. */
const LEAST_WAIT = 250;
const RETRY_PAUSE = 50;
const REASONS: Readonly<Record<string, Connected>> = {
  ENOTFOUND: 'unknown host',
  EAI_AGAIN: 'unknown host',
  ENOENT: 'no such path',
};

// eslint-disable-next-line @typescript-eslint/no-require-imports -- most runs open no socket
const net = () => require('node:net') as typeof Net;

export class SocketPool {
  private readonly open = new Map<number, Net.Socket>();
  /** Ids are negative, so that no process has one. */
  private lastId = 0;
  private giveUp: (() => void) | undefined;

  constructor(private readonly report: (event: ProcessEvent) => void) {}

  connect({ address, patience }: SocketRequest, done: (result: Connected) => void): void {
    const target =
      'path' in address ? { path: toUnicode(address.path) } : { ...address, host: toUnicode(address.host) };
    const start = Date.now();
    let socket: Net.Socket;
    const finish = (result: Connected): void => {
      clearInterval(clock);
      this.giveUp = undefined;
      if (typeof result !== 'number') socket.destroy();
      done(result);
    };
    const attempt = (): void => {
      socket = net().connect(target);
      socket.once('connect', () => finish(this.adopt(socket)));
      socket.once('error', ({ code = '' }: NodeJS.ErrnoException) => {
        if (code !== 'ECONNREFUSED' || Date.now() - start >= patience) finish(REASONS[code] ?? 'refused');
      });
    };
    const clock = setInterval(() => {
      if (Date.now() - start >= Math.max(patience, LEAST_WAIT)) finish('refused');
      else if (socket.destroyed) attempt();
    }, RETRY_PAUSE);
    this.giveUp = () => finish('refused');
    attempt();
  }

  write(id: number, text: Bytes): void {
    this.open.get(id)?.write(toBuffer(text));
  }

  /** What has been written is sent first. */
  close(id: number): void {
    this.open.get(id)?.destroySoon();
  }

  /** Ends the attempt that the engine is waiting for. */
  interrupt(): void {
    this.giveUp?.();
  }

  endAll(): void {
    this.interrupt();
    for (const id of this.open.keys()) this.close(id);
  }

  private adopt(socket: Net.Socket): number {
    const id = --this.lastId;
    this.open.set(id, socket);
    socket.removeAllListeners('error').on('error', () => undefined);
    socket.on('data', (data) => this.report({ kind: 'output', process: id, stream: 'out', text: fromBuffer(data) }));
    socket.on('close', () => {
      this.open.delete(id);
      this.report({ kind: 'exit', process: id, code: 0 });
    });
    return id;
  }
}
