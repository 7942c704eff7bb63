// Ends docs/differences.md with what is missing: it asks real Vim what it has, and looks for each name in our tables.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { TestEngine } from '../test/support/engine';
import { findVim, ROOT } from './support/programs.mjs';

/** For each kind: the names that Vim completes, and whether `v:val` is there. Both editors evaluate the second. */
const KINDS = {
  'Ex commands': ["getcompletion('', 'command')->filter('v:val =~# \"^[a-z]\"')", "exists(':' .. v:val) == 2"],
  Functions: ["getcompletion('', 'function')->map('matchstr(v:val, \"[^(]*\")')", "exists('*' .. v:val)"],
  Options: ["getcompletion('', 'option')", "exists('+' .. v:val)"],
  Events: ["getcompletion('', 'event')", "exists('##' .. v:val)"],
  Variables: ["getcompletion('v:', 'var')", 'exists(v:val)'],
};

const OTHERS = {
  Options: 'These are only remembered',
  Events: 'These never fire by themselves',
};

function namesInVim(): Record<string, string[]> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-'));
  const entries = Object.entries(KINDS).map(([kind, [all, test]]) => `'${kind}': ${all}->filter({-> ${test}})`);
  fs.writeFileSync(
    path.join(folder, 'ask.vim'),
    `call writefile([json_encode({${entries.join(', ')}})], 'names.json')\nquit!\n`,
  );
  try {
    execFileSync(findVim(), ['-u', 'NONE', '-N', '-i', 'NONE', '-es', '-S', 'ask.vim'], { cwd: folder });
    return JSON.parse(fs.readFileSync(path.join(folder, 'names.json'), 'utf8'));
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

const engine = new TestEngine();
const inVim = namesInVim();
const sections = Object.entries(KINDS).map(([kind, [, test]]) => {
  const names = [...new Set(inVim[kind])];
  const missing: string[] = JSON.parse(
    engine.evaluate(`json_encode(filter(${JSON.stringify(names)}, {-> !(${test})}))`),
  );
  const list =
    missing.length > 0
      ? ` ${OTHERS[kind] ?? 'These are missing'}:\n\n${missing.map((name) => `\`${name}\``).join(' ')}`
      : '';
  return `## ${kind}\n\nVimwright has ${names.length - missing.length} of Vim's ${names.length}.${list}`;
});

const page = path.join(ROOT, 'docs/differences.md');
const MARKER = '<!-- The rest is written by `npm run compare`. -->';
const [prose] = fs.readFileSync(page, 'utf8').split(MARKER);
fs.writeFileSync(page, `${prose}${MARKER}\n\n${sections.join('\n\n')}\n`);
