import type { Bytes } from '../../text/bytes';
import type { Position } from '../../text/position';
import { ReturnToInsert, ReturnToSelect } from './returns';

type ModeName = 'normal' | 'operator' | 'insert' | 'replace' | 'virtual replace' | 'command line' | 'prompt';

/** The Visual or Select area. Its other end is the cursor. */
export interface VisualArea {
  kind: 'char' | 'line' | 'block';
  anchor: Position;
  select: boolean;
  /** The register that takes the text which typing replaces in Select mode. */
  selectRegister?: Bytes;
  /** Where an inclusive motion left the cursor, having stepped one further for 'selection' "exclusive". */
  steppedTo?: Position;
  /** The kind that `gv` gives back for an area that a key such as `D` has made linewise. */
  widenedFrom?: VisualArea['kind'];
}

export class Mode {
  visual: VisualArea | undefined;
  /** The mode that starts when this Normal command ends: after `i_CTRL-O` or `:startinsert`. */
  resume: 'insert' | 'replace' | 'virtual replace' | undefined;
  /** Ex mode: as `-e` and `Q` give it, or as `-E` and `gQ` do. */
  ex: 'plain' | 'improved' | undefined;
  readonly toInsert = new ReturnToInsert();
  readonly toSelect = new ReturnToSelect();
  private name: ModeName = 'normal';

  /** The loop that is reading keys. Visual mode is 'normal' with an area. */
  get current(): ModeName {
    return this.name;
  }

  /** Runs `work` in a mode. The present one is back afterwards, however `work` ends and whatever it switches to. */
  during<Result>(name: ModeName, work: () => Result): Result {
    const outer = this.name;
    this.name = name;
    try {
      return work();
    } finally {
      this.name = outer;
    }
  }

  /** For a loop that goes on in another mode, as Insert mode does after `<Insert>`. */
  switchTo(name: ModeName): void {
    this.name = name;
  }
}
