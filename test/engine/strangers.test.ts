// What a stranger's files say, or are called, is never run.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import type { Option } from '../../src/options/definition/option';
import { OPTIONS } from '../../src/options/table';
import { TestEngine } from '../support/engine';
import { confinedEngine, errorsOf } from './confined';
import { UNREAD_OPTIONS } from '../../src/options/unread';

const quoted = (text: string) => `'${text.replaceAll("'", "''")}'`;

/** An engine that notes each process that it is asked for, and each call of `Run()`, in `traces`. */
function watchedEngine(files: Record<string, string>) {
  const engine = confinedEngine(files);
  const { host } = engine.editor;
  const commands: string[] = [];
  const run = ({ command }) => (commands.push(command.at(-1)), { output: '', errorOutput: '', code: 0 });
  Object.assign(host, { processes: { ...host.processes, run } });
  engine.run("function Run(...)\ncall system('payload')\nendfunction");
  return Object.assign(engine, { traces: () => commands.filter((command) => command.includes('payload')) });
}

describe("a stranger's modeline", () => {
  const VALUES = ['Run()', 'Run', 'FRun', '%{Run()}', 'expr\\:Run()', 'k`payload`'];
  const USES = [
    'ggKgf',
    '=jgqj!j<CR>',
    'zxg@l',
    'oa<C-n><C-x><C-u><C-x><C-o><C-x><C-k><C-x><C-t><C-x><C-i>',
    '[I<C-]>',
  ];
  const COMMANDS = ['find x<Tab>', 'make', 'grep x', 'cd x', 'write', 'mksession! | source Session.vim', 'diffsplit x'];
  const KEYS = [...USES, ...COMMANDS.map((command) => `:${command}<CR>`)].map((keys) => `${keys}<Esc><Esc>`);

  /** Opens a file, and does everything that evaluates an option or starts a program. */
  function tracesOf(settings: string, text: string) {
    const engine = watchedEngine({ file: `word\nx\n${text}\n` });
    engine.run(`set modeline laststatus=2 foldmethod=expr ${settings}`);
    const isRefused = errorsOf(engine, () => engine.run('edit file')).length > 0;
    if (!isRefused) errorsOf(engine, () => engine.type(KEYS));
    return engine.traces();
  }

  function running(settings: string, isWanted: (option: Option, name: string) => boolean) {
    return Object.entries<Option>(OPTIONS)
      .filter(([name, option]) => typeof option.initial === 'string' && isWanted(option, name))
      .flatMap(([name]) => VALUES.map((value) => `${name}=${value}`))
      .filter((setting) => tracesOf(settings, `# vim: ${setting}`).length > 0);
  }

  it('would be noticed if it ran something', () => {
    for (const setting of ['foldexpr=Run()', 'keywordprg=payload', 'omnifunc=Run', 'makeprg=payload'])
      assert.notDeepEqual(tracesOf(setting, ''), [], setting);
  });

  it('runs nothing through any option', () =>
    assert.deepEqual(
      running('', (_option, name) => !UNREAD_OPTIONS.has(name)),
      [],
    ));

  it("stays in the sandbox with 'modelineexpr', also by way of a session file", () => {
    assert.deepEqual(
      running('modelineexpr', ({ expression }) => !!expression),
      [],
    );
  });

  it("can't make a command out of a file name in the text", () => {
    const engine = watchedEngine({ file: '~/`payload`\n# vim: isfname+=96\n' });
    engine.type(':set modeline | edit file<CR>gfA<C-x><C-f><Esc>:edit <cfile><CR>');
    assert.deepEqual(engine.traces(), []);
  });
});

describe("a stranger's file names", () => {
  const NAMES = [
    '`payload`',
    '`=Run()`',
    '$(payload)',
    'a|call Run()',
    "a'|call Run()|'",
    'a\ncall Run()',
    '+call Run()',
  ];

  for (const name of NAMES) {
    it(`${JSON.stringify(name)} is only a name`, () => {
      const isOneLine = !name.includes('\n');
      const engine = watchedEngine({
        [name]: 'word\n',
        tags: isOneLine ? `word\t${name}\t1\nother\tlist\tcall Run()\n` : '',
        list: `${name}:1:word\n`,
      });
      errorsOf(engine, () => {
        engine.run('filetype plugin on | set hidden sessionoptions+=buffers');
        engine.run('args *');
        engine.run(`call bufload(bufadd(json_decode(${quoted(JSON.stringify(name))})))`);
        for (const command of ['bufdo edit %', 'argdo write', 'vimgrep word *', 'cfile list', 'tag word', 'tag other'])
          engine.run(command);
        engine.run('mksession! | source Session.vim');
        engine.run(`execute 'buffer' bufadd(json_decode(${quoted(JSON.stringify(`${name}/file`))}))`);
        engine.run('redir > %.log | redir END');
        engine.type(':find <Tab><Esc>:edit %:h/<Tab><Esc>i#include "word"<Esc>hgf[I<C-]>');
        engine.type(':edit list<CR>0vt:gf<Esc>:edit <C-a><Esc>');
      });
      assert.deepEqual(engine.traces(), []);
    });
  }

  it('reach a real shell whole through shellescape() and %:S', () => {
    const directory = fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-'));
    const engine = new TestEngine({ directory, environment: { PATH: process.env.PATH, SHELL: '/bin/sh' } });
    const name = fc.string({ unit: fc.constantFrom(...'a é\'"`$()\\!%#;&|<>*?[]{}~'), minLength: 1, maxLength: 8 });
    const arrives = fc.property(name, (rest) => {
      const text = `x${rest}`;
      assert.equal(engine.evaluate(`system('printf %s ' .. shellescape(${quoted(text)}))`), text);
      engine.run(`execute 'silent !printf \\%s' shellescape(${quoted(text)}, 1) '> escaped'`);
      engine.run(`execute 'buffer' bufadd(${quoted(text)})`);
      engine.run('silent !printf \\%s %:S > modified');
      for (const file of ['escaped', 'modified'])
        assert.equal(fs.readFileSync(path.join(directory, file), 'utf8'), text);
    });
    try {
      fc.assert(arrives, { seed: 1, numRuns: 60 });
    } finally {
      fs.rmSync(directory, { recursive: true });
    }
  });
});
