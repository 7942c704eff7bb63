// Calls between the engine and Python. One side runs while the other waits, and whoever waits answers the other's calls,
// so they nest to any depth. The other end is `python/vim/_link.py`.
import type { Editor } from '../editor/editor';
import { awaitProcesses } from '../editor/input/waiting';
import { checkMayStartPrograms } from '../files/shell';
import { ScriptException } from '../script/runtime/exceptions';
import type { Bytes } from '../text/bytes';
import { Exit, Interrupt, VimError, vimError } from '../text/errors';
import { type List, NONE, type Tuple, type Value } from '../values/value';
import { EDITOR_REQUESTS } from './editor-requests';
import { PythonProcess } from './process';
import { Refusal, type Requests } from './request';
import { SCRIPT_REQUESTS } from './script-requests';
import { type Answer, Converter, type Wire } from './values';

type PythonRequest = 'run' | 'runFile' | 'runOnLines' | 'evaluate';

type Reply = { value: Wire } | { traceback: Bytes[] } | { fails: 'conversion' | 'interrupt' | 'exit' };

/** With each come the lines that Python has printed, and the references that it has dropped. */
type Incoming = [
  message: Reply | { call: string; arguments: Wire[] },
  output: [isError: boolean, line: Bytes][],
  released: number[],
];

/** What one call of Python has to throw when it is over. */
interface Pending {
  /** Inside `:try`, the last line of error output. */
  error?: VimError;
  /** What stopped a request, of which Python has seen only a KeyboardInterrupt. */
  stop?: unknown;
}

const REQUESTS: Requests = {
  ...SCRIPT_REQUESTS,
  ...EDITOR_REQUESTS,
  each(editor, calls: List) {
    for (const { items } of calls.items as Tuple[]) perform(editor, items[0] as string, items.slice(1));
  },
};

const perform = (editor: Editor, name: string, args: Value[]): Answer => REQUESTS[name](editor, ...(args as never[]));

const INTERRUPTED = { raises: 'KeyboardInterrupt', arguments: [] };

class Session extends PythonProcess {
  private readonly values = new Converter(this.editor);
  /** The directory that Python was last told of. */
  private directory: Bytes | undefined;
  private depth = 0;
  /** Whether Ctrl-C has been pressed during the outermost call. */
  private wasInterrupted = false;

  call(name: PythonRequest, args: readonly Answer[]): Value {
    const pending: Pending = {};
    if (this.depth++ === 0) this.wasInterrupted = false;
    try {
      const { reply, value } = this.converse(name, args, pending);
      if (pending.stop && !(pending.stop instanceof Interrupt)) throw pending.stop;
      if ('fails' in reply) {
        if (reply.fails === 'interrupt') throw pending.stop ?? new Interrupt();
        throw vimError(reply.fails === 'exit' ? 'E880' : 'E859');
      }
      if ('traceback' in reply) {
        for (const line of reply.traceback.slice(0, -1)) this.showError(line, pending);
        throw new VimError(reply.traceback.at(-1)!);
      }
      if (pending.error) throw pending.error;
      // The signal may have come too late for Python, and must still stop a loop around this call.
      if (this.wasInterrupted && this.depth === 1) throw new Interrupt();
      return value;
    } finally {
      this.depth--;
    }
  }

  private converse(name: PythonRequest, args: readonly Answer[], pending: Pending): { reply: Reply; value: Value } {
    try {
      this.send({ call: name, arguments: args.map((argument) => this.values.encode(argument)) });
      for (;;) {
        const [message, output, released] = this.nextMessage();
        const values = this.values.decodeAll(
          'call' in message ? message.arguments : 'value' in message ? [message.value] : [],
        );
        this.values.release(released);
        for (const [isError, line] of output) {
          if (isError) this.showError(line, pending);
          else this.editor.messages.say(line);
        }
        if (!('call' in message)) return { reply: message, value: values[0] ?? NONE };
        this.send(this.answer(message.call, values, pending));
      }
    } catch (thrown) {
      // The two sides no longer agree on whose turn it is.
      if (!(thrown instanceof Exit)) this.discard('its command was abandoned');
      throw thrown;
    }
  }

  /** Each message also tells what scripts ask most often, which saves two calls in three. */
  private send(message: object): void {
    const { directory, buffer, window } = this.editor;
    const place = [
      buffer.number,
      buffer.changedTick,
      buffer.lineCount,
      window.id,
      window.cursor.line,
      window.cursor.col,
    ];
    if (!this.ending)
      this.write({ ...message, place, directory: directory === this.directory ? undefined : directory });
    this.directory = directory;
  }

  /** The first Ctrl-C raises KeyboardInterrupt, and a second one ends a Python that goes on. */
  private nextMessage(): Incoming {
    const { host, messages } = this.editor;
    while (!awaitProcesses(this.editor, () => this.inbox.length > 0 || this.ending !== undefined)) {
      host.interrupt[0] = 0;
      if (this.wasInterrupted) this.discard('Ctrl-C was pressed twice');
      else this.interrupt();
      this.wasInterrupted = true;
    }
    if (!this.ending) return JSON.parse(this.inbox.shift()!) as Incoming;
    if (!this.wasInterrupted) throw this.ending;
    messages.warn(this.ending.message);
    throw new Interrupt();
  }

  /** Runs a request as if inside `:try`. */
  private answer(name: string, args: Value[], pending: Pending): object {
    const { messages } = this.editor;
    if (pending.stop && !(pending.stop instanceof Interrupt)) return INTERRUPTED;
    const hadFailed = messages.setFailureAside();
    messages.tryDepth++;
    try {
      return { value: this.values.encode(perform(this.editor, name, args)) };
    } catch (thrown) {
      if (thrown instanceof Exit) throw thrown;
      if (thrown instanceof Refusal) return { raises: thrown.exception, arguments: [thrown.message] };
      if (thrown instanceof VimError) return { raises: 'error', arguments: [`Vim:${thrown.message}`] };
      if (thrown instanceof ScriptException) return { raises: 'error', arguments: [thrown.value] };
      pending.stop = thrown;
      return INTERRUPTED;
    } finally {
      messages.tryDepth--;
      messages.forgetFailure();
      messages.bringFailureBack(hadFailed);
    }
  }

  private showError(line: Bytes, pending: Pending): void {
    const { messages } = this.editor;
    if (messages.tryDepth > 0 && messages.errorSilence === 0) pending.error = new VimError(line);
    else messages.report(new VimError(line));
  }
}

/** Starts Python if it is not running. If it has ended since its last use, that is this call's error. */
export function callPython(editor: Editor, name: PythonRequest, ...args: Answer[]): Value {
  checkMayStartPrograms(editor);
  const running = [...editor.jobs.byProcess.values()].find((job) => job instanceof Session);
  return (running ?? new Session(editor)).call(name, args);
}
