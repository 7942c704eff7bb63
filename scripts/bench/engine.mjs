// The headless program beside Vim and Neovim: wall time of a fresh process, its start and its reading included.
import { findNeovim, findVim } from '../support/programs.mjs';
import { runScript, VIMWRIGHT } from './programs.mjs';
import { checked, geometricMean, median, milliseconds, table, times, verdict } from './report.mjs';
import { EDITED_LINES, EDITS, RUN_ONCE, SCRIPTS, VIM9_SCRIPTS, writeText } from './workloads.mjs';

const SAVE_VALUE = 'call writefile([string(g:result)], $RESULT)';
const SAVE_TEXT = 'write! $RESULT';

/** The programs take turns, so that all see the same load. Results come from a run of their own, which is not timed. */
function compare(programs, { folder, runs }, script, save, file) {
  const results = programs.map((program) => runScript(program, folder, `${script}\n${save}`, { file }).result);
  const rounds = Array.from({ length: runs }, () =>
    programs.map((program) => runScript(program, folder, script, { file }).elapsed),
  );
  return programs.map((_, index) => ({
    elapsed: median(rounds.map((round) => round[index])),
    isRight: results[index] !== undefined && results[index] === results[0],
  }));
}

function measureVim9(settings, scaled) {
  const names = Object.keys(VIM9_SCRIPTS).filter(settings.isWanted);
  if (names.length === 0) return;
  const row = table('Compiled Vim9 functions', 'Workload', 'Vim', 'Vimwright', "Vim's time / ours");
  const ratios = names.map((name) => {
    const [vim, ours] = compare([[findVim()], VIMWRIGHT], settings, VIM9_SCRIPTS[name](scaled), SAVE_VALUE);
    const ratio = vim.elapsed / ours.elapsed;
    row(name, milliseconds(vim.elapsed), checked(milliseconds(ours.elapsed), ours.isRight), times(ratio));
    return ratio;
  });
  row('Geometric mean', '', verdict('4x', geometricMean(ratios) >= 4), times(geometricMean(ratios)));
}

export function measureEngine(settings) {
  const { folder, scale, isWanted } = settings;
  const programs = [[findVim()], [findNeovim()], VIMWRIGHT];
  const scaled = (count) => Math.ceil(count * scale);
  const lines = scaled(EDITED_LINES);
  const groups = [
    { title: 'Scripts', target: 8, workloads: SCRIPTS, size: scaled, save: SAVE_VALUE },
    {
      title: `Edits on ${lines} lines`,
      target: 2.5,
      workloads: EDITS,
      size: lines,
      save: SAVE_TEXT,
      file: writeText(folder, lines),
    },
    { title: 'Code that runs once', target: 1, workloads: RUN_ONCE, size: scaled, save: SAVE_VALUE },
  ];
  for (const { title, target, workloads, size, save, file } of groups) {
    const names = Object.keys(workloads).filter(isWanted);
    if (names.length === 0) continue;
    const row = table(title, 'Workload', 'Vim', 'Neovim', 'Vimwright', "Vim's time / ours", "Neovim's time / ours");
    const ratios = names.map((name) => {
      const [vim, neovim, ours] = compare(programs, settings, workloads[name](size), save, file);
      const pair = [vim.elapsed / ours.elapsed, neovim.elapsed / ours.elapsed];
      const neovimCell = milliseconds(neovim.elapsed) + (neovim.isRight ? '' : ' (another result)');
      row(
        name,
        milliseconds(vim.elapsed),
        neovimCell,
        checked(milliseconds(ours.elapsed), ours.isRight),
        ...pair.map(times),
      );
      return pair;
    });
    const [toVim, toNeovim] = [0, 1].map((side) => geometricMean(ratios.map((pair) => pair[side])));
    row('Geometric mean', '', '', verdict(`${target}x`, toVim >= target), times(toVim), times(toNeovim));
    const idle = compare(programs, settings, 'let g:result = 0', save, file);
    row(file ? 'Starting and reading alone' : 'Starting alone', ...idle.map(({ elapsed }) => milliseconds(elapsed)));
  }
  measureVim9(settings, scaled);
}
