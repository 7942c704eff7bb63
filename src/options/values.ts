// Option values are plain typed properties. Reading one gives the value in effect, also for a global-local option.
import type { OptionScope } from './option';
import { OPTIONS } from './table';

type Table = typeof OPTIONS;
export type OptionName = keyof Table;

type ValuesOf<Scope> = {
  [Name in OptionName as Table[Name]['scope'] extends Scope ? Name : never]: Table[Name]['initial'];
};

/** The global value of every option, local ones too. */
export type GlobalOptions = ValuesOf<OptionScope>;
export type BufferOptions = ValuesOf<'buffer' | 'global-buffer'>;
export type WindowOptions = ValuesOf<'window' | 'global-window'>;

export function createGlobalOptions(): GlobalOptions {
  return Object.fromEntries(Object.entries(OPTIONS).map(([name, { initial }]) => [name, initial])) as GlobalOptions;
}

function copyLocal(global: GlobalOptions, kind: string): unknown {
  return Object.fromEntries(
    Object.entries(global).filter(([name]) => OPTIONS[name as OptionName].scope.endsWith(kind)),
  );
}

export const createBufferOptions = (global: GlobalOptions) => copyLocal(global, 'buffer') as BufferOptions;
export const createWindowOptions = (global: GlobalOptions) => copyLocal(global, 'window') as WindowOptions;
