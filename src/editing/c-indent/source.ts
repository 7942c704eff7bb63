// Lines of C-like code with their comments and strings blanked out, and the phrases that can be told from one line.
import type { TextBuffer } from '../../editor/buffers/buffer';
import { trimBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';

interface MaskedLine {
  /** As long as the line. A comment is spaces, and a string is quotes. */
  readonly code: Bytes;
  /** Where a block comment starts that the line leaves open; -1 if it was open before. */
  readonly openComment?: number;
  /** Where a `//` comment starts. */
  readonly lineComment?: number;
  /** What will end a raw string of C++ that the line leaves open. */
  readonly rawStringEnd?: Bytes;
}

const HIDDEN =
  /\/\*.*?\*\/|(\/\*).*|(\/\/).*|(?<=\b(?:u8?|[UL])?)R"([^ ()\\"]{0,16})\((?:.*?\)\3"|(.*))|"(?:\\.|[^"\\])*"|(?<=[(,=] ?)\/(?:\\.|\[[^\]]*\]|[^/\\[])+\/|'(?:\\.\d*|[^'\\])'|'[^'"]*[{}()[\];:][^'"]*'(?![^ ,;)\]])/g;

export function maskLine(text: Bytes, startsInComment = false, openRawEnd?: Bytes): MaskedLine {
  const closer = startsInComment ? '*/' : (openRawEnd ?? '');
  if (!text.includes(closer))
    return { code: ' '.repeat(text.length), openComment: startsInComment ? -1 : undefined, rawStringEnd: openRawEnd };
  const from = text.indexOf(closer) + closer.length;
  let openComment: number | undefined;
  let lineComment: number | undefined;
  let rawStringEnd: Bytes | undefined;
  const mask = (piece: Bytes, open: unknown, slashes: unknown, delimiter: Bytes, rawRest: unknown, at: number) => {
    if (open) openComment = from + at;
    if (slashes) lineComment = from + at;
    if (rawRest !== undefined) rawStringEnd = `)${delimiter}"`;
    return (/^\/[*/]/.test(piece) ? ' ' : '"').repeat(piece.length);
  };
  const code = (startsInComment ? ' ' : '"').repeat(from) + text.slice(from).replace(HIDDEN, mask);
  return { code, openComment, lineComment, rawStringEnd };
}

export const bareCode = (text: Bytes): Bytes => trimBlanks(maskLine(text).code);

export interface Label {
  readonly kind: 'case' | 'scope' | 'jump';
  /** With the colon. */
  readonly length: number;
}

/** The label that `code` starts with. */
export function labelOf({ options }: TextBuffer, code: Bytes): Label | undefined {
  const caseLabel = /^(?:case\b(?:::|[^:])*|default[ \t]*):(?!:)/.exec(code);
  if (caseLabel) return { kind: 'case', length: caseLabel[0].length };
  const [label, name] = /^([\w\x80-\xff]+(?: \w+)?)[ \t]*:(?!:)/.exec(code) ?? [];
  if (label === undefined) return undefined;
  if (options.cinscopedecls.split(',').includes(name)) return { kind: 'scope', length: label.length };
  return name.includes(' ') ? undefined : { kind: 'jump', length: label.length };
}

/** Whether the lines from `line` start like a function's head: a parameter list that nothing follows. */
export function isFunctionHead(buffer: TextBuffer, line: number): boolean {
  let code = bareCode(buffer.line(line));
  for (let next = line + 1; code.endsWith(',') && next <= buffer.lineCount && next < line + 30; next++) {
    code += bareCode(buffer.line(next));
  }
  return /^(?!#)(?:::|[^(;"':])*\([^;"']*\)$/.test(code);
}
