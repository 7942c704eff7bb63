// Where Vimwright differs from Vim, or serves its hosts, so that no record of Vim can say what is right.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { TestEngine } from '../support/engine';

describe('script/interpreter', () => {
  let directory: string;
  before(() => (directory = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-')))));
  after(() => fs.rmSync(directory, { recursive: true }));

  function source(contents: string | Buffer) {
    const engine = new TestEngine({ directory });
    const problems: string[] = [];
    engine.editor.messages.onProblem = ({ message, location }) =>
      problems.push(`${path.basename(location.path)}:${location.fileLine} ${message.split(':')[0]}`);
    fs.writeFileSync(path.join(directory, 'a.vim'), contents);
    engine.run('source a.vim');
    return { engine, problems };
  }

  const TEXT = "let x = 'é'\nlet y = 1\n";
  for (const [form, contents] of Object.entries({
    'CR LF': TEXT.replaceAll('\n', '\r\n'),
    'CR alone': TEXT.replaceAll('\n', '\r'),
    'UTF-8 with a byte order mark': `\ufeff${TEXT}`,
    'UTF-16': Buffer.from(`\ufeff${TEXT}`, 'utf16le'),
    'Latin-1': Buffer.from(TEXT, 'latin1'),
    'declared Latin-1': Buffer.from(`scriptencoding latin1\n${TEXT}`, 'latin1'),
  })) {
    it(`reads a script in ${form}`, () => {
      const { engine, problems } = source(contents);
      assert.deepEqual([engine.evaluate('x . y'), problems], ['é1', []]);
    });
  }

  it('gives the line in the file of an error inside a function', () => {
    assert.deepEqual(source('\nfunc F()\n  nope\nendfunc\ncall F()\n').problems, ['a.vim:3 E492']);
  });

  it('skips a block of another language with one message', () => {
    const { engine, problems } = source('lua << EOF\nnope\nEOF\nlet after = 1\n');
    assert.deepEqual([engine.evaluate('after'), problems], ['1', ['a.vim:1 E319']]);
  });

  it('ends a Vim9 script at its first error, and denies the commands that it lacks', () => {
    const { engine, problems } = source('vim9script\nnope\nnever\n');
    assert.deepEqual(problems, ['a.vim:2 E492']);
    assert.equal(engine.evaluate("[exists(':def'), exists(':lua'), exists(':hardcopy')]"), '[2, 0, 0]');
  });

  it('turns a full stack into an error that a script can catch', () => {
    const lines = [
      'set maxfuncdepth=10000000',
      'let F = {-> g:F()}',
      'try',
      'call F()',
      'catch',
      'let e = v:exception',
      'endtry',
    ];
    assert.match(source(lines.join('\n')).engine.evaluate('e'), /E169/);
  });

  it('outlines the last command of a line without running any', () => {
    const { editor } = new TestEngine();
    editor.commands.run("call setline(1, ['a', 'b', 'c'])");
    const outline = editor.commands.outline("echo '|' | silent /b/;$s/x");
    assert.deepEqual([outline.name, outline.range()], ['substitute', { first: 2, last: 3 }]);
    assert.deepEqual([editor.window.cursor.line, editor.search.pattern], [1, '']);
  });
});
