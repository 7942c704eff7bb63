// What a script declares in Vim9 syntax: variables, classes, aliases and imports. Compiled code holds on to them.
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import type { Constancy } from '../../values/classes';
import type { Type } from '../../values/declared-types';
import { checkIsValue, conform, declareType } from '../../values/type-checks';
import { Blob, List, type Value } from '../../values/value';
import type { Script } from './frame';

export class Declaration {
  /** Undefined once its script has been loaded again without it. */
  value: Value | undefined;
  isLocked = false;
  isExported = false;
  /** Its script has declared the name again, with another type. */
  isRetyped = false;

  constructor(
    readonly name: Bytes,
    public type: Type,
    public constancy: Constancy,
    /** During which sourcing of its script it was made. A later one may make it again. */
    public sourcing: number,
  ) {}

  assign(value: Value): void {
    // `+=` changes the List or the Blob of a `:final` in place.
    if (this.constancy === 'final' && value === this.value && (value instanceof List || value instanceof Blob)) return;
    if (this.constancy !== 'var') throw vimError('E46b', this.name);
    if (this.isLocked) throw vimError('E741b', this.name);
    this.store(value);
  }

  store(value: Value): void {
    const kept = conform(value, this.type);
    if (typeof kept === 'object') {
      checkIsValue(kept);
      declareType(kept, this.type);
    }
    this.value = kept;
  }
}

/** The top level of a script, or one run through a block of it. A function sees the block that it was defined in. */
export class ScriptBlock {
  private made: Map<Bytes, Declaration> | undefined;

  constructor(readonly outer?: ScriptBlock) {}

  get declarations(): Map<Bytes, Declaration> {
    return (this.made ??= new Map());
  }

  all(): Declaration[] {
    return [...(this.outer?.all() ?? []), ...(this.made?.values() ?? [])];
  }

  find(name: Bytes): Declaration | undefined {
    return this.made?.get(name) ?? this.outer?.find(name);
  }
}

export interface Import {
  readonly script: Script;
  readonly sourcing: number;
}
