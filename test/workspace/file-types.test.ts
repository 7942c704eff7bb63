import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { RUNTIME } from '../../scripts/support/runtime.mjs';
import { leaveDetectionToHost } from '../../src/workspace/file-types/switches';
import { TestEngine } from '../support/engine';

const FILES = {
  '.vim/ftdetect/own.vim': 'autocmd BufNewFile,BufRead special.c let g:seen = get(g:, "seen") + 1 | set filetype=own',
  '.vim/after/syntax/lua.vim': 'syntax keyword Todo mine',
  'runtime/ftplugin/odd.vim': 'let b:found = executable("sh") | call system("touch ran")',
};

describe('workspace/file-types', () => {
  let home: string;
  let engine: TestEngine;

  const hasSourced = (name: string) => engine.evaluate('execute("scriptnames")').includes(name);

  function typeAfter(file: string, language: string, wasChosen = false) {
    engine.run(`edit ${file}`);
    engine.vim.languages.setFileType(engine.editor.buffer, language, wasChosen);
    return engine.evaluate('&filetype');
  }

  beforeEach(() => {
    home = fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-'));
    for (const [name, text] of Object.entries(FILES)) {
      fs.mkdirSync(path.dirname(path.join(home, name)), { recursive: true });
      fs.writeFileSync(path.join(home, name), `${text}\n`);
    }
    engine = new TestEngine({ directory: home, environment: { HOME: home, PATH: process.env.PATH }, runtime: RUNTIME });
    engine.run('set hidden');
  });

  afterEach(() => fs.rmSync(home, { recursive: true }));

  it("takes the host's language with no vimrc, and loads Vim's detection only for a file that has none", () => {
    leaveDetectionToHost(engine.editor);
    assert.equal(typeAfter('a.sh', 'shellscript'), 'sh');
    assert.equal(typeAfter('b.txt', 'plaintext'), 'text');
    assert.equal(hasSourced('filetype.vim'), false);
    assert.equal(typeAfter('c.zig', 'plaintext'), 'zig');
    assert.equal(typeAfter('d.h', 'cpp'), 'cpp');
    assert.equal(typeAfter('special.c', 'c'), 'own');
    assert.equal(engine.evaluate('g:seen'), '1');
  });

  it("keeps Vim's guess after :filetype on, unless it is vague or the user picks a language", () => {
    engine.run('filetype on');
    assert.equal(typeAfter('d.h', 'cpp'), 'c');
    assert.equal(typeAfter('a.txt', 'shellscript'), 'sh');
    assert.equal(typeAfter('special.c', 'csharp', true), 'cs');
  });

  it("reads one of Vim's syntax files when it is first asked about, and the user's own at once", () => {
    engine.run("syntax on | edit a.py | call setline(1, 'pass')");
    assert.deepEqual([hasSourced('syntax/python.vim'), engine.evaluate('b:current_syntax')], [false, 'python']);
    assert.equal(engine.evaluate('synIDattr(synID(1, 1, 0), "name")'), 'pythonStatement');
    engine.run('edit b.lua');
    assert.ok(hasSourced('after/syntax/lua.vim'));
  });

  it("lets the runtime's scripts start programs only in a trusted workspace, and the user's always", () => {
    const hasRun = (name: string) => fs.existsSync(path.join(home, name));
    engine.run(`let $VIMRUNTIME = '${home}/runtime'`);
    engine.vim.setup.trustWorkspace(false);
    engine.run('source runtime/ftplugin/odd.vim');
    assert.match(engine.evaluate('b:found .. v:errmsg'), /^0E145: .*untrusted workspace$/);
    engine.run('call system("touch mine")');
    assert.deepEqual([hasRun('ran'), hasRun('mine')], [false, true]);
    engine.vim.setup.trustWorkspace(true);
    engine.run('source runtime/ftplugin/odd.vim');
    assert.deepEqual([hasRun('ran'), engine.evaluate('b:found')], [true, '1']);
  });

  it("runs nothing that a modeline puts in 'path'", () => {
    fs.writeFileSync(path.join(home, 'a.txt'), "vim: set path+=`touch\\ ran`,`=system('touch\\ ran')` :\n");
    engine.run('set modeline | edit a.txt');
    engine.type(':find a<Tab><CR>gf:checkpath<CR>');
    engine.evaluate('getcompletion("", "file_in_path")');
    assert.equal(fs.existsSync(path.join(home, 'ran')), false);
  });
});
