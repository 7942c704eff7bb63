import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { RUNTIME } from '../../scripts/support/runtime.mjs';
import { TestEngine } from '../support/engine';

describe(':help', () => {
  let home, engine;
  const tagAtCursor = () => engine.evaluate('matchstr(getline("."), \'\\*\\zs[^*]*\', col(".") - 1)');

  beforeEach(() => {
    home = fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-'));
    engine = new TestEngine({ directory: home, environment: { HOME: home }, runtime: RUNTIME });
  });

  afterEach(() => {
    fs.rmSync(home, { recursive: true });
    fs.rmSync(engine.editor.host.files.temporaryDirectory(), { recursive: true });
  });

  for (const [subject, tag] of Object.entries({
    '': 'help.txt',
    vimwright: 'vimwright',
    ':VSCode': ':VSCode',
    'vimwright-keys': 'vimwright-keys',
  })) {
    it(`finds ${tag} by "${subject}"`, () => {
      engine.run(`help ${subject}`);
      assert.deepEqual(
        [engine.evaluate('v:errmsg'), tagAtCursor(), engine.evaluate('&buftype .. winnr("$")')],
        ['', tag, 'help2'],
      );
    });
  }

  it('gives E149 for an unknown subject, and opens nothing', () => {
    engine.run('help zzzzzz');
    assert.match(engine.evaluate('v:errmsg .. winnr("$")'), /^E149: .*zzzzzz1$/);
  });

  it("indexes a plugin's help, and follows its links with CTRL-]", () => {
    fs.mkdirSync(path.join(home, '.vim/doc'), { recursive: true });
    fs.writeFileSync(
      path.join(home, '.vim/doc/kettle.txt'),
      "*kettle* See |'tabstop'|. >\n  *example*\n<\n*kettle/boil*\n",
    );
    engine.run('helptags ALL');
    assert.equal(
      fs.readFileSync(path.join(home, '.vim/doc/tags'), 'utf8'),
      'kettle\tkettle.txt\t/*kettle*\nkettle/boil\tkettle.txt\t/*kettle\\/boil*\n',
    );
    engine.type(":help kettle<CR>f'<C-]>");
    assert.equal(tagAtCursor(), "'tabstop'");
    engine.run('helpclose');
    assert.equal(engine.evaluate('winnr("$")'), '1');
  });
});
