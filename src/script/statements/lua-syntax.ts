// The little of Lua that mappings for vscode-neovim are written in: calls of that extension's `action()` and `call()`,
// whose arguments are constants, tables, `vim.fn` calls and sums or joins of those.
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { asInteger, asString } from '../../values/convert';
import { Dict, FALSE, Float, List, NULL, TRUE, type Value } from '../../values/value';

type Expression = (editor: Editor) => Value;

export interface LuaCall {
  readonly waits: boolean;
  readonly args: readonly Expression[];
}

const TOKEN = /[ \t]*(?:--.*|('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\[\[.*?\]\]|\d+(?:\.\d+)?|\w+|\.\.|[^ \t]))/g;
const MODULE = /^['"]vscode(-neovim)?['"]$/;
const CONSTANTS = new Map<Bytes, Value>([
  ['true', TRUE],
  ['false', FALSE],
  ['nil', NULL],
]);
const ESCAPES: Readonly<Record<string, Bytes>> = { n: '\n', r: '\r', t: '\t', '\\': '\\', "'": "'", '"': '"' };
const MOST_TOKENS = 500;

class NotUnderstood extends Error {}

function refuse(): never {
  throw new NotUnderstood();
}

class LuaReader {
  /** The local names that hold the module. */
  private readonly modules = new Set<Bytes>();

  constructor(private readonly tokens: Bytes[]) {}

  statements(): LuaCall[] {
    const calls: LuaCall[] = [];
    while (this.tokens.length > 0) {
      if (this.take(';')) continue;
      if (this.take('local')) {
        const name = this.next();
        this.expect('=');
        this.module();
        this.modules.add(name);
        continue;
      }
      this.module();
      this.expect('.');
      const waits = this.take('call') || (this.expect('action'), false);
      calls.push({ waits, args: this.arguments() });
    }
    return calls;
  }

  private module(): void {
    if (this.modules.has(this.tokens[0])) return void this.next();
    this.expect('require');
    const isInParentheses = this.take('(');
    if (!MODULE.test(this.next())) refuse();
    if (isInParentheses) this.expect(')');
  }

  private arguments(): Expression[] {
    if (!this.take('(')) return /^['"{]/.test(this.tokens[0]) ? [this.operand()] : refuse();
    return this.listTo(')', () => this.expression());
  }

  private expression(): Expression {
    const left = this.sum();
    if (!this.take('..')) return left;
    const right = this.expression();
    return (editor) => asString(left(editor)) + asString(right(editor));
  }

  private sum(): Expression {
    let total = this.operand();
    while (this.tokens[0] === '+' || this.tokens[0] === '-') {
      const [left, sign, right] = [total, this.next() === '+' ? 1 : -1, this.operand()];
      total = (editor) => asInteger(left(editor)) + sign * asInteger(right(editor));
    }
    return total;
  }

  private operand(): Expression {
    const token = this.next();
    if (token === '{') return this.table();
    if (token === 'vim') return this.fromVim();
    const value = token === '-' ? constantOf(`-${this.next()}`) : constantOf(token);
    return () => value;
  }

  /** `vim.fn.name(...)`, `vim.v.name` or `vim.g.name`. */
  private fromVim(): Expression {
    const [scope, name] = [0, 1].map(() => (this.expect('.'), this.next()));
    if (!/^\w+$/.test(name)) refuse();
    if (scope === 'v' || scope === 'g') return ({ script }) => script.evaluate(`get(${scope}:, '${name}', v:null)`);
    const args = scope === 'fn' ? this.arguments() : refuse();
    return (editor) =>
      editor.script.call(
        name,
        args.map((each) => each(editor)),
      );
  }

  private table(): Expression {
    const fields = this.listTo('}', () => [this.key(), this.expression()] as const);
    if (fields.every(([key]) => key === undefined)) return (editor) => new List(fields.map(([, item]) => item(editor)));
    if (fields.some(([key]) => key === undefined)) refuse();
    return (editor) => new Dict(new Map(fields.map(([key, item]) => [key!, item(editor)])));
  }

  private key(): Bytes | undefined {
    const isQuoted = this.take('[');
    if (!isQuoted && this.tokens[1] !== '=') return undefined;
    const key = isQuoted ? asString(constantOf(this.next())) : this.next();
    if (isQuoted) this.expect(']');
    this.expect('=');
    return key;
  }

  private listTo<Item>(end: Bytes, read: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.take(end)) {
      items.push(read());
      if (this.tokens[0] !== end) this.expect(',');
    }
    return items;
  }

  private next(): Bytes {
    return this.tokens.shift() ?? refuse();
  }

  private take(token: Bytes): boolean {
    return this.tokens[0] === token && this.next() === token;
  }

  private expect(token: Bytes): void {
    if (!this.take(token)) refuse();
  }
}

function constantOf(token: Bytes): Value {
  if (/^-?\d{1,15}$/.test(token)) return Number(token);
  if (/^-?\d+\.\d+$/.test(token)) return new Float(Number(token));
  if (token.startsWith('[[')) return token.slice(2, -2);
  if (/^['"]./.test(token)) return token.slice(1, -1).replace(/\\(.)/g, (_, char) => ESCAPES[char] ?? refuse());
  return CONSTANTS.get(token) ?? refuse();
}

/** Undefined for any other Lua. */
export function readLuaCalls(code: Bytes): LuaCall[] | undefined {
  const tokens = [...code.matchAll(TOKEN)].flatMap(([, token]) => token ?? []);
  try {
    return tokens.length === 0 || tokens.length > MOST_TOKENS ? undefined : new LuaReader(tokens).statements();
  } catch (error) {
    if (error instanceof NotUnderstood) return undefined;
    throw error;
  }
}
