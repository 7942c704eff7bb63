// The format of 'statusline' (:help 'statusline'). Whatever is malformed is dropped, and never an error.
import type { Bytes } from '../../text/bytes';

export interface Width {
  readonly leftAligned: boolean;
  readonly zeroPadded: boolean;
  readonly least: number;
  readonly most: number;
}

export type FormatNode =
  | { readonly kind: 'text'; readonly text: Bytes }
  /** `%=` and `%<`. */
  | { readonly kind: 'separator' | 'truncation' }
  /** Undefined goes back to the status line's own colours. */
  | { readonly kind: 'highlight'; readonly group: Bytes | undefined }
  | { readonly kind: 'item'; readonly letter: string; readonly width: Width }
  /** The result of a `%{% %}` is a format itself. */
  | { readonly kind: 'expression'; readonly source: Bytes; readonly givesFormat: boolean; readonly width: Width }
  | { readonly kind: 'group'; readonly nodes: FormatNode[]; readonly width: Width };

const WIDEST_PADDING = 50;
const ITEM = /%(0?)(-?)(0?)(\d*)(?:\.(\d*))?([^]?)/y;

export function parseFormat(format: Bytes): FormatNode[] {
  const top: FormatNode[] = [];
  const open = [top];
  let at = 0;
  const readUntil = (end: string): Bytes | undefined => {
    const index = format.indexOf(end, at);
    const text = index < 0 ? undefined : format.slice(at, index);
    at = index < 0 ? format.length : index + end.length;
    return text;
  };
  while (at < format.length) {
    const nodes = open[open.length - 1];
    const percent = (format + '%').indexOf('%', at);
    if (percent > at) nodes.push({ kind: 'text', text: format.slice(at, percent) });
    if (percent === format.length) break;
    ITEM.lastIndex = percent;
    const [whole, zero, minus, , least, most, letter] = ITEM.exec(format)!;
    at = percent + whole.length;
    const width: Width = {
      leftAligned: minus !== '',
      zeroPadded: zero !== '',
      least: Math.min(Number(least), WIDEST_PADDING),
      most: most ? Number(most) || WIDEST_PADDING : Infinity,
    };
    if (letter === '%') nodes.push({ kind: 'text', text: '%' });
    else if (letter === '=' || letter === '<') nodes.push({ kind: letter === '=' ? 'separator' : 'truncation' });
    else if (letter === '*')
      nodes.push({ kind: 'highlight', group: width.least ? `User${width.least > 9 ? 1 : width.least}` : undefined });
    else if (letter === '#') nodes.push({ kind: 'highlight', group: readUntil('#') });
    else if (letter === '(') nodes.push({ kind: 'group', nodes: open[open.push([]) - 1], width });
    else if (letter === ')') open.length = Math.max(open.length - 1, 1);
    else if (letter === '{') {
      const givesFormat = format[at] === '%';
      if (givesFormat) at++;
      const source = readUntil(givesFormat ? '%}' : '}');
      if (source !== undefined) nodes.push({ kind: 'expression', source, givesFormat, width });
    } else nodes.push({ kind: 'item', letter, width });
  }
  return top;
}
