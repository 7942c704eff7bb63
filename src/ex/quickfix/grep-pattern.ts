// Reads a `grep` command line that names no file, which the engine then answers from the workspace's files.
import type { Bytes } from '../../text/bytes';

/** Flags that choose the syntax or the case, or that a search of every file implies, and one word, which may be quoted. */
const ONE_PATTERN =
  /^((?:-[iwFErRnHI]+[ \t]+)*)(?:(?:-e|--)[ \t]+|(?!-))(?:'([^']*)'|"((?:[^"\\$`]|\\.|\$(?="))*)"|((?:[^ \t'"\\`<>;&]|\\.)+))[ \t]*$/;

const BRACKETS = /\[\^?\]?(?:\[:\w+:\]|[^\]])*\]/.source;
const PIECE = new RegExp(`${BRACKETS}|\\\\.|.`, 'gs');

/** What differs between grep's two syntaxes and Vim's `\m` and `\v`. */
function translate(piece: Bytes, isExtended: boolean): Bytes {
  if (piece === '\\b') return isExtended ? '%(<|>)' : '\\%(\\<\\|\\>\\)';
  if (piece.length > 2) return piece.replaceAll('\\', '\\\\');
  if (isExtended && (piece === '\\<' || piece === '\\>')) return piece[1];
  if (piece.length === 1) return (isExtended ? '~<>=@%&' : '~').includes(piece) ? `\\${piece}` : piece;
  if (!isExtended && piece === '\\}') return '}';
  return (isExtended ? /[wWsS1-9]|\W/ : /[wWsS1-9(){|+?<>.*[\]^$\\]/).test(piece[1])
    ? piece
    : translate(piece[1], isExtended);
}

/** The Vim pattern that finds the same lines. Undefined for a command line that asks for more than that. */
export function patternOfGrep(argument: Bytes): Bytes | undefined {
  const [, flags, single, double, bare] = ONE_PATTERN.exec(argument.replaceAll('\\|', '|')) ?? [];
  const text = single ?? double?.replace(/\\([$`"\\])/g, '$1') ?? bare?.replace(/\\(.)/g, '$1');
  if (!text) return undefined;
  const isExtended = flags.includes('E');
  const body = flags.includes('F')
    ? `\\V${text.replaceAll('\\', '\\\\')}`
    : (isExtended ? '\\v' : '') + text.replace(PIECE, (piece) => translate(piece, isExtended));
  return `${flags.includes('i') ? '\\c' : '\\C'}\\m${flags.includes('w') ? `\\<\\%(${body}\\m\\)\\>` : body}`;
}
