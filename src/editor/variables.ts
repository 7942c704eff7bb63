import { Dict, type Value } from '../values/value';

/** The g: and v: scopes. */
export class Variables {
  readonly global = new Dict();
  private readonly vim = new Map<string, Value>();

  /** A v: variable, by its name without the prefix. */
  get(name: string): Value {
    return this.vim.get(name) ?? '';
  }

  set(name: string, value: Value): void {
    this.vim.set(name, value);
  }
}
