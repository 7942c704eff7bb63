// A behaviour test is text, keys and a record of what real Vim did with them. In `test/modes/words.cases.ts`:
//
//   import { describeCases } from '../support/case';
//   describeCases(__filename, [
//     { name: 'dw stops at the end of the line', text: ['one ˇtwo', 'three'], keys: 'dw', eval: ['getpos("\'[")'] },
//   ]);
//
// `npm run record -- FILE` writes `words.record.json` beside it; mocha replays the cases in process and compares.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { playInEngine, playInVim } from './play';

export interface Case {
  name: string;
  /** The file's lines. `ˇ` marks the cursor, which is otherwise at the start. */
  text?: string | string[];
  file?: string;
  /** Sourced before the file is opened, with 'nocompatible' set. */
  vimrc?: string[];
  /** More files, by their paths in the folder that is both the current directory and `$HOME`. */
  files?: Record<string, string[]>;
  /** It runs with Vim's runtime files, from the last build, and otherwise with none. */
  runtime?: boolean;
  /** It is played again with JavaScript generated for each `:def` at its first call. */
  isAlsoHot?: boolean;
  /** In key notation, typed one at a time. `<lt>` is a literal `<`. */
  keys?: string;
  /** Milliseconds to let pass after the last key. */
  wait?: number;
  /** Expressions to compare at the end. They run inside a function, so write `g:x`. */
  eval?: string[];
}

function record(file: string, cases: Case[]) {
  it(`records ${cases.length} cases`, async function () {
    this.timeout(0);
    const rows = [];
    for (const testCase of cases) {
      rows.push(`${JSON.stringify(testCase.name)}: ${JSON.stringify(await playInVim(testCase))}`);
    }
    fs.writeFileSync(file, `{\n${rows.join(',\n')}\n}\n`);
  });
}

function replay(file: string, cases: Case[]) {
  const records = fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : {};
  for (const testCase of cases) {
    it(testCase.name, () => {
      assert.ok(records[testCase.name], 'The case has no record: run `npm run record`.');
      assert.deepEqual(playInEngine(testCase), records[testCase.name]);
      if (testCase.isAlsoHot) assert.deepEqual(playInEngine(testCase, { isHot: true }), records[testCase.name]);
    });
  }
}

export function describeCases(source: string, cases: Case[]) {
  const names = cases.map(({ name }) => name);
  const repeated = names.filter((name, index) => names.indexOf(name) !== index);
  assert.deepEqual(repeated, [], `${source} repeats the name of a case`);
  const stem = source.replace(/\.cases\.ts$/, '');
  const declare = process.env.VIMWRIGHT_RECORD ? record : replay;
  describe(path.relative(path.dirname(__dirname), stem), () => declare(`${stem}.record.json`, cases));
}
