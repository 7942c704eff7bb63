// The only caller of `host.wait()`. Timers, jobs and the host's tasks run here, while the engine has nothing to do.
import type { HostEvent } from '../../host/host';
import { Exit } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';
import { Key } from '../../text/keys';
import { fire } from '../autocommands/fire';
import type { Editor } from '../editor';
import { type AwaitedKey, KeyFlag, type Reader } from './typeahead';

function handle(editor: Editor, event: HostEvent): void {
  const { typeahead } = editor;
  if (event.kind === 'keys') typeahead.type(event.keys);
  else if (event.kind === 'task') editor.messages.attempt(() => event.run());
  else if (event.kind === 'end of input') typeahead.inputHasEnded = true;
  else editor.jobs.handle(event);
}

/** Takes one event, blocking until `deadline` at the latest. Keys and tasks stay in their order. */
export function takeEvent(editor: Editor, deadline: number): boolean {
  const { backlog, pending } = editor.typeahead;
  const hasUnread = pending.arrived.length > 0;
  const held = hasUnread ? undefined : backlog.shift();
  const event = held ?? editor.host.wait(deadline);
  if (!event) return false;
  const isOrdered = event.kind === 'task' || event.kind === 'end of input';
  if (!held && hasUnread && (isOrdered || (event.kind === 'keys' && backlog.length > 0))) backlog.push(event);
  else handle(editor, event);
  return true;
}

/** Runs callbacks until `isDone` says so, which gives true, or until `deadline` or Ctrl-C. */
function runUntil(editor: Editor, deadline: number, key: AwaitedKey | undefined, isDone: () => boolean): boolean {
  const { host, timers, typeahead } = editor;
  const { awaitedKey } = typeahead;
  typeahead.awaitedKey = key;
  typeahead.waitDepth++;
  // As in Vim, a millisecond passes between two rounds of timers, and none but the first starts after the deadline.
  let nextRound = 0;
  const timersAreDue = () => Math.max(timers.nextDeadline(), nextRound);
  try {
    while (host.interrupt[0] === 0) {
      editor.jobs.deliver();
      if (isDone()) return true;
      // An event that is already there goes first: a burst of keys needs no redraw between them.
      if (takeEvent(editor, 0) && host.now() < Math.min(deadline, timersAreDue())) continue;
      if (isDone()) return true;
      if (timersAreDue() <= host.now() && (nextRound === 0 || host.now() < deadline)) {
        timers.runDue(editor);
        nextRound = host.now() + 1;
        if (typeahead.isSafe && typeahead.isEmpty) fire(editor, 'SafeStateAgain');
        if (isDone()) return true;
      }
      if (host.now() >= deadline) break;
      editor.listeners.tellOfRedraw(editor, 'onStart');
      editor.workbench?.redraw();
      editor.listeners.tellOfRedraw(editor, 'onEnd');
      if (isDone()) return true;
      takeEvent(editor, Math.min(deadline, timersAreDue()));
    }
    return false;
  } finally {
    typeahead.waitDepth--;
    typeahead.awaitedKey = awaitedKey;
  }
}

/** Waits for a condition that a callback brings about. False at the deadline; throws on Ctrl-C. */
export function waitUntil(editor: Editor, deadline: number, isDone: () => boolean): boolean {
  const done = runUntil(editor, deadline, undefined, isDone);
  checkInterrupt(editor.host.interrupt);
  return done;
}

/** Takes in what processes send until `isDone`, or until Ctrl-C, which gives false. No callback, task or timer runs. */
export function awaitProcesses({ host, jobs, typeahead }: Editor, isDone: () => boolean): boolean {
  const { awaitedKey } = typeahead;
  typeahead.awaitedKey = undefined;
  try {
    while (host.interrupt[0] === 0) {
      if (isDone()) return true;
      const event = host.wait(Infinity);
      if (event?.kind === 'output' || event?.kind === 'exit') jobs.byProcess.get(event.process)?.receive(event);
      else if (event) typeahead.backlog.push(event);
    }
    return false;
  } finally {
    typeahead.awaitedKey = awaitedKey;
  }
}

export function sleep(editor: Editor, milliseconds: number): void {
  waitUntil(editor, editor.host.now() + milliseconds, () => false);
}

/** Takes the keys that the user has already typed, and runs no timer. */
export function pollKeys(editor: Editor): void {
  const { typeahead } = editor;
  const { awaitedKey } = typeahead;
  typeahead.awaitedKey = 'peeked';
  try {
    while (typeahead.pending.arrived.length === 0 && takeEvent(editor, 0));
  } finally {
    typeahead.awaitedKey = awaitedKey;
  }
}

/** Whether the keys are being read by a script or by `:normal`, and not by a mode that the user is in. */
export const isInScript = ({ messages, typeahead, locks }: Editor): boolean =>
  messages.locate() !== undefined || typeahead.normalDepth > 0 || typeahead.expressionDepth > 0 || locks.text.isHeld;

/** Waits until there is a key to read. False when none will ever come. */
export function awaitInput(editor: Editor): boolean {
  const { typeahead } = editor;
  const hasKey = () => !typeahead.isEmpty || typeahead.pending.arrived.length > 0;
  runUntil(editor, Infinity, 'other', () => hasKey() || typeahead.inputHasEnded);
  return hasKey() || !typeahead.inputHasEnded;
}

/**
 * Waits until the user types or a callback feeds keys. Ctrl-C drops all that is pending and becomes a key. With no
 * deadline, the end of the input ends the program.
 */
export function waitForKeys(
  editor: Editor,
  deadline: number,
  key: AwaitedKey = 'other',
  reader?: Reader,
): 'typed' | 'fed' | 'roused' | 'timed out' {
  const { typeahead, host } = editor;
  const queued = typeahead.pending.queue.length;
  const wasFed = () => typeahead.pending.queue.length !== queued || typeahead.hasStuffed;
  const hasNews = () => typeahead.pending.arrived.length > 0 || wasFed() || typeahead.isRoused;
  const outer = typeahead.reader;
  typeahead.reader = reader;
  try {
    runUntil(editor, deadline, key, () => hasNews() || typeahead.inputHasEnded);
  } finally {
    typeahead.reader = outer;
  }
  const { isRoused } = typeahead;
  typeahead.isRoused = false;
  if (host.interrupt[0] !== 0) {
    host.interrupt[0] = 0;
    typeahead.discardAll();
    typeahead.type(Key.CtrlC, KeyFlag.Interrupt);
  }
  if (typeahead.pending.arrived.length > 0) return 'typed';
  if (wasFed()) return 'fed';
  if (isRoused) return 'roused';
  if (typeahead.inputHasEnded && deadline === Infinity) throw new Exit(1);
  return 'timed out';
}
