// Joining the closures of a function or a loop that runs often into one JavaScript function, which V8 optimises as a whole.
// A closure may carry a template that does the same. One without is called from the generated code, so any can be left out.
// Only the templates' own text and integers become source. Every other value, a script's text above all, is a constant
// that the code gets as an argument. No compiler checks a template, so each needs a form in `hot-code.test.ts`.
import { type Frame, NEXT, type Run } from '../runtime/frame';
import type { Interpreter } from '../runtime/interpreter';

/** V8 doesn't optimise a huge function. Past this many closures, or this deep, they are called. */
const MOST_INLINED = 500;
const MOST_DEPTH = 150;
/** With more, as in a huge List or body, nothing is generated. */
const MOST_CONSTANTS = 2000;
/** V8 does less for a function that never returns. */
const ROUNDS_AT_ONCE = 64;
const CALL = '(frame)';

/** One JavaScript expression, which sees `frame`. */
export class Source {
  constructor(
    readonly texts: readonly string[],
    readonly parts: readonly unknown[],
  ) {}
}

class Temporary {}

type Code<Result = unknown> = ((frame: Frame) => Result) & { source?: () => Source | undefined };

/** `${closure}(frame)` becomes the closure's template. An array becomes its items, with commas between them. */
export const js = (texts: TemplateStringsArray, ...parts: unknown[]): Source => new Source(texts, parts);

/** Gives a new closure its template, which is only made when the code is hot. */
export function inline<Result>(code: Code<Result>, source: Code['source']): (frame: Frame) => Result {
  code.source = source;
  return code;
}

export const joined = (parts: readonly unknown[], operator: '+' | '||'): Source =>
  new Source(['', ...parts.map((_, index) => (index < parts.length - 1 ? ` ${operator} ` : ''))], parts);

export const called = (code: Code): Source => js`${code}(frame)`;

/** Evaluates each of `codes` once, in order, so that `use` can name their values freely. */
export function withValues(codes: readonly (Code | Source)[], use: (...values: Temporary[]) => Source): Source {
  const values = codes.map(() => new Temporary());
  const steps = codes.map((code, index) => js`${values[index]} = ${code instanceof Source ? code : called(code)}`);
  return js`${[...steps, use(...values)]}`;
}

class Writer {
  readonly constants = new Map<unknown, string>();
  readonly temporaries = new Map<unknown, string>();
  private inlined = 0;

  write({ texts, parts }: Source, depth = 0): string {
    let written = texts[0];
    parts.forEach((part, index) => {
      const after = texts[index + 1];
      const source =
        after.startsWith(CALL) && depth < MOST_DEPTH && ++this.inlined <= MOST_INLINED
          ? (part as Code).source?.()
          : undefined;
      written += source ? this.part(source, depth) + after.slice(CALL.length) : this.part(part, depth) + after;
    });
    return written;
  }

  private part(part: unknown, depth: number): string {
    if (part instanceof Source) return `(${this.write(part, depth + 1)})`;
    if (Array.isArray(part)) return part.map((each) => this.part(each, depth)).join(', ');
    if (part === undefined || Number.isSafeInteger(part)) return `(${part})`;
    const [names, letter] = part instanceof Temporary ? [this.temporaries, 't'] : [this.constants, 'k'];
    if (!names.has(part)) names.set(part, `${letter}${names.size}`);
    return names.get(part)!;
  }
}

/** V8 would share what it learns between two functions with the same source. */
let serial = 0;

/** Undefined where making code from text is forbidden, or the stack is full. */
function generate(code: Run, repeats: boolean): Run | undefined {
  try {
    const writer = new Writer();
    const result = writer.write(called(code));
    const { constants, temporaries } = writer;
    if (constants.size > MOST_CONSTANTS) return undefined;
    const variables = [...temporaries.values()].map((name) => `let ${name};`).join('');
    const statements = repeats
      ? `let outcome, left = ${ROUNDS_AT_ONCE}; do outcome = ${result}; while (outcome === ${NEXT} && --left > 0); return outcome;`
      : `return ${result};`;
    // In parentheses it is compiled now, and not at its first call.
    const body = `'use strict'; return (function hot${++serial}(frame) { ${variables} ${statements} });`;
    return new Function(...constants.values(), body)(...constants.keys());
  } catch (error) {
    if (error instanceof EvalError || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Its `run` counts, and then gives way to generated code. The two keep their state in the frame, so a loop can change over. */
export class HotCode {
  run: Run;

  /** The generated code of a loop's round goes on to further rounds, for as long as they end with `NEXT`. */
  constructor(interpreter: Interpreter, code: Run, kind: 'function' | 'round') {
    let runs = 0;
    this.run = (frame) => {
      if (runs++ < interpreter.runsBeforeHot) return code(frame);
      this.run = generate(code, kind === 'round') ?? code;
      return this.run(frame);
    };
  }
}
