// Commands that change much of one file, beside the floor.
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from '../../support/programs.mjs';
import { median } from '../report.mjs';
import { numbered } from '../workloads.mjs';
import { FLOOR } from './extensions.mjs';

const BULK_LINES = 20_000;

export const BULK = {
  ':%s': {
    text: numbered(BULK_LINES, (n) => `line ${n} foo and foo`),
    setup: 'G:%s/foo/bar/g',
    effect: { shows: `line ${BULK_LINES} bar and bar`, hides: 'foo' },
    expected: numbered(BULK_LINES, (n) => `line ${n} bar and bar`),
  },
  ':g/foo/d': {
    text: numbered(BULK_LINES, (n) => `line ${n} ${n % 2 ? 'foo' : 'stays'}`),
    setup: 'G:g/foo/d',
    effect: { shows: ' stays', hides: 'foo' },
    expected: numbered(BULK_LINES / 2, (n) => `line ${n * 2} stays`),
  },
  '500@a': {
    text: numbered(600, (n) => `line ${n}`),
    setup: 'qaA;<Esc>jq500@',
    key: 'a',
    effect: { shows: 'line 501;' },
    expected: numbered(600, (n) => `line ${n}${n <= 501 ? ';' : ''}`),
  },
};

async function timeBulk({ open, runs }, extension, { text, setup, key = '<CR>', effect, expected }) {
  const taken = [];
  let isRight = true;
  while (taken.length < runs) {
    const side = await open(extension, text);
    await side.press(setup);
    await sleep(1000);
    taken.push(await side.time(key, effect));
    isRight &&= await side.savesAs(expected);
    await side.close();
  }
  return { elapsed: median(taken), isRight };
}

/** The floor has no macros, so its `:%s` stands in for one. */
export async function measureBulk(bench, name) {
  const isMacro = name === '500@a';
  const floor = await timeBulk(bench, FLOOR, BULK[isMacro ? ':%s' : name]);
  const ours = await timeBulk(bench, ROOT, BULK[name]);
  const label = isMacro ? `${name}, beside the floor's :%s` : `${name} on ${BULK_LINES} lines`;
  bench.row(label, floor.elapsed, ours.elapsed, isMacro ? 1 : 3, floor.isRight && ours.isRight);
}
