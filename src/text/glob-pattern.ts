import type { Bytes } from './bytes';
import { vimError } from './errors';

/** The search pattern that a file pattern stands for, as `glob2regpat()` gives it. */
export function globToPattern(glob: Bytes): Bytes {
  const start = /^\**/.exec(glob)![0].length;
  if (start === glob.length) return glob === '' ? '^$' : '.*';
  let end = glob.length;
  while (glob[end - 1] === '*' && glob[end - 2] !== '\\') end--;
  let depth = 0;
  const body = glob.slice(start, end).replace(/\\\\\\\{|\\[^]?|\*+|[.~?{},]/g, (piece) => {
    if (piece === '\\\\\\{') return '\\{';
    if (piece[0] === '\\') return /^\\[?,%# \t{}]$/.test(piece) ? piece[1] : piece.length === 1 ? '' : piece;
    if (piece[0] === '*') return '.*';
    if (piece === '?') return '.';
    if (piece === ',') return depth > 0 ? '\\|' : ',';
    if (piece === '.' || piece === '~') return `\\${piece}`;
    depth += piece === '{' ? 1 : -1;
    return piece === '{' ? '\\(' : '\\)';
  });
  if (depth !== 0) throw vimError(depth < 0 ? 'E219' : 'E220');
  return (start === 0 ? '^' : '') + body + (end === glob.length ? '$' : '');
}
