/* eslint-disable no-restricted-syntax */
import type { Bytes } from './bytes';
import { codePointAt, encodeCodePoint, splitCodePoints } from './utf8';

function convert(code: number, change: (text: string) => string): number {
  const changed = code > 0x10ffff ? [] : [...change(String.fromCodePoint(code))];
  return changed.length === 1 ? changed[0].codePointAt(0)! : code;
}

export const lowerCodePoint = (code: number): number => convert(code, (text) => text.toLowerCase());
export const upperCodePoint = (code: number): number => convert(code, (text) => text.toUpperCase());
export const foldCodePoint = lowerCodePoint;
export const isUpper = (code: number): boolean => lowerCodePoint(code) !== code;
export const isLower = (code: number): boolean => upperCodePoint(code) !== code || code === 0xdf;

const mapText = (text: Bytes, change: (code: number) => number): Bytes =>
  splitCodePoints(text)
    .map((piece) => (piece.length === 1 && piece >= '\x80' ? piece : encodeCodePoint(change(codePointAt(piece, 0)))))
    .join('');

export const toLower = (text: Bytes): Bytes => mapText(text, lowerCodePoint);
export const toUpper = (text: Bytes): Bytes => mapText(text, upperCodePoint);
/** A form in which texts that differ only in case are equal. */
export const foldCase = (text: Bytes): Bytes => mapText(text, foldCodePoint);
