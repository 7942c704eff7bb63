// Lists the summaries in our tables that repeat Vim's manual. Facts carry over from there; sentences don't.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { referencePages } from '../src/engine/reference';
import { BUILTINS, EX_COMMANDS } from '../src/engine/tables';
import { findVim } from './support/programs.mjs';

/** A summary repeats the manual if it shares this many words in a row, or all its words when it has at least FEWEST. */
const LONGEST_RUN = 9;
const FEWEST = 5;

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[a-z0-9]+/g) ?? [];

function runsOf(summary: string): string[] {
  const words = wordsOf(summary.replace(/ \((global|buffer|window)\b.*/, ''));
  const length = Math.min(words.length, LONGEST_RUN);
  return length < FEWEST ? [] : words.slice(length - 1).map((_, start) => words.slice(start, start + length).join(' '));
}

const ask = ['-u', 'NONE', '-i', 'NONE', '-es', '-c', 'call setline(1, $VIMRUNTIME) | print | quit!'];
const folder = path.join(execFileSync(findVim(), ask, { encoding: 'utf8' }).trim(), 'doc');
const pages = fs.readdirSync(folder).filter((name) => /^(?!version|todo).*\.txt$/.test(name));
const manual = pages.flatMap((name) => wordsOf(fs.readFileSync(path.join(folder, name), 'utf8')));

const entries = referencePages(EX_COMMANDS, BUILTINS).flatMap(({ sections }) => Object.values(sections).flat());
const ours = new Map(entries.flatMap((entry) => runsOf(entry.summary).map((run) => [run, entry] as const)));
const openings = new Set([...ours.keys()].map((run) => run.split(' ', FEWEST).join(' ')));
const repeated = new Set<(typeof entries)[number]>();
manual.forEach((_, start) => {
  if (!openings.has(manual.slice(start, start + FEWEST).join(' '))) return;
  for (let length = FEWEST; length <= LONGEST_RUN; length++) {
    const entry = ours.get(manual.slice(start, start + length).join(' '));
    if (entry) repeated.add(entry);
  }
});
for (const { forms, summary } of repeated) console.log(`${forms[0]}\t${summary}`);
console.log(`${repeated.size} of ${entries.length} summaries repeat the ${pages.length} pages of Vim's manual.`);
process.exitCode = repeated.size > 0 ? 1 : 0;
