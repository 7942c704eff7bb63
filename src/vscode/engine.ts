// The engine's thread in VS Code.
import { createEngine } from '../engine/engine';
import { finishStarting, loadFirstBuffer, runMainLoop, runStep } from '../engine/startup';
import { connect } from '../platform/channel';
import { toBytes, toUnicode } from '../text/bytes';
import type { CallMessage, EventMessage, ReplyMessage } from './protocol/messages';
import { EventPump } from './worker/event-pump';
import { ExtensionLink } from './worker/extension-link';
import { adoptLayout } from './worker/reactions';
import { Session } from './worker/session';
import { createWorkbench } from './worker/workbench';

/** `onPause` is called whenever the user has stopped typing for a moment. */
export function runEngine(onPause: () => void): void {
  const connection = connect<EventMessage | ReplyMessage, CallMessage>();
  const link = new ExtensionLink(connection);
  const data = link.awaitStart();
  const layout = link.call('layout');

  const editor = createEngine({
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
  const session: Session = new Session(editor, link, data);
  const pump: EventPump = new EventPump(session, data.activity, onPause);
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
