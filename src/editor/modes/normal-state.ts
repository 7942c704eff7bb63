import type { Bytes } from '../../text/bytes';
import type { Variables } from '../scripting/variables';
import type { RegisterKind } from './registers';

/** One Normal command, from its first key to its end. A command that runs others, as `:normal` does, gives each its own. */
class Progress {
  keys: Bytes = '';
  hasOperator = false;
  forcedKind: RegisterKind | undefined = undefined;
  isVirtual: boolean | undefined = undefined;
}

/**
 * What `mode()`, 'showcmd' and `v:count` tell of the Normal command that is under way. The command's own code gets its
 * count, register and operator as a value: see `Typed`.
 */
export class NormalState {
  private progress = new Progress();
  // These mirror variables, which are written only when they change.
  private count = 0;
  private previousCount = 0;
  private isRegisterNamed = false;

  constructor(private readonly variables: Variables) {}

  /** Runs one command, apart from any that is under way. */
  asCommand<Subject>(work: (subject: Subject) => void, subject: Subject): void {
    const outer = this.progress;
    this.progress = new Progress();
    try {
      work(subject);
    } finally {
      this.progress = outer;
    }
  }

  /** The keys of the command so far, as the typeahead held them. */
  get pendingKeys(): Bytes {
    return this.progress.keys;
  }

  /** An operator is waiting for its motion, or the motion is running. */
  get hasOperator(): boolean {
    return this.progress.hasOperator;
  }

  /** The `v`, `V` or CTRL-V that was typed after the operator. */
  get forcedKind(): RegisterKind | undefined {
    return this.progress.forcedKind;
  }

  /** While an operator runs: whether 'virtualedit' applied when it was typed. */
  get operatorIsVirtual(): boolean | undefined {
    return this.progress.isVirtual;
  }

  /** Whether `v:register` holds a name that was typed. */
  get hasNamedRegister(): boolean {
    return this.isRegisterNamed;
  }

  showKeys(keys: Bytes): void {
    this.progress.keys = keys;
  }

  addKey(key: Bytes): void {
    this.progress.keys += key;
  }

  startOperator(): void {
    this.progress.hasOperator = true;
  }

  endOperator(): void {
    this.progress.hasOperator = false;
  }

  force(kind: RegisterKind): void {
    this.progress.forcedKind = kind;
  }

  /** Runs an operator that has its text, under the 'virtualedit' with which that was chosen. */
  applyOperator(isVirtual: boolean | undefined, work: () => void): void {
    const { progress } = this;
    const outer = progress.isVirtual;
    progress.hasOperator = false;
    progress.isVirtual = isVirtual;
    try {
      work();
    } finally {
      progress.isVirtual = outer;
    }
  }

  /** For an operator that hands over to Insert mode or to a script, where the option itself counts again. */
  releaseVirtualEdit(): void {
    this.progress.isVirtual = undefined;
  }

  /** Sets `v:count`, which mappings read. */
  publishCount(count: number): void {
    this.count = count;
    this.variables.set('count', count);
    this.variables.set('count1', count || 1);
  }

  /** Before a new command, the last count becomes `v:prevcount`. */
  retireCount(): void {
    if (this.count !== this.previousCount) this.variables.set('prevcount', (this.previousCount = this.count));
    if (this.count !== 0) this.publishCount(0);
  }

  publishRegister(name: Bytes): void {
    this.isRegisterNamed = true;
    this.variables.set('register', name);
  }

  retireRegister(defaultName: Bytes): void {
    this.isRegisterNamed = false;
    this.variables.set('register', defaultName);
  }
}
