import type { Bytes } from '../../text/bytes';
import type { Position } from '../../text/position';
import type { TextBuffer } from '../buffers/buffer';
import type { RegisterKind } from './registers';
import type { AreaSize } from '../history/repeat';

/** The last `f`, `F`, `t` or `T`. */
export interface CharSearch {
  readonly char: Bytes;
  readonly forward: boolean;
  readonly until: boolean;
}

/** What Normal mode remembers between commands. */
export class NormalState {
  /** The keys of the command that is being typed, as the typeahead held them ('showcmd'). */
  pendingKeys: Bytes = '';
  /** What `v:count` and `v:prevcount` hold, and whether `v:register` holds a name that was typed. */
  count = 0;
  previousCount = 0;
  hasNamedRegister = false;
  /** An operator is waiting for its motion, or the motion is running. */
  hasOperator = false;
  /** The `v`, `V` or CTRL-V that was typed after the operator. */
  forcedKind: RegisterKind | undefined;
  charSearch: CharSearch = { char: '', forward: true, until: true };
  /** The area that the last Visual operator took, for `1v`. */
  lastAreaSize: AreaSize | undefined;
  /** What `visualmode()` gives in each buffer. */
  readonly visualModes = new WeakMap<TextBuffer, RegisterKind>();
  /** While an operator runs: whether 'virtualedit' applied when it was typed. */
  operatorIsVirtual: boolean | undefined;
  /** Above 0 while one command, such as `:global` or `:bufdo`, counts as a single jump. */
  jumpsHeld = 0;
  /** Select mode comes back after this many commands have ended: after `v_CTRL-O`, or a Visual mapping. */
  selectResumesIn = 0;
  /** The register that takes the text which typing replaces in Select mode. */
  selectRegister: Bytes | undefined;
  /** Where an inclusive motion left the cursor, having stepped one further for 'selection' "exclusive". */
  steppedTo: Position | undefined;
  /** After a Visual mapping that was used in Select mode, its area is selected again. */
  reselects = false;
  /** The kind that `gv` gives back for an area that a key such as `D` has made linewise. */
  kindBeforeWidening: RegisterKind | undefined;
  /** Insert mode has just been left for one command, which is still to come. */
  awaitsCommand = false;
  /** A Visual mapping is running during `i_CTRL-O`: Insert mode goes on only after all its keys. */
  finishesMapping = false;
  /** With 'insertmode', Normal mode was asked for and lasts until Esc. */
  leftInsertMode = false;
}
