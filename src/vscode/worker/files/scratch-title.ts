import type { TextBuffer } from '../../../face';
import type { Bytes } from '../../../text/bytes';

const HASH = /^([\da-f]{8})[\da-f]{32,}$/;

/** The name of the tab of a buffer that has no file. `tail` is the last part of the buffer's own name. */
export function scratchTitle({ name, options: { buftype, filetype } }: TextBuffer, tail: Bytes): Bytes {
  const [, scheme, rest] = /^([\w+.-]{2,}):\/\/(.*)$/.exec(name) ?? [];
  if (scheme) {
    const last = rest.split(/[\\/]/).findLast((part) => part !== '' && part !== '.git');
    // The end stays, since VS Code takes the tab's icon from it.
    return last ? `[${scheme}] ${last.replace(HASH, '$1')}` : `[${scheme}]`;
  }
  if (buftype === 'quickfix') return tail || 'Quickfix List';
  // Temporary files are numbered.
  return /^\d*$/.test(tail) && filetype !== '' ? `[${filetype}]` : tail || 'Scratch';
}
