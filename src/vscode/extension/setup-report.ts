// The text of "Vimwright: Check Setup".
import * as vscode from 'vscode';
import { BOUND_KEYS } from '../protocol/bound-keys';
import type { SetupReport } from '../protocol/setup';
import { mayGetOwnHost } from './own-host';
import type { Supervisor } from './supervisor';

/** What VS Code does by default, on Windows and Linux, with the Ctrl keys that Vim has a use for. */
const VS_CODE_MEANINGS: Readonly<Record<string, string>> = {
  a: 'Select All',
  b: 'Toggle Side Bar',
  c: 'Copy',
  d: 'Add Selection to Next Find Match',
  e: 'Go to File',
  f: 'Find',
  g: 'Go to Line',
  h: 'Replace',
  i: 'Trigger Suggest',
  j: 'Toggle Panel',
  k: 'the start of a chord',
  l: 'Select Line',
  n: 'New File',
  o: 'Open File',
  p: 'Go to File',
  r: 'Open Recent',
  s: 'Save',
  t: 'Go to Symbol',
  v: 'Paste',
  w: 'Close Editor',
  x: 'Cut',
  y: 'Redo',
};

function clashes({ contexts }: Supervisor, self: vscode.Extension<unknown>, isMac: boolean): string[] {
  const others = vscode.extensions.all
    .filter(({ id }) => id !== self.id)
    .flatMap(({ id, packageJSON }) =>
      ([packageJSON.contributes?.keybindings ?? []].flat() as Record<string, string>[]).map(
        ({ key, mac, command }) => ({
          key: ((isMac && mac) || key || '').toLowerCase().split(' ')[0],
          meaning: `${command} (${id})`,
        }),
      ),
    );
  return BOUND_KEYS.filter((key) => contexts.isTaken(key) && key.binding.includes('+')).flatMap(
    ({ binding, notation }) => {
      const own = isMac ? undefined : VS_CODE_MEANINGS[binding.replace('ctrl+', '')];
      const meanings = [own ?? [], others.filter(({ key }) => key === binding).map(({ meaning }) => meaning)].flat();
      return meanings.length > 0 ? `${notation.padEnd(10)} ${[...new Set(meanings)].join(', ')}` : [];
    },
  );
}

export function setupReport(
  supervisor: Supervisor,
  self: vscode.Extension<unknown>,
  report: SetupReport | undefined,
  keyRepeatCommand: string | undefined,
): string {
  const { path, problems } = supervisor.vimrc;
  const section = (title: string, lines: string[]) => [
    title,
    ...(lines.length > 0 ? lines : ['None.']).map((line) => `  ${line}`),
    '',
  ];
  const plugins = (report?.plugins ?? []).toSorted((a, b) => b.milliseconds - a.milliseconds);
  return [
    `Vimwright ${self.packageJSON.version} in VS Code ${vscode.version}${report ? '' : ', switched off'}`,
    '',
    ...(keyRepeatCommand
      ? section("Held keys don't repeat. Run this, then quit and reopen VS Code", [keyRepeatCommand])
      : []),
    ...(mayGetOwnHost(self)
      ? section('Keys wait while another extension is busy. If you feel that, run this command', [
          'Vimwright: Use an Extension Host of Its Own',
        ])
      : []),
    ...section('The vimrc', path ? [path] : []),
    ...section(
      'Errors',
      problems.map((problem) => (problem.path ? `${problem.path}:${problem.line}: ` : '') + problem.message),
    ),
    ...section(
      'Scripts and plugins, slowest first',
      plugins.map(({ name, milliseconds }) => `${milliseconds.toFixed(1).padStart(7)} ms  ${name}`),
    ),
    ...section(
      'Keys that Vim has taken in editors; vim.handleKeys gives one back',
      clashes(supervisor, self, report?.isMac ?? false),
    ),
  ].join('\n');
}
