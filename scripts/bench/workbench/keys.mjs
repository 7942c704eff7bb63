// Single keys, and the first one after a start, beside the floor.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from '../../support/programs.mjs';
import { median, percentile99 } from '../report.mjs';
import { installPlugins, numbered } from '../workloads.mjs';
import { FLOOR } from './extensions.mjs';

const TYPED = 'sphinx of black quartz';
/** A file for which Vim's runtime has a plugin, an indent script and syntax. */
export const CODE = 'text.py';

const proseLine = (n) => `line ${n} alpha beta gamma delta epsilon`;

/** A round is some presses of one kind. `edit` gives what it makes of the cursor's line, after which the cursor goes down. */
const KEYS = {
  typing: {
    before: 'A',
    key: (index) => TYPED[index],
    changes: 'text',
    after: '<Esc>0j',
    edit: (line, count) => line + TYPED.slice(0, count),
  },
  j: { before: '', key: () => 'j', changes: 'cursor', after: '' },
  x: { before: '', key: () => 'x', changes: 'text', after: 'j', edit: (line, count) => line.slice(count) },
};
const ROUND = 20;

/** The sides take turns, so that both see the same load. */
export async function measureKeys({ open, row, samples }, label, lineCount, name) {
  const lines = Array.from({ length: lineCount }, (_, index) => proseLine(index + 1));
  const text = () => `${lines.join('\n')}\n`;
  const sides = [await open(FLOOR, text(), { name }), await open(ROOT, text(), { name })];
  const results = [];
  let cursor = 0;
  for (const [kind, { before, key, changes, after, edit }] of Object.entries(KEYS)) {
    const taken = sides.map(() => []);
    for (let left = samples; left > 0; left -= ROUND) {
      const count = Math.min(left, ROUND);
      for (const [index, side] of sides.entries()) {
        await side.press(before, 400);
        for (let press = 0; press < count; press++) {
          taken[index].push(await side.time(key(press), { changes }));
          // An uneven pause keeps the keys out of step with the frames.
          await sleep(60 + Math.random() * 34);
        }
        // Going back keeps the cursor from scrolling the view.
        await side.press(edit ? after : 'k'.repeat(count), edit ? 200 : 40);
        await sleep(200);
      }
      if (edit) lines[cursor] = edit(lines[cursor++], count);
    }
    results.push([kind, taken]);
  }
  const isRight = (await sides[0].savesAs(text())) && (await sides[1].savesAs(text()));
  for (const [kind, taken] of results) {
    row(`${kind}, ${label}`, ...taken.map(median), 1.15, isRight);
    if (name) row(`${kind}, ${label}: 99th percentile`, ...taken.map(percentile99), 1.5, isRight);
  }
  for (const side of sides) await side.close();
}

export function withPlugins({ home }, work) {
  const vimrc = path.join(home, '.vimrc');
  installPlugins(home);
  fs.writeFileSync(vimrc, 'filetype plugin indent on\nsyntax on\n');
  return work().finally(() => {
    fs.rmSync(path.join(home, '.vim'), { recursive: true });
    fs.rmSync(vimrc);
  });
}

async function timeFirstKey({ open }, extension) {
  const side = await open(extension, numbered(100, proseLine), { name: CODE, waits: false });
  const elapsed = await side.time('j', { changes: 'cursor' }, { repeats: true });
  await side.close();
  // The window's extension host takes a while to end.
  await sleep(2000);
  return elapsed;
}

/** VS Code's own start varies by half. */
const MORE_STARTS = 10;

/** The measures take turns, so that all see the same load. */
export async function measureStart(bench) {
  const measures = [
    () => timeFirstKey(bench, FLOOR),
    () => timeFirstKey(bench, ROOT),
    () => withPlugins(bench, () => timeFirstKey(bench, ROOT)),
  ];
  const taken = measures.map(() => []);
  for (let run = 0; run < bench.runs + MORE_STARTS; run++) {
    for (const [index, measure] of measures.entries()) taken[index].push(await measure());
  }
  const [floor, plain, loaded] = taken.map(median);
  bench.row('first working key, no vimrc', floor, plain, 1.2, true);
  bench.row('first working key, the runtime and 20 plugins', floor, loaded, 1.2, true);
}
