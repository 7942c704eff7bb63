import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { guessFileType, setFileTypeFromLanguage } from '../../src/workspace/file-types/detect';
import { TestEngine } from '../support/engine';

const SCRIPTS = {
  'ftdetect/own.vim': 'autocmd BufNewFile,BufRead special.c setfiletype own',
  'ftplugin/c.vim': 'let b:order = ["plugin"] | let b:undo_ftplugin = "unlet b:order"',
  'after/ftplugin/c_more.vim': 'call add(b:order, "after")',
  'indent/c.vim': 'call add(b:order, "indent")',
};

describe('workspace/file-types', () => {
  let directory: string;
  let engine: TestEngine;

  beforeEach(() => {
    directory = fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-'));
    for (const [name, text] of Object.entries(SCRIPTS)) {
      fs.mkdirSync(path.dirname(path.join(directory, name)), { recursive: true });
      fs.writeFileSync(path.join(directory, name), `${text}\n`);
    }
    engine = new TestEngine({ directory });
    engine.run(`set hidden runtimepath=${directory},${directory}/after | filetype plugin indent on`);
  });

  afterEach(() => fs.rmSync(directory, { recursive: true }));

  it('guesses from the name, the extension and the first line', () => {
    const guesses = [
      ['/a/CMakeLists.txt', '', 'cmake'],
      ['a.b/c.tsx', '', 'typescriptreact'],
      ['main.c.orig', '', 'c'],
      ['run', '#!/usr/bin/env -S python3 -u', 'python'],
      ['run', '#! /bin/bash', 'sh'],
      ['python', '', undefined],
    ];
    for (const [name, firstLine, type] of guesses) assert.equal(guessFileType(name, firstLine), type, name);
  });

  it("loads the user's scripts in order, and undoes them for another type", () => {
    engine.run('edit main.c');
    assert.equal(engine.evaluate('[&filetype, b:order]'), "['c', ['plugin', 'after', 'indent']]");
    engine.run('set filetype=text');
    assert.equal(engine.evaluate('exists("b:order")'), '0');
  });

  it("puts the user's detection before its own", () => {
    engine.run('edit special.c');
    assert.equal(engine.evaluate('&filetype'), 'own');
  });

  it('detects nothing when it is off, until it is asked to', () => {
    engine.run('filetype off | edit main.c');
    assert.equal(engine.evaluate('&filetype'), '');
    engine.run('filetype detect');
    assert.equal(engine.evaluate('&filetype'), 'c');
  });

  it("takes VS Code's language over a guess, and over the user's rule only when it was picked", () => {
    const typeAfter = (file: string, language: string, wasChosen = false) => {
      engine.run(`edit ${file}`);
      setFileTypeFromLanguage(engine.editor, engine.editor.buffer, language, wasChosen);
      return engine.evaluate('&filetype');
    };
    assert.equal(typeAfter('a.txt', 'shellscript'), 'sh');
    assert.equal(typeAfter('b.txt', 'plaintext'), 'text');
    assert.equal(typeAfter('special.c', 'c'), 'own');
    assert.equal(typeAfter('special.c', 'csharp', true), 'cs');
  });
});
