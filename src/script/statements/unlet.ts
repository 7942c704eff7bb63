// `:unlet`, `:lockvar` and `:unlockvar`.
import { isBlank, skipDigits } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { checkUnlocked, lockEntry, lockItem, lockValue, removeEntry, spliceList } from '../../values/mutate';
import { Blob, type Dict } from '../../values/value';
import type { Head } from '../commands/head';
import { entryOf } from '../expression/subscripts';
import { type Frame, NEXT, type Run } from '../runtime/frame';
import { homeOf, removeVariable } from '../runtime/scopes';
import type { StatementParser } from './parser';
import { failing, languageCommand } from './statement';
import { compilePlace, type Place, readTarget, type Target } from './targets';

export type Step = (frame: Frame) => unknown;

interface Actions {
  /** A dialect's own code for a target. */
  own?(target: Target, shared: () => Step): Step | undefined;
  variable(frame: Frame, name: Bytes): void;
  place(place: Place, text: Bytes): void;
  environment(name: Bytes): void;
}

function compileAction(
  { compiler, interpreter }: StatementParser,
  target: Target,
  actions: Actions,
): (frame: Frame) => void {
  const { tree, text } = target;
  if (tree.kind === 'environment') return () => actions.environment(tree.name);
  if (tree.kind === 'variable' && text[0] !== '#') {
    const nameIn = compiler.name(tree.name);
    return (frame) => actions.variable(frame, nameIn(frame));
  }
  const place = compilePlace(compiler, target);
  if (place) return (frame) => actions.place(place(frame), text);
  return tree.kind === 'invalid' && /^[\w${]/.test(text)
    ? compiler.value(tree)
    : failing(interpreter, vimError('E488b', text));
}

function compileEach(parser: StatementParser, head: Head, from: number, actions: Actions): Run {
  const reader = parser.expressionParser(from);
  const steps: ((frame: Frame) => void)[] = [];
  while (!parser.endsAt(reader.skipBlanks())) {
    const target = readTarget(reader);
    const isSeparate = isBlank(reader.peek()) || parser.endsAt(reader.index);
    const isInvalid = target.tree.kind === 'invalid';
    steps.push(
      isSeparate || isInvalid
        ? (actions.own?.(target, () => compileAction(parser, target, actions)) ??
            compileAction(parser, target, actions))
        : failing(parser.interpreter, vimError('E488b', reader.rest)),
    );
    if (isInvalid || !isSeparate) break;
  }
  parser.endAt(reader.index);
  if (steps.length === 0) return failing(parser.interpreter, parser.refusal(head, vimError('E471')));
  return (frame) => {
    for (const step of steps) step(frame);
    return NEXT;
  };
}

function indexesOf(place: Place & { index: number }, length: number): number[] {
  const last = place.kind === 'range' ? Math.min(place.last ?? length, length - 1) : place.index;
  return Array.from({ length: last - place.index + 1 }, (_, offset) => place.index + offset);
}

function removePlace(place: Place, text: Bytes): void {
  if (place.kind === 'entry') {
    entryOf(place.dict, place.key);
    if (place.dict.entryLocks?.get(place.key) === 'read-only') throw vimError('E46b', text);
    return removeEntry(place.dict, place.key, text);
  }
  const { sequence } = place;
  if (sequence instanceof Blob) throw vimError('E108', text);
  checkUnlocked(sequence, text);
  spliceList(sequence, place.index, indexesOf(place, sequence.items.length).length);
}

export function compileRemoval(parser: StatementParser, head: Head, own?: Actions['own']): Run {
  const { interpreter } = parser;
  return compileEach(parser, head, head.argumentStart, {
    own,
    variable(frame, name) {
      if (!removeVariable(interpreter, frame, name) && !head.bang) throw vimError('E108', name);
    },
    place(place, text) {
      if (!head.bang || place.kind !== 'entry' || place.dict.entries.has(place.key)) removePlace(place, text);
    },
    environment(name) {
      if (interpreter.editor.locks.sandbox.isHeld) throw vimError('E48');
      interpreter.editor.environment.delete(name);
    },
  });
}

export const unletCommand = languageCommand({
  names: ['unl[et]'],
  summary: 'Remove variables, items or entries; with [!], a missing variable is no error.',
  bang: true,
  completes: 'var',
  compile: compileRemoval,
});

export function compileLocking(
  parser: StatementParser,
  head: Head,
  own?: (target: Target, depth: number, locked: boolean, shared: () => Step) => Step | undefined,
): Run {
  const { interpreter, text } = parser;
  const from = head.bang ? head.argumentStart : skipDigits(text, head.argumentStart);
  const depth = head.bang ? -1 : from > head.argumentStart ? Number(text.slice(head.argumentStart, from)) : 2;
  const locked = head.name === 'lockvar';
  const lockIn = (dict: Dict, key: Bytes, name: Bytes): void => {
    const value = entryOf(dict, key);
    if (dict.entryLocks?.get(key) === 'read-only' && typeof value !== 'object')
      throw vimError(name.includes('[') ? 'E46b' : 'E940', name);
    lockEntry(dict, key, locked, depth === 0 ? 'variable only' : 'locked');
    lockValue(value, depth, locked);
  };
  return compileEach(parser, head, from, {
    own: own && ((target, shared) => own(target, depth, locked, shared)),
    variable(frame, name) {
      const { scope, key } = homeOf(interpreter, frame, name);
      if (key === '' && scope) lockValue(scope, depth, locked);
      else if (scope?.entries.has(key)) lockIn(scope, key, name);
    },
    place(place, name) {
      if (place.kind === 'entry') return lockIn(place.dict, place.key, name);
      const { sequence } = place;
      if (sequence instanceof Blob) return;
      for (const index of indexesOf(place, sequence.items.length)) {
        lockItem(sequence, index, locked);
        lockValue(sequence.items[index], depth, locked);
      }
    },
    environment(name) {
      throw vimError('E940', `$${name}`);
    },
  });
}

export const lockCommand = languageCommand({
  names: ['lockv[ar]', 'unlo[ckvar]'],
  summary: 'Forbid changes to variables, or allow them again, down to [depth] levels; with [!], to every level.',
  bang: true,
  completes: 'var',
  compile: compileLocking,
});
