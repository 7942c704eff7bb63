// The worker's end of the channel, in a browser.
import type { FileSystem } from '../../host/files';
import type { Host } from '../../host/host';
import type { Channel } from '../channel-protocol';
import { createClock } from '../clock';
import { convertEncoding } from '../encodings';
import { createMailbox } from '../mailbox';
import { RingReader } from './ring';
import { deserialize } from './serial';
import type { Handshake, Request } from './start-worker';

declare const navigator: { readonly userAgent: string };
declare const self: { onmessage: (event: { data: never }) => void; postMessage(message: unknown): void };

export interface BrowserConnection<ToWorker, FromWorker> extends Channel<ToWorker, FromWorker> {
  /** All that a browser has of a machine. */
  readonly host: Pick<Host, 'system' | 'interrupt' | 'now'> & Pick<FileSystem, 'convert'>;
}

const request = (item: Request<unknown>): void => self.postMessage(item);

function connect<ToWorker>({ shared, ring, first }: Handshake<ToWorker>): BrowserConnection<ToWorker, unknown> {
  const now = createClock(() => performance.now());
  const reader = new RingReader(ring, () => request({ kind: 'more' }));
  const early = [first];
  const { receive, receiveMatching } = createMailbox<ToWorker>(shared, now, () => {
    if (early.length > 0) return { kind: 'message', message: early.pop()! };
    const bytes = reader.read();
    return bytes && { kind: 'message', message: deserialize(bytes) as ToWorker };
  });
  // Names have slashes, on Windows too.
  const system = navigator.userAgent.includes('Macintosh') ? 'mac' : 'linux';
  return {
    post: (message) => request({ kind: 'message', message }),
    receive,
    receiveMatching,
    host: { system, interrupt: shared, now, convert: convertEncoding },
  };
}

function load<Exports>(source: string): Exports {
  const loaded = { exports: {} as Exports };
  new Function('exports', 'module', source)(loaded.exports, loaded);
  return loaded.exports;
}

/** The whole of a worker's script: once the host thread has begun, `main` runs with the bundle that it sent. */
export function runWorker<Exports, ToWorker, FromWorker>(
  main: (bundle: Exports, connection: BrowserConnection<ToWorker, FromWorker>) => void,
): void {
  self.onmessage = ({ data }: { data: Handshake<ToWorker> }) => {
    try {
      main(load(data.bundle), connect(data));
      request({ kind: 'exit' });
    } catch (error) {
      console.error(error);
      request({ kind: 'exit', error: error instanceof Error ? error.message : String(error) });
    }
  };
}
