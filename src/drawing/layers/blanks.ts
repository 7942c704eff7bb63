// 'list': the characters of 'listchars' are drawn over tabs, spaces and the ends of lines.
import { parseCharFields } from '../../options/definition/formats';
import { skipBlanks, trimBlanksEnd } from '../../text/ascii';
import { type Bytes, toUnicode } from '../../text/bytes';
import { columnOf, tabWidth } from '../../text/columns';
import type { Canvas } from '../canvas';

const LONGEST_MARKED = 500;

function tabMark([first, fill, last]: Bytes[], width: number): Bytes {
  if (last === undefined) return first + fill.repeat(width - 1);
  return width === 1 ? last : first + fill.repeat(width - 2) + last;
}

export function paintBlanks(canvas: Canvas): void {
  const { options, buffer } = canvas.window;
  const fields = options.list ? parseCharFields(options.listchars) : undefined;
  if (!fields) return;
  const style = canvas.look('SpecialKey');
  const tabs = buffer.tabStops;
  for (const line of canvas.unfoldedLines()) {
    const text = buffer.line(line);
    const [indent, trailing] = [skipBlanks(text), trimBlanksEnd(text).length];
    const mark = (col: number, chars: Bytes | undefined): void => {
      if (chars) canvas.paint({ inserted: { ...style, text: toUnicode(chars), overlays: true } }, { line, col });
    };
    for (const { 0: blank, index } of text.slice(0, LONGEST_MARKED).matchAll(/[\t ]|\xc2\xa0/g)) {
      const place = index >= trailing ? 'trail' : index < indent ? 'lead' : 'space';
      if (blank === '\t')
        mark(
          index,
          tabMark(fields.get('tab') ?? ['^', ' '], tabWidth(columnOf(text, index, tabs), tabs)).replace(/^\^ /, '^I'),
        );
      else mark(index, (blank === ' ' ? (fields.get(place) ?? fields.get('space')) : fields.get('nbsp'))?.[0]);
    }
    mark(text.length, fields.get('eol')?.[0]);
  }
}

/** A document has no character for the carriage return that ends a line, as some do in a file with mixed line ends. */
export function paintReturns(canvas: Canvas): void {
  const { buffer } = canvas.window;
  for (const line of canvas.unfoldedLines()) {
    const text = buffer.line(line);
    if (text.endsWith('\r'))
      canvas.paint({ inserted: { ...canvas.look('SpecialKey'), text: '^M' } }, { line, col: text.length });
  }
}
