// The variables of a `:def` while it is being compiled. Each has a slot of its own, and a closure reaches those of the
// functions around it through captures.
import type { Bytes } from '../../text/bytes';
import type { Constancy } from '../../values/classes';
import type { Type } from '../../values/declared-types';
import type { Capture, Frame } from '../runtime/frame';
import type { Def, DefFunction } from './def';

export interface Local {
  readonly name: Bytes;
  readonly slot: number;
  type: Type;
  readonly kind: Constancy | 'argument';
  /** It is declared in the body of a loop, so each round has its own. */
  readonly isInLoop: boolean;
  /** For a nested generic function. */
  generic?: Def;
  readonly previous: Local | undefined;
}

/** A function's variables at the place where another is defined. */
export interface Enclosure {
  readonly scope: FunctionScope;
  readonly visible: Local | undefined;
}

/** A variable as some function sees it: in a slot of its own, or else as the capture with that index. */
export interface CaptureSource {
  readonly local: Local;
  readonly capture: number | undefined;
}

export class FunctionScope {
  /** The latest of the variables in reach. */
  visible: Local | undefined;
  slotCount = 0;
  loopDepth = 0;
  /** A closure has captured a variable of a loop. */
  sharesLoopVariables = false;
  /** A `:redir =>` waits for its `:redir END`. */
  isRedirecting = false;
  /** The command after which nothing more of the block can run. Code after 'branches' that all end is no error. */
  ending: 'return' | 'throw' | 'branches' | undefined;

  constructor(readonly def: Def) {}

  declare(name: Bytes, type: Type, kind: Local['kind']): Local {
    const isInLoop = this.loopDepth > 0;
    return (this.visible = { name, slot: this.slotCount++, type, kind, isInLoop, previous: this.visible });
  }

  /** The parameters have the first slots. */
  declareAt(slot: number, name: Bytes, type: Type): void {
    this.visible = { name, slot, type, kind: 'argument', isInLoop: false, previous: this.visible };
  }

  /** Without capturing it. */
  lookUp(name: Bytes): Local | undefined {
    return lookUpIn({ scope: this, visible: this.visible }, name);
  }

  use(name: Bytes): CaptureSource | undefined {
    return useIn({ scope: this, visible: this.visible }, name);
  }

  /** The variables that `read` declares go out of reach after it. */
  inBlock<Result>(read: () => Result): Result {
    const { visible } = this;
    const result = read();
    this.visible = visible;
    return result;
  }
}

function ownLocal({ visible }: Enclosure, name: Bytes): Local | undefined {
  let local = visible;
  while (local && local.name !== name) local = local.previous;
  return local;
}

export function lookUpIn(place: Enclosure | undefined, name: Bytes): Local | undefined {
  return place && (ownLocal(place, name) ?? lookUpIn(place.scope.def.surroundings.enclosure, name));
}

function useIn(place: Enclosure, name: Bytes): CaptureSource | undefined {
  const local = ownLocal(place, name);
  if (local) return { local, capture: undefined };
  const {
    captures,
    surroundings: { enclosure },
  } = place.scope.def;
  const outer = enclosure && useIn(enclosure, name);
  if (!outer) return undefined;
  if (outer.capture === undefined && outer.local.isInLoop) enclosure.scope.sharesLoopVariables = true;
  const known = captures.findIndex((source) => source.local === outer.local);
  return { local: outer.local, capture: known >= 0 ? known : captures.push(outer) - 1 };
}

export const capturesOf = (frame: Frame): readonly Capture[] => (frame.callee as DefFunction).captures;

/** What a closure that is being made in `frame` gets for one of its captures. */
export function capture(frame: Frame, { local: { slot, isInLoop }, capture: index }: CaptureSource): Capture {
  if (index !== undefined) return capturesOf(frame)[index];
  const details = frame.keep();
  if (!isInLoop) return { slots: frame.slots, index: slot };
  const shared = (details.shared ??= new Map<number, Capture>());
  if (!shared.has(slot)) shared.set(slot, { slots: frame.slots, index: slot });
  return shared.get(slot)!;
}

/** At the end of a round of a loop, its closures keep its variables, which have the slots from `firstSlot` on. */
export function releaseCaptures({ details, slots }: Frame, firstSlot: number): void {
  for (const [slot, captured] of details?.shared ?? []) {
    if (slot < firstSlot) continue;
    captured.slots = [slots[slot]];
    captured.index = 0;
    details!.shared!.delete(slot);
  }
}
