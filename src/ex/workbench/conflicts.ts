import { moveToFirstNonBlank } from '../../navigation/cursor/cursor';
import { conflictsIn } from '../../navigation/motions/conflicts';
import { exCommand } from '../../script/ex-command';
import { vimError } from '../../text/errors';
import { countLines } from '../../text/position';

const taker = (name: string, what: string, sides: readonly ('ours' | 'theirs')[]) =>
  exCommand({
    names: [name],
    summary: `Resolve the merge conflicts that [range] touches with ${what}.`,
    range: { unit: 'lines', default: 'current' },
    modifies: true,
    run({ buffer, window }, { range }) {
      const conflicts = conflictsIn(buffer).filter(
        ({ whole }) => whole.first <= range.last && whole.last >= range.first,
      );
      if (conflicts.length === 0) throw vimError('E480', '<<<<<<<');
      for (const conflict of conflicts.toReversed())
        buffer.replaceLines(
          conflict.whole.first,
          countLines(conflict.whole),
          sides.flatMap((side) => buffer.lines(conflict[side])),
        );
      moveToFirstNonBlank(window, Math.min(conflicts[0].whole.first, buffer.lineCount));
    },
  });

export const conflictCommands = [
  taker('TakeOurs', 'our lines', ['ours']),
  taker('TakeTheirs', 'their lines', ['theirs']),
  taker('TakeBoth', 'our lines and then theirs', ['ours', 'theirs']),
];
