// What the keys of the command line work on.
import type { EditedLine } from '../../editor/modes/command-line';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import type { HistoryBrowser } from './history-browser';
import type { IncrementalSearch } from './incremental-search';
import type { Wildcards } from './wildcards';

export interface Session {
  readonly editor: Editor;
  readonly line: EditedLine;
  readonly history: HistoryBrowser;
  readonly search: IncrementalSearch;
  readonly wildcards: Wildcards;
  /** Whether the user typed any key of the line. One that a mapping typed whole stays out of the history. */
  wasTyped: boolean;
  /** What the line held when the user first typed. */
  supplied?: Bytes;
}

/** 'insert' has the key go in as text after all. Undefined goes on editing. */
export type Outcome = 'accept' | 'cancel' | 'insert' | undefined | void;

export interface LineKey {
  /** In `<>` notation. */
  readonly keys: readonly string[];
  readonly summary: string;
  run(session: Session, key: Bytes): Outcome;
}
