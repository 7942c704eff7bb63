// How long Ctrl-C takes to end work that would never end, from the key going down to the change on the page.
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from '../../support/programs.mjs';
import { checked, median, milliseconds, verdict } from '../report.mjs';

const MOST_MS = 100;

/** What follows an edit in a macro. The edit shows only once the engine is idle again. */
const ENDLESS = {
  'an endless loop': ':while 1 | endwhile\\r',
  'a recursive mapping': ':nmap Q lhQ\\rQ',
  'a recursive macro': ":let @b = 'lh@b'\\r@b",
  'a runaway pattern': ":echo repeat('a', 9000) =~ '\\\\v(a*)*(a*)*\\\\1\\\\2\\\\1b@=$'\\r",
  'a hung :!': ':!sleep 600\\r',
};

export async function measureInterrupts({ open, print, runs }) {
  const side = await open(ROOT, 'start\n');
  let count = 0;
  for (const [name, keys] of Object.entries(ENDLESS)) {
    const taken = [];
    let wasBusy = true;
    while (taken.length < runs) {
      const shows = `stopped ${++count}.`;
      await side.press(`:let @a = ":call setline(1, '${shows}')\\r${keys}"<CR>@a`, 0);
      await sleep(600);
      wasBusy &&= !(await side.text()).includes(shows);
      taken.push(await side.time('<C-c>', { shows }));
    }
    const elapsed = median(taken);
    print(
      `Ctrl-C in ${name}`,
      '',
      checked(milliseconds(elapsed), wasBusy),
      '',
      verdict(`${MOST_MS} ms`, elapsed <= MOST_MS),
    );
  }
  await side.close();
}
