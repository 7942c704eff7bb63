// Values as they cross the pipe, in JSON whose characters are bytes. A String, a small Number, v:true, v:false and v:none
// are themselves, and all else is an array that starts with its kind. A copied container has a name, by which
// ['again', name] refers to it. One that is not copied stays here, and Python holds its number.
import type { Editor } from '../editor/editor';
import { interpreterOf } from '../script/ports';
import { scopeOf } from '../script/runtime/scopes';
import type { Bytes } from '../text/bytes';
import { Blob, Dict, FALSE, Float, Funcref, List, NONE, plainValue, TRUE, Tuple, type Value } from '../values/value';

export type Wire =
  | Bytes
  | number
  | boolean
  | null
  | ['number' | 'float' | 'blob' | 'again', string]
  | ['list' | 'tuple', string, Wire[]]
  | ['dict', string, [Bytes, Wire][]]
  | ['reference', number, string?]
  | ['several', Wire[]]
  | ['copy', Wire];

/** A value that Python is to get a copy of. */
export class Copy {
  constructor(readonly value: Value) {}
}

/** What Python can be given. An array becomes a Python list, and undefined None. */
export type Answer = Value | Copy | boolean | undefined | void | readonly Answer[];

const SCOPES: Readonly<Record<number, string>> = { [-1]: 'g', [-2]: 'v' };

function encodeScalar(value: Value): Wire {
  if (typeof value === 'string' || typeof value === 'number') return value;
  if (typeof value === 'bigint') return ['number', String(value)];
  if (value instanceof Float) return ['float', Object.is(value.value, -0) ? '-0' : String(value.value)];
  if (value instanceof Blob) return ['blob', value.bytes.map((byte) => String.fromCharCode(byte)).join('')];
  return value === TRUE ? true : value === FALSE ? false : null;
}

function encodeCopy(value: Value, names: Map<Value, string>): Wire {
  if (!(value instanceof List || value instanceof Tuple || value instanceof Dict))
    return encodeScalar(plainValue(value));
  if (names.has(value)) return ['again', names.get(value)!];
  const name = String(names.size);
  names.set(value, name);
  if (value instanceof Dict)
    return ['dict', name, [...value.listed()].map(([key, item]) => [key, encodeCopy(item, names)])];
  return [value instanceof List ? 'list' : 'tuple', name, value.items.map((item) => encodeCopy(item, names))];
}

function kindOf(value: Value): string | undefined {
  if (value instanceof Funcref) return value.name === '' ? undefined : 'function';
  return value instanceof List ? 'list' : value instanceof Tuple ? 'tuple' : value instanceof Dict ? 'dict' : undefined;
}

/** Converts values for one Python process, and keeps those that it refers to. */
export class Converter {
  private readonly held = new Map<number, Value>();
  private lastNumber = 0;

  constructor(private readonly editor: Editor) {}

  encode(answer: Answer): Wire {
    if (answer === undefined || typeof answer === 'boolean') return answer ?? null;
    if (Array.isArray(answer)) return ['several', answer.map((item: Answer) => this.encode(item))];
    if (answer instanceof Copy) return ['copy', encodeCopy(answer.value, new Map())];
    const value = plainValue(answer as Value);
    const kind = kindOf(value);
    if (!kind) return encodeScalar(value);
    this.held.set(++this.lastNumber, value);
    return ['reference', this.lastNumber, kind];
  }

  decodeAll(wires: readonly Wire[]): Value[] {
    const named = new Map<string, Value>();
    return wires.map((wire) => this.decode(wire, named));
  }

  release(numbers: readonly number[]): void {
    for (const number of numbers) this.held.delete(number);
  }

  private decode(wire: Wire, named: Map<string, Value>): Value {
    if (typeof wire === 'string' || typeof wire === 'number') return wire;
    if (!Array.isArray(wire)) return NONE;
    switch (wire[0]) {
      case 'number':
        return BigInt(wire[1]);
      case 'float':
        return new Float(Number(wire[1]));
      case 'again':
        return named.get(wire[1])!;
      case 'reference': {
        const interpreter = interpreterOf(this.editor);
        return this.held.get(wire[1]) ?? scopeOf(interpreter, interpreter.frame, SCOPES[wire[1]])!;
      }
      case 'dict': {
        const dict = new Dict();
        named.set(wire[1], dict);
        for (const [key, item] of wire[2]) dict.entries.set(key, this.decode(item, named));
        return dict;
      }
      case 'list':
      case 'tuple': {
        const items: Value[] = [];
        const sequence = wire[0] === 'list' ? new List(items) : new Tuple(items);
        named.set(wire[1], sequence);
        for (const item of wire[2]) items.push(this.decode(item, named));
        return sequence;
      }
      default:
        return NONE;
    }
  }
}
