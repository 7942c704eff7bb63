// What real Vim writes for each awkward file and edit. The monkey holds saves in VS Code to this record.
import { describeCases } from '../support/case';
import { AWKWARD_EDITS, AWKWARD_FILES } from './monkey/files';

describeCases(
  __filename,
  Object.entries(AWKWARD_FILES).flatMap(([file, hex]) =>
    Object.entries(AWKWARD_EDITS).map(([edit, keysFor]) => ({
      name: `${file}: ${edit}`,
      keys: `:call writefile(0z${hex}, 'odd')<CR>${keysFor('odd').join('')}`,
      eval: ['readblob("odd")'],
    })),
  ),
);
