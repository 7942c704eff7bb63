import type { Editor } from '../editor/editor';
import type { Bytes } from '../text/bytes';
import type { Answer } from './values';

/** What the `vim` module can ask for, by name. The module has given each argument the type that is wanted. */
export type Requests = Readonly<Record<string, (editor: Editor, ...args: never[]) => Answer>>;

/** Ends a request with an exception in Python. */
export class Refusal {
  constructor(
    readonly exception: 'error' | 'IndexError' | 'KeyError' | 'ValueError',
    readonly message: Bytes,
  ) {}
}
