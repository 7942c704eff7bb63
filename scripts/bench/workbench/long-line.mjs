// Keys in a JSON file of one line of 5 MB, beside VS Code with no extension.
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from '../../support/programs.mjs';
import { median } from '../report.mjs';

const START = '["';
const items = Array.from({ length: 100_000 }, (_, n) => `{"id":${n},"tags":["a","b"],"name":"item ${n % 50}."}`);
const REST = `",${items.join(',')}]\n`;
const PRESSES = 10;
/** The language server reads the whole file again after each pause, in both. */
const PAUSE_MS = 300;

async function timeKey(side, key, changes) {
  const taken = [];
  while (taken.length < PRESSES) {
    taken.push(await side.time(key, { changes }));
    await sleep(PAUSE_MS);
  }
  return median(taken);
}

async function play(side, keys) {
  const times = {};
  await side.press(keys.insert, 1000);
  times.typing = await timeKey(side, 'z', 'place');
  await side.press(keys.find, 500);
  times.typingLit = await timeKey(side, 'z', 'place');
  await side.press('<Esc>'.repeat(keys.bracket ? 1 : 0), 1000);
  times.next = await timeKey(side, keys.next, 'place');
  await side.press(keys.bracket ? '0' : '', 1000);
  times.bracket = keys.bracket && (await timeKey(side, keys.bracket, 'place'));
  times.isRight = await side.savesAs(START + 'z'.repeat(2 * PRESSES) + REST, '<C-s>');
  await side.close();
  return times;
}

export async function measureLongLine({ open, row }) {
  const start = (extension) => open(extension, START + REST, { name: 'long.json' });
  const bare = await play(await start(undefined), {
    insert: '<Right><Right>',
    find: `<C-f>item 7.<C-1><Home>${'<Right>'.repeat(2 + PRESSES)}`,
    next: '<F3>',
  });
  const ours = await play(await start(ROOT), {
    insert: 'la',
    find: `<Esc>:set hlsearch<CR>/item 7\\.<CR>0la`,
    next: 'n',
    bracket: '%',
  });
  const isRight = bare.isRight && ours.isRight;
  row('typing in a line of 5 MB', bare.typing, ours.typing, 1.5, isRight);
  row("the same with 'hlsearch', beside Find", bare.typingLit, ours.typingLit, 1.5, isRight);
  row("n with 'hlsearch' there, beside Find Next", bare.next, ours.next, 1.5, isRight);
  row('% there, beside Find Next', bare.next, ours.bracket, 1.5, isRight);
}
