// The calls that go up the layers; `engine/` wires them once. Any of them can run any script, so afterwards check
// that the buffer and the window still exist.
import type { Bytes } from '../text/bytes';
import type { Dict, Funcref, Value } from '../values/value';

/** Where something was defined: the script's number (0 for none) and its line. */
export interface ScriptOrigin {
  readonly script: number;
  readonly line: number;
}

export interface CommandPort {
  /** Runs ex commands, which `|` and line feeds separate, and reports their errors. */
  run(commands: Bytes, origin?: ScriptOrigin): void;
  /** Runs a file as `:source` does. Returns false if it can't be read. */
  source(path: Bytes): boolean;
}

export interface ScriptPort {
  /** The script and line that are running. */
  origin(): ScriptOrigin;
  /** Throws the expression's error. `origin` gives it its `s:` scope. */
  evaluate(expression: Bytes, origin?: ScriptOrigin): Value;
  call(callee: Funcref | Bytes, args: readonly Value[], self?: Dict): Value;
}

export interface KeyPort {
  /** Runs keys as `:normal` does. */
  runNormal(keys: Bytes, options: { remap: boolean }): void;
  /** Reads a line as `input()` does. Undefined if the user cancels. */
  readLine(prompt: Bytes): Bytes | undefined;
}

export interface Ports {
  readonly commands: CommandPort;
  readonly script: ScriptPort;
  readonly keys: KeyPort;
}
