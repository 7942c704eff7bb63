// What the parser makes of an expression.
import type { Bytes } from '../../text/bytes';
import type { VimError } from '../../text/errors';
import type { Comparison } from '../../values/compare';
import type { Value } from '../../values/value';
import type { FunctionSyntax } from '../vim9/signature';
import type { TypeSyntax } from '../vim9/type-syntax';

/** A name as written, or the pieces of one with curly braces. */
export type Name = Bytes | readonly (Bytes | Expression)[];

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '..' | '<<' | '>>';

export interface OptionReference {
  readonly kind: 'option';
  readonly name: Bytes;
  readonly scope: 'local' | 'global' | undefined;
}

export interface Member {
  readonly kind: 'member';
  readonly base: Expression;
  readonly key: Bytes;
  /** The operand after the dot, for when `base` is no Dict and the dot concatenates. Absent where it never does. */
  readonly asOperand: (() => Expression) | undefined;
  /** The source from the key on, for errors. */
  readonly text?: Bytes;
  /** For a generic method. */
  readonly typeArguments?: readonly TypeSyntax[];
}

export interface Comparing {
  readonly kind: 'compare';
  readonly operator: Comparison | '=~' | '!~';
  /** Undefined leaves it to 'ignorecase'. */
  readonly ignoreCase: boolean | undefined;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Arithmetic {
  readonly kind: 'arithmetic';
  readonly operator: ArithmeticOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Call {
  readonly kind: 'call';
  readonly callee: Expression;
  readonly args: readonly Expression[];
  /** The value before `->`. */
  readonly base: Expression | undefined;
  /** The source from the function's name on, for errors. */
  readonly text: Bytes;
}

export interface Lambda {
  readonly kind: 'lambda';
  readonly parameters: readonly Bytes[];
  readonly body: Expression;
  readonly text: Bytes;
}

export interface Variable {
  readonly kind: 'variable';
  readonly name: Name;
  /** It is a parameter of a lambda around it, and so hides a builtin function. */
  readonly isParameter?: boolean;
  /** For a generic function. */
  readonly typeArguments?: readonly TypeSyntax[];
}

export interface Slice {
  readonly kind: 'slice';
  readonly base: Expression;
  readonly from: Expression | undefined;
  readonly to: Expression | undefined;
}

/** In Vim9 script an expression can span lines. `line` is set on what is not on the first. */
export type Expression = Node & { readonly line?: number };

type Node =
  | { readonly kind: 'cast'; readonly type: TypeSyntax; readonly operand: Expression }
  | { readonly kind: 'closure'; readonly syntax: FunctionSyntax }
  | { readonly kind: 'constant'; readonly value: Value }
  | { readonly kind: 'blob'; readonly bytes: readonly number[] }
  | { readonly kind: 'list' | 'tuple'; readonly items: readonly Expression[] }
  | { readonly kind: 'dict'; readonly entries: readonly (readonly [Expression, Expression])[] }
  | { readonly kind: 'interpolation'; readonly parts: readonly (Bytes | Expression)[] }
  | { readonly kind: 'environment' | 'register'; readonly name: Bytes }
  | { readonly kind: 'unary'; readonly operator: '!' | '-' | '+'; readonly operand: Expression }
  | { readonly kind: 'and' | 'or' | 'default'; readonly left: Expression; readonly right: Expression }
  | { readonly kind: 'choice'; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
  | { readonly kind: 'index'; readonly base: Expression; readonly index: Expression }
  /** Around a sum with a `member` in it: completes any concatenation that the dot turned out to be. */
  | { readonly kind: 'settle'; readonly sum: Expression }
  /** A syntax error, which is only given when it is reached. */
  | { readonly kind: 'invalid'; readonly errors: readonly VimError[]; readonly before?: readonly Expression[] }
  | Variable
  | OptionReference
  | Member
  | Slice
  | Comparing
  | Arithmetic
  | Call
  | Lambda;

/** Thrown inside the parsers. Vim often gives one error for the cause and another for the construct around it. */
export class SyntaxFailure {
  readonly errors: VimError[];
  constructor(
    error: VimError,
    /** It says only that the expression is invalid, and gives way to any other error. */
    readonly isVague = false,
  ) {
    this.errors = [error];
  }
}
