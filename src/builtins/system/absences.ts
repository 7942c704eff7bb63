// Questions about things that this editor never has. The answers are those that Vim gives when it has none either.
import { builtin, type Parameter } from '../../script/builtin';
import { any, optional } from '../../script/parameters';
import type { Bytes } from '../../text/bytes';

const never = (name: string, summary: string, answer: Bytes | number | [], ...params: Parameter<unknown>[]) =>
  builtin({
    name,
    summary,
    params,
    returns: Array.isArray(answer) ? 'list' : answer === '' ? 'string' : 'number',
    run: () => answer,
  });

export const absences = [
  never('swapname', 'Empty, since there are no swap files.', '', any('buf', 'string|number')),
  never('swapfilelist', 'Empty, since there are no swap files.', []),
  never('serverlist', 'Empty, since there are no Vim servers to reach.', ''),
  never('getfontname', 'Empty, as in a Vim with no GUI.', '', optional(any('name', 'string'))),
  never('windowsversion', 'Empty, as where the version of Windows is not known.', ''),
  never('getcellpixels', 'Empty, since the size of a cell is not known.', []),
];
