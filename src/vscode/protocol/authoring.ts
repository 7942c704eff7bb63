// Questions about Vimscript that is being written. A thread of their own answers them, so they never wait for the
// engine, and no key waits for them. Lines count from 0.
import type { DeclarationKind, Suggestion } from '../../face';
import type { Unicode } from '../../text/bytes';
import type { Point } from './documents';

/** What that thread is first told, where the engine's is told what to work with. */
export const ASSISTS = 'assists';

export interface ScriptSource {
  readonly text: Unicode;
  /** Empty unless it is a file on this machine. */
  readonly path: Unicode;
}

export interface ShownDescription {
  readonly heading?: Unicode;
  readonly text?: Unicode;
  readonly helpTag?: Unicode;
}

export interface ShownSuggestion extends ShownDescription {
  readonly word: Unicode;
  readonly kind: Suggestion['kind'];
}

export interface OutlineItem {
  readonly kind: DeclarationKind;
  readonly name: Unicode;
  readonly first: number;
  readonly last: number;
  readonly children: readonly OutlineItem[];
}

export interface Questions {
  mistakes(script: ScriptSource): { line: number; message: Unicode }[];
  outline(script: ScriptSource): OutlineItem[];
  suggest(
    script: ScriptSource,
    at: Point,
  ): { typed: Unicode; items: ShownSuggestion[]; takesCommandId?: boolean } | undefined;
  describe(script: ScriptSource, at: Point): ShownDescription | undefined;
  /** `path` is empty for the script itself. */
  define(script: ScriptSource, at: Point): ({ path: Unicode } & Point) | undefined;
}

export interface Question {
  readonly name: keyof Questions;
  readonly args: unknown[];
}

/** Each question gets one, in order. */
export interface Answer {
  readonly value?: unknown;
  readonly error?: string;
}
