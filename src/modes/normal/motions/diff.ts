import { FAILED, motion } from '../grammar/command';

const toDifference = (key: string, summary: string, direction: 1 | -1) =>
  motion({
    keys: [key],
    summary,
    span: 'exclusive',
    jump: true,
    move({ editor, count1 }) {
      const starts = editor.window.differences.hunks().map(({ here }) => Math.min(here.first, editor.buffer.lineCount));
      const ahead = starts.filter((line) => (line - editor.window.cursor.line) * direction > 0);
      const line = (direction > 0 ? ahead : ahead.reverse()).slice(0, count1).at(-1);
      return line === undefined ? FAILED : { line, col: 0 };
    },
  });

export const diffKeys = [
  toDifference(']c', 'To the next difference.', 1),
  toDifference('[c', 'To the previous difference.', -1),
];
