// Joins an engine to the window at the other end of a connection, and runs it.
import { Vim } from '../../face';
import type { BrowserConnection } from '../../platform/browser/channel';
import type { Connection } from '../../platform/channel';
import { toBytes, toUnicode } from '../../text/bytes';
import { ASSISTS } from '../protocol/authoring';
import type { CallMessage, EventMessage, ReplyMessage } from '../protocol/messages';
import type { WorkerData } from '../protocol/setup';
import { answerQuestions } from './authoring';
import { browserHost } from './elsewhere/browser-host';
import { type MachineHost, workspaceHost } from './elsewhere/host';
import { EventPump } from './event-pump';
import { ExtensionLink } from './extension-link';
import { adoptLayout } from './reactions';
import { Session } from './session';
import { createWorkbench } from './workbench';

/** `onPause` is called whenever the user has stopped typing for a moment. */
export function runSession(
  connection: Connection<EventMessage | ReplyMessage, CallMessage>,
  onPause: () => void,
): void {
  const link = new ExtensionLink(connection);
  const data = link.awaitStart();
  if (data === ASSISTS) answerQuestions(connection);
  run(link, data, connection.host, onPause);
}

export function runBrowserSession(connection: BrowserConnection<EventMessage | ReplyMessage, CallMessage>): void {
  const link = new ExtensionLink(connection);
  const data = link.awaitStart();
  if (data === ASSISTS) answerQuestions(connection);
  run(link, data, browserHost(connection.host, link, data), () => undefined);
}

/** `own` is the user's machine. */
function run(link: ExtensionLink, data: WorkerData, own: MachineHost, onPause: () => void): void {
  const layout = data.layout ?? link.call('layout');
  const host = workspaceHost(own, link, data);
  const home = host.environment.get(host.system === 'windows' ? 'USERPROFILE' : 'HOME');

  const vim: Vim = new Vim({
    ...host,
    directory: data.directory ? toBytes(data.directory) : (home ?? host.directory),
    clipboard: {
      read: () => vim.messages.attempt(() => toBytes(link.call('readClipboard').replaceAll('\r\n', '\n'))),
      write: (text) => vim.messages.attempt(() => link.call('writeClipboard', toUnicode(text))) ?? false,
    },
    wait: (deadline) => pump.wait(deadline),
  });
  const session: Session = new Session(vim, link, data, host, own);
  const pump: EventPump = new EventPump(session, own.now, onPause);

  const first = layout.groups[layout.activeGroup];
  vim.program.runIn(createWorkbench(session), {
    configure() {
      if (first) vim.setup.step(() => session.bindings.nameFirstBuffer(first.document));
      session.configuration.start();
    },
    restore: () => session.state.load(),
    arrange() {
      adoptLayout(session, layout);
      vim.messages.quietly(() => session.hiddenChanges.restore());
    },
  });
}
