// Joins an engine to the window at the other end of a connection, and runs it.
import { finishStarting, loadFirstBuffer, runMainLoop, runStep } from '../../engine/startup';
import { Vim } from '../../face';
import type { Connection } from '../../platform/channel';
import { toBytes, toUnicode } from '../../text/bytes';
import type { CallMessage, EventMessage, ReplyMessage } from '../protocol/messages';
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
  const layout = link.call('layout');

  const vim: Vim = new Vim({
    ...connection.host,
    directory: data.directory
      ? toBytes(data.directory)
      : (connection.host.environment.get('HOME') ?? connection.host.directory),
    clipboard: {
      read: () => editor.messages.attempt(() => toBytes(link.call('readClipboard').replaceAll('\r\n', '\n'))),
      write: (text) => editor.messages.attempt(() => link.call('writeClipboard', toUnicode(text))) ?? false,
    },
    wait: (deadline) => pump.wait(deadline),
  });
  const { editor } = vim;
  const session: Session = new Session(vim, link, data);
  const pump: EventPump = new EventPump(session, connection.host.now, onPause);
  editor.workbench = createWorkbench(session);

  const first = layout.groups[layout.activeGroup];
  if (first) session.bindings.nameFirstBuffer(first.document);
  session.configuration.start();
  runStep(editor, () => session.store?.load());
  editor.messages.withSilence(() => loadFirstBuffer(editor));
  runStep(editor, () => adoptLayout(session, layout));
  finishStarting(editor);
  runMainLoop(editor);
}
