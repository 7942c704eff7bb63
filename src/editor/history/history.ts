import type { Bytes } from '../../text/bytes';

export const HISTORY_NAMES = ['cmd', 'search', 'expr', 'input', 'debug'] as const;
export type HistoryName = (typeof HISTORY_NAMES)[number];

export interface HistoryEntry {
  readonly number: number;
  readonly text: Bytes;
  /** For a search: the `/` or `?` that it was typed after, or empty. */
  readonly delimiter: Bytes;
}

const BY_TYPE: Readonly<Record<string, HistoryName>> = {
  ':': 'cmd',
  '/': 'search',
  '?': 'search',
  '=': 'expr',
  '@': 'input',
  '>': 'debug',
};

export const historyForType = (type: Bytes): HistoryName | undefined => (type.length === 1 ? BY_TYPE[type] : undefined);

/** One history, oldest first. */
export class HistoryList {
  entries: HistoryEntry[] = [];
  private lastNumber = 0;
  private lastStamp: number | undefined;

  /** An equal entry moves to the end. `limit` is 'history'. An entry with the `stamp` of the last takes its place. */
  add(text: Bytes, limit: number, delimiter: Bytes = '', stamp?: number): void {
    if (limit === 0) return;
    const { entries } = this;
    if (stamp !== undefined && stamp === this.lastStamp && entries.pop()) this.lastNumber--;
    this.lastStamp = stamp;
    let old = entries.length - 1;
    while (old >= 0 && (entries[old].text !== text || entries[old].delimiter !== delimiter)) old--;
    if (old >= 0) entries.splice(old, 1);
    entries.push({ number: ++this.lastNumber, text, delimiter });
    this.keepNewest(limit);
  }

  keepNewest(limit: number): this {
    if (this.entries.length > limit) this.entries.splice(0, this.entries.length - limit);
    return this;
  }

  /** By its number, or counting back from -1. */
  find(index: number): HistoryEntry | undefined {
    return index < 0 ? this.entries.at(index) : this.entries.find(({ number }) => number === index);
  }

  /** Returns whether anything was removed. */
  remove(matches: (entry: HistoryEntry) => boolean): boolean {
    const count = this.entries.length;
    this.entries = this.entries.filter((entry) => !matches(entry));
    return this.entries.length < count;
  }

  clear(): void {
    this.entries = [];
    this.lastNumber = 0;
  }
}

/** The histories of commands, searches, expressions and input. */
export class History {
  readonly cmd = new HistoryList();
  readonly search = new HistoryList();
  readonly expr = new HistoryList();
  readonly input = new HistoryList();
  readonly debug = new HistoryList();
}
