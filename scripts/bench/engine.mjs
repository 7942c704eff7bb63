// The headless program beside Vim and Neovim. Work is timed inside the editor, and the start of the process apart from it.
import fs from 'node:fs';
import path from 'node:path';
import { findNeovim, findVim } from '../support/programs.mjs';
import { measure, runScript, timeProcess, VIMWRIGHT } from './programs.mjs';
import { checked, geometricMean, median, milliseconds, table, times, verdict } from './report.mjs';
import { installPlugins } from './workloads.mjs';

/** A start is short, so it is timed this many times more often. */
const START_ROUNDS = 5;

/** Measures one of the `GROUPS` of workloads. */
export function measureGroup({ title, mean, least, hasNeovim, workloads }, settings) {
  const names = Object.keys(workloads).filter(settings.isWanted);
  if (names.length === 0) return;
  const programs = [VIMWRIGHT, [findVim()], ...(hasNeovim ? [[findNeovim()]] : [])];
  const row = table(title, 'Workload', 'Vim', ...(hasNeovim ? ['Neovim'] : []), 'Vimwright', 'Vim / ours', 'Target');
  const ratios = names.map((name) => {
    const [ours, vim, ...others] = measure(programs, settings, workloads[name](settings));
    const agrees = ({ result }) => result !== undefined && result === vim.result;
    const ratio = vim.times[0] / ours.times[0];
    row(
      name,
      milliseconds(vim.times[0]),
      ...others.map((other) => milliseconds(other.times[0]) + (agrees(other) ? '' : ' (another result)')),
      checked(milliseconds(ours.times[0]), agrees(ours)),
      times(ratio),
      least && verdict(`${least}x`, ratio >= least),
    );
    return ratio;
  });
  const overall = geometricMean(ratios);
  row('Geometric mean', ...programs.map(() => ''), times(overall), verdict(`${mean}x`, overall >= mean));
}

export function measureStart({ folder, runs, isWanted }) {
  const home = path.join(folder, 'home');
  const vimrc = path.join(home, '.vimrc');
  installPlugins(home);
  fs.writeFileSync(vimrc, 'filetype plugin indent on\nsyntax on\n');
  const starts = Object.entries({
    'with no vimrc': (program) => runScript(program, folder, '').elapsed,
    'with the runtime and 20 plugins': (program) => runScript(program, home, '', { vimrc }).elapsed,
  }).filter(([name]) => isWanted(name));
  if (starts.length === 0) return;
  const row = table('The start of the process', 'Start', 'Vim', 'Vimwright', '`node -e 0`', 'Ours / Node', 'Target');
  for (const [name, start] of starts) {
    const turns = [() => start([findVim()]), () => start(VIMWRIGHT), () => timeProcess([process.execPath, '-e', '0'])];
    const rounds = Array.from({ length: runs * START_ROUNDS }, () => turns.map((turn) => turn()));
    const [vim, ours, node] = turns.map((_, index) => median(rounds.map((round) => round[index])));
    const target = name === 'with no vimrc' ? verdict('2x', ours <= 2 * node) : '';
    row(name, ...[vim, ours, node].map(milliseconds), times(ours / node), target);
  }
}
