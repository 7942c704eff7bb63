// `:cdo` and `:wa` on many files, beside Vim. Both are timed inside the editor.
import fs from 'node:fs';
import path from 'node:path';
import { findVim, ROOT } from '../../support/programs.mjs';
import { runScript } from '../programs.mjs';
import { numbered } from '../workloads.mjs';

const COUNTS = [200, 2000];
const textWith = (word) => numbered(20, (n) => `line ${n} ${n === 10 ? word : 'stays'}`);

const scriptFor = (folder) => `set hidden
  execute 'cd' fnameescape('${folder}')
  vimgrep /foo/j *.txt
  let g:start = reltime()
  silent cdo s/foo/bar/
  silent wall
  call writefile([string(reltimefloat(reltime(g:start)) * 1000)], 'elapsed')`;

/** `run` plays a script's file, and resolves when that has ended. */
async function timeFiles(folder, count, run) {
  const files = Array.from({ length: count }, (_, index) => path.join(folder, `${index}.txt`));
  fs.mkdirSync(folder);
  for (const file of files) fs.writeFileSync(file, textWith('foo'));
  fs.writeFileSync(`${folder}.vim`, scriptFor(folder));
  await run(`${folder}.vim`);
  const isRight = files.every((file) => fs.readFileSync(file, 'utf8') === textWith('bar'));
  return { elapsed: Number(fs.readFileSync(path.join(folder, 'elapsed'), 'utf8')), isRight };
}

export async function measureManyFiles({ open, row, home }) {
  const taken = [];
  for (const count of COUNTS) {
    const side = await open(ROOT, 'start\n');
    const folder = path.dirname(side.file);
    const vim = await timeFiles(path.join(folder, 'vim'), count, (file) => runScript([findVim()], home, `so ${file}`));
    const ours = await timeFiles(path.join(folder, 'ours'), count, async (file) => {
      await side.press(`:source ${path.basename(file)} | echo 'fin' .. 'ished'<CR>`, 0);
      await side.page.locator('.statusbar-item', { hasText: 'finished' }).waitFor();
    });
    await side.close();
    taken.push(ours.elapsed);
    row(`:cdo and :wa on ${count} files, beside Vim`, vim.elapsed, ours.elapsed, 3, vim.isRight && ours.isRight);
  }
  row('the same on ten times the files, beside a tenth', ...taken, 15, true);
}
