// What the workbench knows of the user's code: from language services, version control and tasks. Every call may wait, and
// Ctrl-C ends the wait.
import type { Bytes } from '../text/bytes';
import type { Position } from '../text/position';
import type { TextBuffer } from './buffers/buffer';

export interface CodeSymbol {
  readonly kind: 'function' | 'class' | 'heading' | 'other';
  /** 0 at the top level. */
  readonly depth: number;
  readonly start: Position;
  /** Just past it. */
  readonly end: Position;
  /** Decorators and modifiers come before the name. */
  readonly nameStart: Position;
}

export interface Place {
  readonly path: Bytes;
  readonly start: Position;
  readonly end: Position;
  /** The line, a problem's message or a symbol's name. */
  readonly text: Bytes;
  /** `E`, `W` or `I` for a problem, and a word for a symbol. */
  readonly kind: Bytes;
}

export interface Suggestion {
  readonly word: Bytes;
  readonly kind: Bytes;
  readonly detail: Bytes;
}

/** The text that a buffer is compared with. It has a buffer only if it is the other side of a diff view. */
export interface Counterpart {
  readonly lines: readonly Bytes[];
  readonly buffer?: TextBuffer;
}

export interface Project {
  /** Each comes before those inside it. None for a language that has no provider. */
  symbols(buffer: TextBuffer): readonly CodeSymbol[];
  uses(kind: 'references' | 'implementations', buffer: TextBuffer, at: Position): Place[];
  /** Those of one file, or of the workspace. */
  problems(buffer?: TextBuffer): Place[];
  findSymbols(query: Bytes): Place[];
  /** Only the language's own: no snippets, and no words from the text. */
  suggestions(buffer: TextBuffer, at: Position): Suggestion[];
  /** The file that a link or an import names. */
  linkedFile(buffer: TextBuffer, at: Position): Bytes | undefined;
  /** The workspace's files, but for those that Git and the settings leave out of a search. Undefined with no folder open. */
  files(): Bytes[] | undefined;
  /** Runs the default build task, and gives the problems that there are then. Undefined if there is no such task. */
  build(): Place[] | undefined;
  /** Which side of one of the workbench's own diff views the current window shows. */
  readonly diffSide: 'original' | 'modified' | undefined;
  /** For the current window: the other side of its diff view, or else its file as Git has staged it. */
  counterpart(): Counterpart | undefined;
}
