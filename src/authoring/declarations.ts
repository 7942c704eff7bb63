// What a script defines, as its outline shows it.
import type { Bytes } from '../text/bytes';

// prettier-ignore
export type DeclarationKind =
  'function' | 'method' | 'class' | 'interface' | 'enum' | 'value' | 'field' | 'type' | 'variable' | 'command' | 'import';

export interface Declaration {
  readonly kind: DeclarationKind;
  /** As it is written. */
  readonly name: Bytes;
  /** Lines count from 1. */
  readonly first: number;
  last: number;
  readonly children: Declaration[];
  /** For an import: the script, as it is written. */
  readonly source?: Bytes;
}

/** One spelling for each name: `<SID>Name` is `s:Name`, and `g:Name` is `Name`. So is `s:Name` in Vim9 script. */
export const plainName = (name: Bytes, isVim9: boolean): Bytes =>
  name.replace(/^<[sS][iI][dD]>/, 's:').replace(isVim9 ? /^[gs]:/ : /^[gl]:/, '');

export const flatten = (declarations: readonly Declaration[]): Declaration[] =>
  declarations.flatMap((declaration) => [declaration, ...flatten(declaration.children)]);

const isSeenFromOutside = ({ kind, name }: Declaration): boolean => kind !== 'variable' || /^[gsbwt]:/.test(name);

/** Those that code on `line` can name, the nearest first: a function's variables are seen only from within it. */
export function inReach(declarations: readonly Declaration[], line: number): Declaration[] {
  const holds = ({ first, last }: Declaration) => first <= line && line <= last;
  const around = declarations.filter(holds).flatMap(({ children }) => inReach(children, line));
  const elsewhere = declarations.filter((each) => !holds(each)).flatMap(({ children }) => flatten(children));
  return [...around, ...declarations, ...elsewhere.filter(isSeenFromOutside)];
}
