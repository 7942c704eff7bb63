// Values as text.
import type { Bytes } from '../text/bytes';
import { vimError } from '../text/errors';
import { NULL_CLASS, NULL_OBJECT, TypeAlias, VimClass, VimObject } from './classes';
import { asString } from './convert';
import { Blob, Dict, Funcref, List, NONE, plainValue, Special, Tuple, type Value } from './value';

const MAX_DEPTH = 100;

export const quote = (text: Bytes): Bytes => `'${text.includes("'") ? text.replaceAll("'", "''") : text}'`;

/** Vim9 script says `true` for `v:true`. */
export const vim9Name = (special: Special): Bytes => (special === NONE ? special.name : special.name.slice(2));

function showBlob({ bytes }: Blob): Bytes {
  const pairs = bytes.map((byte, index) => {
    const digits = '0123456789ABCDEF'[byte >> 4] + '0123456789ABCDEF'[byte & 15];
    return index > 0 && index % 4 === 0 ? `.${digits}` : digits;
  });
  return `0z${pairs.join('')}`;
}

class Writer {
  private readonly seen = new Set<Value>();
  private depth = 0;

  /** `:echo` abbreviates a container the second time it meets it; `string()` only one that holds itself. */
  constructor(
    private readonly repeatsContainers: boolean,
    private readonly isVim9: boolean,
  ) {}

  write(value: Value): Bytes {
    if (typeof value === 'string') return quote(value);
    if (typeof value !== 'object') return `${value}`;
    if (value instanceof List) return this.nested(value, '[...]', () => `[${this.items(value.items)}]`);
    if (value instanceof Dict) return this.nested(value, '{...}', () => `{${this.entries(value)}}`);
    if (value instanceof Tuple) {
      return this.nested(value, '(...)', () => `(${this.items(value.items)}${value.items.length === 1 ? ', ' : ''})`);
    }
    if (value instanceof Funcref) return this.funcref(value);
    if (value instanceof Special && this.isVim9) return vim9Name(value);
    if (value instanceof VimObject) return this.object(value);
    if (value instanceof VimClass) return value === NULL_CLASS ? 'class [unknown]' : `${value.kind} ${value.name}`;
    if (value instanceof TypeAlias) return value.name;
    return value instanceof Blob ? showBlob(value) : asString(value);
  }

  private object(object: VimObject): Bytes {
    const { of, fields } = object;
    if (object === NULL_OBJECT) return 'object of [unknown]';
    const own = object.ask('string');
    if (own !== undefined) return asString(own);
    const heading = of.kind === 'enum' ? `enum ${of.name}.${asString(fields[0])}` : `object of ${of.name}`;
    // `:echo` quotes no String that is a member of the object itself.
    const write = (field: Value) =>
      typeof field === 'string' && !this.repeatsContainers && this.depth === 1 ? field : this.write(field);
    const members = () =>
      Array.from(of.fields.values(), ({ name, index }) => `${name}: ${write(plainValue(fields[index]))}`);
    return `${heading} ${this.nested(object, '{...}', () => `{${members().join(', ')}}`)}`;
  }

  private items(items: readonly Value[]): Bytes {
    return items.map((item) => this.write(item)).join(', ');
  }

  private entries(dict: Dict): Bytes {
    return Array.from(dict.listed(), ([key, item]) => `${quote(key)}: ${this.write(item)}`).join(', ');
  }

  private funcref(funcref: Funcref): Bytes {
    const name = funcref.publicName();
    const parts = [quote(funcref.body && /^[A-Z]/.test(name) ? `g:${name}` : name)];
    if (funcref.args.length > 0) parts.push(`[${this.items(funcref.args)}]`);
    if (funcref.self) parts.push(this.write(funcref.self));
    return `function(${parts.join(', ')})`;
  }

  private nested(container: List | Tuple | Dict | VimObject, abbreviation: Bytes, write: () => Bytes): Bytes {
    const size =
      container instanceof Dict ? container.entries.size : container instanceof VimObject ? 1 : container.items.length;
    if (size > 0 && this.seen.has(container)) return abbreviation;
    if (++this.depth > MAX_DEPTH) throw vimError('E724');
    this.seen.add(container);
    const text = write();
    if (this.repeatsContainers) this.seen.delete(container);
    this.depth--;
    return text;
  }
}

/** What `string()` gives. */
export function show(value: Value, isVim9 = false): Bytes {
  if (typeof value === 'object') return new Writer(true, isVim9).write(value);
  return typeof value === 'string' ? quote(value) : `${value}`;
}

/** What `:echo` shows, and what `join()` and `%s` make of an item. */
export function display(value: Value, isVim9 = false): Bytes {
  if (typeof value !== 'object') return `${value}`;
  return value instanceof Funcref && !value.isPartial ? value.publicName() : new Writer(false, isVim9).write(value);
}
