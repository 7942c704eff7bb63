// Errors and messages of work that a host does with the engine.
import type { Editor } from '../editor/editor';
import type { MessageChunk } from '../editor/scripting/messages';
import { type Bytes, toBytes } from '../text/bytes';
import { type VimError, vimError } from '../text/errors';

const isError = (line: MessageChunk[]): boolean => line.some(({ group }) => group === 'ErrorMsg');

export class Messages {
  constructor(private readonly editor: Editor) {}

  /** Runs `work`, and shows the Vim error that it throws. Returns undefined after one. */
  attempt<Result>(work: () => Result): Result | undefined {
    return this.editor.messages.attempt(work);
  }

  /** As `attempt`, for work that comes before every wait: a fault in the program itself must not keep the keys out. */
  survive(work: () => void): void {
    try {
      this.attempt(work);
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      this.report(vimError('E685', toBytes(String(error))));
    }
  }

  report(error: VimError): void {
    this.editor.messages.report(error);
  }

  warn(text: Bytes): void {
    this.editor.messages.warn(text);
  }

  clear(): void {
    this.editor.messages.shown = [];
  }

  /** What had been said stays. Of what `work` says, only the errors are shown. */
  quietly<Result>(work: () => Result): Result {
    const { messages } = this.editor;
    const said = [...messages.shown];
    try {
      return work();
    } finally {
      messages.shown = [...said, ...messages.shown.filter((line) => isError(line) && !said.includes(line))];
    }
  }
}
