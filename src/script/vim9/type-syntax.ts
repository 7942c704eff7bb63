// Types as they are written (:help vim9-types).
import { isBlank, isWordByte, skipBlanks, skipWhile } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { type VimError, vimError } from '../../text/errors';
import { dictOf, listOf, returning, tupleOf, type Type, typeName, Types } from '../../values/declared-types';
import type { Cursor } from '../expression/literals';
import { SyntaxFailure } from '../expression/tree';

/** Looks up a class, an alias or a type variable. */
export type TypeNames = (name: Bytes) => Type | undefined;

/** What a written type means depends on where, and when, its names are looked up. */
export type TypeSyntax = (names: TypeNames) => Type;

const MAX_DEPTH = 100;
const MAX_PARAMETERS = 20;
const SIMPLE = /^(any|void|bool|number|float|string|blob|job|channel)$/;
const NAME = /\w+(\.\w+)?/y;

export function fail(error: VimError): never {
  throw new SyntaxFailure(error);
}

/** A blank or the end of the line. */
export const isGap = (text: Bytes, index: number): boolean =>
  index >= text.length || isBlank(text.charCodeAt(index)) || text[index] === '\n';

/** Void is no type for a variable or an item. */
export function valueType(type: Type): Type {
  if (type.kind === 'void') throw vimError('E1330', 'void');
  return type;
}

class TypeReader {
  private depth = 0;

  constructor(private readonly cursor: Cursor) {}

  private get rest(): Bytes {
    return this.cursor.text.slice(this.cursor.index);
  }

  type(): TypeSyntax {
    if (++this.depth > MAX_DEPTH) fail(vimError('E1169', this.rest));
    const type = this.named();
    this.depth--;
    return type;
  }

  private accept(token: string): boolean {
    const isThere = this.cursor.text.startsWith(token, this.cursor.index);
    if (isThere) this.cursor.index += token.length;
    return isThere;
  }

  private skipBlanks(): void {
    this.cursor.index = skipBlanks(this.cursor.text, this.cursor.index);
  }

  private named(): TypeSyntax {
    const { cursor, rest } = this;
    const word = cursor.text.slice(cursor.index, skipWhile(cursor.text, cursor.index, isWordByte));
    NAME.lastIndex = cursor.index;
    const name = NAME.exec(cursor.text)?.[0] ?? fail(vimError('E1010', rest));
    cursor.index += word.length;
    if (SIMPLE.test(word)) return () => Types[word as 'any'];
    if (word === 'func') return this.func();
    if (word === 'tuple') return this.angled(word, () => this.tuple());
    if (word === 'list' || word === 'dict' || word === 'object') {
      const item = this.angled(word, () => this.type());
      if (word !== 'object') return (names) => (word === 'list' ? listOf : dictOf)(valueType(item(names)));
      return (names) => {
        const type = item(names);
        if (type.kind !== 'object' && type.kind !== 'any') throw vimError('E1353', rest.slice(word.length));
        return type.kind === 'any' ? Types.object : type;
      };
    }
    cursor.index += name.length - word.length;
    return (names) => {
      const type = names(name);
      if (!type) throw vimError('E1010', rest);
      return type;
    };
  }

  private angled(word: Bytes, read: () => TypeSyntax): TypeSyntax {
    const { rest } = this;
    if (!this.accept('<')) fail(/^[ \t]+</.test(rest) ? vimError('E1068', '<', rest) : vimError('E1008', word));
    this.skipBlanks();
    const inner = read();
    if (word !== 'tuple') this.skipBlanks();
    return this.accept('>') ? inner : fail(vimError('E1009', rest));
  }

  /** Whether another item follows. */
  private comma(): boolean {
    if (/^[ \t]+,/.test(this.rest)) fail(vimError('E1068', ',', this.rest));
    if (!this.accept(',')) return false;
    if (!isGap(this.cursor.text, this.cursor.index)) fail(vimError('E1069', ',', `,${this.rest}`));
    this.skipBlanks();
    return true;
  }

  private restItem(code: 'E1539' | 'E1180'): TypeSyntax {
    const list = this.type();
    return (names) => {
      const type = list(names);
      if (type.kind !== 'list') throw vimError(code, typeName(type));
      return type.item!;
    };
  }

  private tuple(): TypeSyntax {
    const items: TypeSyntax[] = [];
    let rest: TypeSyntax | undefined;
    do {
      if (rest) fail(vimError('E1008', this.rest));
      if (this.accept('...')) rest = this.restItem('E1539');
      else items.push(this.type());
    } while (this.comma());
    return (names) => {
      const types = items.map((item) => valueType(item(names)));
      return !rest && types.length === 1 && types[0] === Types.any ? Types.tuple : tupleOf(types, rest?.(names));
    };
  }

  private func(): TypeSyntax {
    if (!this.accept('(')) {
      const result = this.result();
      return (names) => (result ? returning(result(names)) : Types.func);
    }
    const items: TypeSyntax[] = [];
    let rest: TypeSyntax | undefined;
    let required = 0;
    while (!rest && !/^[ \t]*($|\))/.test(this.rest)) {
      if (items.length === MAX_PARAMETERS - 1) fail(vimError('E1005'));
      if (this.accept('...')) rest = this.restItem('E1180');
      else {
        if (!this.accept('?') && required++ < items.length) fail(vimError('E1007'));
        items.push(this.type());
      }
      if (rest || !this.comma()) break;
    }
    this.skipBlanks();
    if (!this.accept(')')) fail(this.rest.startsWith('?') ? vimError('E1010', this.rest.slice(1)) : vimError('E110'));
    const result = this.result();
    return (names) => ({
      kind: 'func',
      items: items.map((item) => valueType(item(names))),
      rest: rest?.(names),
      required,
      result: result?.(names) ?? Types.void,
    });
  }

  private result(): TypeSyntax | undefined {
    if (!this.accept(':')) return undefined;
    if (!isGap(this.cursor.text, this.cursor.index)) fail(vimError('E1069', ':', `:${this.rest}`));
    this.skipBlanks();
    return this.type();
  }
}

export const readType = (cursor: Cursor): TypeSyntax => new TypeReader(cursor).type();

/** Reads `: type` after a name, if it is there. */
export function readAnnotation(cursor: Cursor, from = cursor.index): TypeSyntax | undefined {
  const { text, index } = cursor;
  const colon = skipBlanks(text, index);
  if (text[colon] !== ':') return undefined;
  if (colon > index) fail(vimError('E1059', text.slice(from)));
  if (!isGap(text, colon + 1)) fail(vimError('E1069', ':', text.slice(colon)));
  cursor.index = skipBlanks(text, colon + 1);
  return readType(cursor);
}

/** Reads the `<number, string>` after the name of a generic function. */
export function readTypeArguments(cursor: Cursor): TypeSyntax[] {
  const { text } = cursor;
  const whole = text.slice(cursor.index++);
  const types: TypeSyntax[] = [];
  if (text[cursor.index] === '>') fail(vimError('E1555', whole));
  if (isBlank(text.charCodeAt(cursor.index))) fail(vimError('E1202', '<', whole));
  for (;;) {
    if (cursor.index >= text.length) fail(vimError('E1554', whole));
    if (!isWordByte(text.charCodeAt(cursor.index))) fail(vimError('E1008', whole));
    const from = cursor.index;
    types.push(readType(cursor));
    if (isBlank(text.charCodeAt(cursor.index))) fail(vimError('E1202', text.slice(from, cursor.index), whole));
    const next = text[cursor.index++] as string | undefined;
    if (next === '>') return types;
    if (next !== ',') fail(vimError(next === undefined ? 'E1554' : 'E1553', whole));
    if (!isGap(text, cursor.index)) fail(vimError('E1069', ',', whole));
    cursor.index = skipBlanks(text, cursor.index);
  }
}
