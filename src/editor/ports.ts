// The calls that go up the layers; `engine/` wires them once. Any of them can run any script, so afterwards check
// that the buffer and the window still exist.
import type { Bytes } from '../text/bytes';
import type { LineRange } from '../text/position';
import type { Dict, Funcref, Value } from '../values/value';
import type { CursorsPort } from './cursors';
import type { CommandLineRequest } from './modes/command-line';

/** Where something was defined: the script's number (0 for none) and its line. */
export interface ScriptOrigin {
  readonly script: number;
  readonly line: number;
  /** How many times the script had been sourced. */
  readonly sourcing?: number;
  /** Whether it is written in Vim9 script. The default is the dialect of the script. */
  readonly isVim9?: boolean;
}

export interface RunOptions {
  /** What errors and `<stack>` call the commands: `BufEnter Autocommands for "*"`. */
  readonly label?: Bytes;
  /** The user typed them, so errors don't repeat them. */
  readonly typed?: boolean;
  /** Asks for a further line, for an open `:if`, a `:function` or `:append`. `depth` counts the open blocks. */
  readonly nextLine?: (depth: number) => Bytes | undefined;
}

/** The text that ex commands work on: lines that they name, lines at the cursor, any that a script likes, or none. */
export type Reach = 'named lines' | 'cursor' | 'unknown' | 'none';

/** One command of a command line, taken apart for completion and previews. Nothing in it has run. */
export interface CommandOutline {
  /** Where its name starts and ends, past any modifiers and range. */
  readonly nameStart: number;
  readonly nameEnd: number;
  /** The full name; undefined if there is no such command. */
  readonly name: Bytes | undefined;
  readonly bang: boolean;
  readonly argumentStart: number;
  /** A type of `getcompletion()`, or `custom,Func` or `customlist,Func`. */
  readonly completes: string | undefined;
  /** That of the whole line. */
  readonly reach: Reach;
  /** Works out the range with no side effect. Undefined if it is invalid. */
  range(): LineRange | undefined;
}

export interface CommandPort {
  /**
   * Runs ex commands, which `|` and line feeds separate, and reports their errors. Returns false if one failed.
   * With an `origin` they run in that script and outside any function; without, in the current scope.
   */
  run(commands: Bytes, origin?: ScriptOrigin, options?: RunOptions): boolean;
  /** Runs a file as `:source` does. Returns false if it can't be read. */
  source(path: Bytes): boolean;
  /** Runs lines as a script that has a name and no file. */
  sourceLines(name: Bytes, lines: readonly Bytes[]): void;
  /** The last command of a line that may be unfinished. */
  outline(line: Bytes): CommandOutline;
  /** The built-in command that a name or an abbreviation means. */
  fullName(typed: Bytes): Bytes | undefined;
  /** The lines of a list of addresses, worked out with no side effect. Throws if one can't be. */
  addresses(list: Bytes): number[];
  /** The full names of the built-in commands. */
  names(): Bytes[];
}

/** A function, resolved once to be called many times. It may keep `args`. */
export type Callable = (args: Value[], self?: Dict) => Value;

export interface ScriptPort {
  /** Whether the running code is Vim9 script. */
  readonly isVim9: boolean;
  /** The keys of `:normal` are no Vim9 script, even where the command is. */
  asLegacy(work: () => void): void;
  /** The name by which any script can call the function that the running one calls `name`. */
  qualify(name: Bytes): Bytes;
  /** The script and line that are running. */
  origin(): ScriptOrigin;
  /** The full path of a script, by its number. */
  scriptPath(script: number): Bytes | undefined;
  /** For each script, the time that sourcing it has taken, without that of the scripts that it sourced. */
  loadTimes(): { path: Bytes; milliseconds: number }[];
  /** Throws the expression's error. `origin` gives it its `s:` scope, and takes it outside any function. */
  evaluate(expression: Bytes, origin?: ScriptOrigin): Value;
  call(callee: Funcref | Bytes, args: readonly Value[], self?: Dict): Value;
  callable(callee: Funcref | Bytes): Callable;
  /** As `function()` does: resolves `s:`, so that the result works from any script. Throws E700. */
  funcref(name: Bytes): Funcref;
  /** How many arguments it takes, after any that a partial supplies. */
  arity(funcref: Funcref): { required: number; optional: number; varargs: boolean };
  /** Runs `work` when the current function ends, as `:defer` does. Throws E193 outside one. */
  defer(work: () => void): void;
  /** Runs what every running function has deferred, before the editor exits. */
  runAllDeferred(): void;
  /**
   * For `map()` and its like. `apply` calls a Funcref with the key and the item, or evaluates a String with `v:key`
   * and `v:val`. Stop when `messages.failed` is set after a call.
   */
  withItemCallback<Result>(callback: Value, work: (apply: (key: Value, item: Value) => Value) => Result): Result;
  /**
   * Runs a timer's or a job's callback apart from any script that is waiting: outside its `:try` and `:silent`.
   * Reports every error and exception, and returns false after one.
   */
  isolated(work: () => void): boolean;
  /** The text of `<sfile>`, `<stack>`, `<script>`, `<slnum>`, `<sflnum>` or `<SID>`. Throws when there is none. */
  expandSpecial(name: 'sfile' | 'stack' | 'script' | 'slnum' | 'sflnum' | 'SID'): Bytes;
  /** For completion: the names of the functions, built-in ones too, or of the variables in reach. */
  names(kind: 'functions' | 'user functions' | 'variables'): Bytes[];
}

export interface KeyPort {
  /** Runs keys as `:normal` does. */
  runNormal(keys: Bytes, options: { remap: boolean }): void;
  /** Reads a line as `input()` does. Undefined if the user cancels. */
  readLine(request: CommandLineRequest | Bytes): Bytes | undefined;
  /** Reads and runs one Normal mode command. */
  runCommand(): void;
  /** What `mode(1)` gives. */
  modeName(): Bytes;
  runExMode(kind: 'plain' | 'improved'): void;
}

export interface Ports {
  readonly commands: CommandPort;
  readonly script: ScriptPort;
  readonly keys: KeyPort;
  readonly cursors: CursorsPort;
}
