// The entry of the engine's thread in a browser.
import { runWorker } from '../platform/browser/channel';
import type * as Engine from './engine';
import type { CallMessage, EventMessage, ReplyMessage } from './protocol/messages';

runWorker<typeof Engine, EventMessage | ReplyMessage, CallMessage>((engine, connection) =>
  engine.runBrowserSession(connection),
);
