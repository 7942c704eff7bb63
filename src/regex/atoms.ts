// The atoms that hold no other atom: chars, classes, and tests of position.
import { asciiLower, isAsciiUpper } from '../text/ascii';
import type { Bytes } from '../text/bytes';
import { vimError } from '../text/errors';
import { MAX_COL } from '../text/position';
import { codePointAt, codePointLength, encodeCodePoint, splitCodePoints } from '../text/utf8';
import { isComposing } from '../text/width';
import { markedChar, MAX_CODE_POINT, parseCollection } from './collection';
import { isNumberForm, type Scanner } from './scanner';
import type { ClassName, ClassNode, PatternNode, Place, Relation } from './tree';

const MAX_VIRTUAL_COLUMN = 102_261_126;

/** The capital of each of these is its opposite. */
const ASCII_CLASSES: Readonly<Record<string, ClassName | undefined>> = {
  s: 'blank',
  d: 'digit',
  x: 'xdigit',
  o: 'octal',
  w: 'word',
  h: 'head',
  a: 'alpha',
  l: 'asciiLower',
  u: 'asciiUpper',
};

/** The capital of each of these leaves out digits. */
const OPTION_CLASSES: Readonly<Record<string, ClassName | undefined>> = {
  i: 'ident',
  k: 'keyword',
  f: 'fname',
  p: 'print',
};

const FIXED_PLACES: Readonly<Record<string, Place | undefined>> = {
  '^': { test: 'fileStart' },
  $: { test: 'fileEnd' },
  '#': { test: 'cursor' },
  V: { test: 'visual' },
};

const MEASURES: Readonly<Record<string, 'line' | 'column' | 'virtualColumn' | undefined>> = {
  l: 'line',
  c: 'column',
  v: 'virtualColumn',
};

/** `.`, or the class that a letter names after a backslash. */
export function classAtom(letter: string, withNewline: boolean): ClassNode | undefined {
  if (letter === '.') return { kind: 'class', negated: true, ranges: [], names: [], withNewline };
  const isCapital = isAsciiUpper(letter.charCodeAt(0));
  const ascii = ASCII_CLASSES[asciiLower(letter)];
  if (ascii) return { kind: 'class', negated: isCapital, ranges: [], names: [ascii], withNewline };
  const option = OPTION_CLASSES[asciiLower(letter)];
  return (
    option && { kind: 'class', negated: false, ranges: [], names: [option], withoutDigits: isCapital, withNewline }
  );
}

export function charAtom(char: Bytes): PatternNode {
  if (char.length === 1) return { kind: 'literal', text: char };
  if (isComposing(codePointAt(char, 0))) {
    return { kind: 'marked', base: undefined, marks: splitCodePoints(char).map((mark) => codePointAt(mark, 0)) };
  }
  return char.length > codePointLength(char, 0) ? markedChar(char) : { kind: 'literal', text: char };
}

/** What follows `\_`. */
export function underscoreAtom(scanner: Scanner): PatternNode {
  const letter = scanner.nextLetter();
  if (letter === '^') return { kind: 'lineStart' };
  if (letter === '$') return { kind: 'lineEnd' };
  if (letter === '[') return parseCollection(scanner, true) ?? charAtom('[');
  const atom = classAtom(letter, true);
  if (atom) return atom;
  if (scanner.oldEngine) throw vimError('E63');
  throw letter === '' ? vimError('E865') : vimError('E877', codePointAt(letter, 0));
}

/** What follows `\%`, other than a bracket. */
export function percentAtom(scanner: Scanner): PatternNode {
  const letter = scanner.source[scanner.at] ?? '';
  if (letter === '#' && /^#=[012]/.test(scanner.source.slice(scanner.at, scanner.at + 3))) {
    throw vimError('E1281', scanner.source[scanner.at + 2]);
  }
  const place = FIXED_PLACES[letter];
  if (place && scanner.accept(letter)) return { kind: 'place', place };
  if (scanner.accept('C')) return { kind: 'skipMarks' };
  if (!isNumberForm(letter)) return { kind: 'place', place: readPlace(scanner) };
  scanner.at++;
  const code = scanner.readCode(letter);
  if (code === undefined || code > MAX_CODE_POINT) throw vimError('E678', scanner.backslash);
  return charAtom(code === 0 ? '\n' : encodeCodePoint(code));
}

function readPlace(scanner: Scanner): Place {
  const relation: Relation = scanner.accept('<') ? 'before' : scanner.accept('>') ? 'after' : 'at';
  const isAtCursor = scanner.accept('.');
  const digitsStart = scanner.at;
  const value = scanner.readDecimal();
  if (isAtCursor && value !== undefined) throw vimError('E1204', scanner.source[digitsStart]);
  if (value === undefined && scanner.accept("'")) return { test: 'mark', relation, name: scanner.nextLetter() };
  const letter = scanner.nextLetter();
  const test = MEASURES[letter];
  const isComplete = test !== undefined && (value !== undefined || isAtCursor);
  if (!isComplete && scanner.oldEngine) throw vimError('E71', scanner.backslash);
  if (!isComplete) throw vimError(test ? 'E1273' : 'E867', letter);
  if ((value ?? 0) >= (test === 'virtualColumn' ? MAX_VIRTUAL_COLUMN : MAX_COL) && !scanner.oldEngine)
    throw vimError('E951');
  return { test, relation, value: value ?? scanner.options.cursorAt?.(test) ?? 0 };
}
