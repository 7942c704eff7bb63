import type { Bytes } from '../../text/bytes';
import { DIGRAPH_SECTIONS } from '../../text/digraph-table';

export interface Digraph {
  readonly mnemonic: Bytes;
  readonly code: number;
}

interface DigraphSection {
  readonly title: Bytes;
  readonly digraphs: readonly Digraph[];
}

function parseRuns(runs: string): Digraph[] {
  return [...runs.matchAll(/([0-9a-f]+) ([^ ]+)/g)].flatMap(([, first, mnemonics]) =>
    mnemonics.match(/../g)!.map((mnemonic, index) => ({ mnemonic, code: parseInt(first, 16) + index })),
  );
}

/** The built-in digraphs and the user's. A NUL is a line feed, as in a line of text. */
export class Digraphs {
  readonly custom = new Map<Bytes, number>();
  private codes: Map<Bytes, number> | undefined;
  private parsed: DigraphSection[] | undefined;

  get sections(): readonly DigraphSection[] {
    return (this.parsed ??= DIGRAPH_SECTIONS.map(([title, runs]) => ({
      title,
      digraphs: parseRuns(runs).map(({ mnemonic, code }) => ({ mnemonic, code: code || 10 })),
    })));
  }

  get builtIn(): Digraph[] {
    return this.sections.flatMap(({ digraphs }) => digraphs);
  }

  get defined(): Digraph[] {
    return [...this.custom].map(([mnemonic, code]) => ({ mnemonic, code }));
  }

  codeOf(mnemonic: Bytes): number | undefined {
    this.codes ??= new Map(this.builtIn.reverse().map((digraph) => [digraph.mnemonic, digraph.code]));
    return this.custom.get(mnemonic) ?? this.codes.get(mnemonic);
  }

  /** The mnemonic that `ga` shows. */
  mnemonicOf(code: number): Bytes | undefined {
    return [...this.defined, ...this.builtIn].find((digraph) => digraph.code === code)?.mnemonic;
  }
}
