import assert from 'node:assert/strict';
import { boundKeysNamed, notationOf } from '../../src/vscode/protocol/key-names';
import { SETTINGS } from '../../src/vscode/protocol/settings/table';
import { Preferences } from '../../src/vscode/worker/preferences';
import { applyDigraphs, applyOptions } from '../../src/vscode/worker/settings/options';
import { applyRemaps } from '../../src/vscode/worker/settings/remaps';
import { TestEngine } from '../support/engine';

describe('key names in settings', () => {
  for (const [notation, spellings] of Object.entries({
    '<C-x>': ['<C-x>', '<c-X>', 'ctrl+x', 'Ctrl+X', 'C-x'],
    '<Esc>': ['<Esc>', 'escape', '<ESCAPE>'],
    '<Leader>': ['leader', '<LEADER>'],
    '<Space>': [' ', '<space>'],
    '<S-M-j>': ['alt+shift+j', '<A-S-J>'],
    '<D-d>': ['cmd+d'],
    '<C-->': ['ctrl+-'],
    '<lt>': ['<'],
    '-': ['-'],
    É: ['É', 'E\u0301'],
  })) {
    it(`reads ${spellings.join(' and ')} as ${notation}`, () => {
      for (const spelling of spellings) assert.equal(notationOf(spelling), notation);
    });
  }

  it('refuses what is not one key', () => {
    for (const spelling of ['', 'dd', '<X-a>', 'constructor+a', '<Nonsense>'])
      assert.equal(notationOf(spelling), undefined);
  });

  it('finds a bound key by either of its names', () => {
    for (const name of ['<C-^>', 'ctrl+6']) assert.equal(boundKeysNamed(name)[0].binding, 'ctrl+6');
  });
});

describe('the table of settings', () => {
  const valuesOf = (written) => new Preferences({ written }).values;

  it('gives the default for a value that is not written, or is of no use', () => {
    const written = { surround: 'no', 'keyGuide.delay': -1, easymotionKeys: 'aa', easymotionJumpToAnywhereRegex: '(' };
    assert.deepEqual(valuesOf(written), valuesOf({}));
    assert.deepEqual([valuesOf({}).surround, valuesOf({ surround: false }).surround], [true, false]);
  });

  it('lets a setting follow another until it is written', () => {
    const values = valuesOf({ 'targets.enable': true, 'targets.smartQuotes.enable': false });
    assert.deepEqual([values['targets.bracketObjects.enable'], values['targets.smartQuotes.enable']], [true, false]);
  });

  it("has Vim's own defaults for Vim's options, but for the friendly ones", () => {
    const engine = new TestEngine();
    const before = engine.evaluate('execute("set all")');
    const rows = Object.entries(SETTINGS).filter(
      ([name, { isFriendly }]) => !isFriendly && !['scroll', 'useSystemClipboard'].includes(name),
    );
    applyOptions(engine.vim.setup, Object.fromEntries(rows.map(([name, row]) => [name, row.default])), assert.fail);
    assert.equal(engine.evaluate('execute("set all")'), before);
  });
});

describe('settings', () => {
  let engine, complaints;
  const complain = (text) => complaints.push(text);
  beforeEach(() => ([engine, complaints] = [new TestEngine(), []]));

  for (const [name, value, option, shown] of [
    ...['ignorecase', 'smartcase', 'incsearch', 'hlsearch', 'gdefault', 'autoindent', 'tildeop'].map((flag) => [
      flag,
      true,
      flag,
      '1',
    ]),
    ...['wrapscan', 'joinspaces', 'startofline', 'showcmd'].map((flag) => [flag, false, flag, '0']),
    ...['textwidth', 'scroll', 'report', 'history', 'maxmapdepth'].map((count) => [count, 7, count, '7']),
    ['substituteGlobalFlag', true, 'gdefault', '1'],
    ['timeout', 250, 'timeoutlen', '250'],
    ['whichwrap', 'h,l', 'whichwrap', 'h,l'],
    ['matchpairs', '<:>', 'matchpairs', '<:>'],
    ['langmap', 'ñ;j', 'langmap', 'ñ;j'],
    ['shell', '/bin/dash', 'shell', '/bin/dash'],
    ['useSystemClipboard', true, 'clipboard', 'unnamedplus'],
  ]) {
    it(`vim.${name} sets '${option}' until it is withdrawn`, () => {
      const before = engine.evaluate(`&g:${option}`);
      const undoers = applyOptions(engine.vim.setup, { [name]: value }, complain);
      assert.deepEqual([engine.evaluate(`&${option}`), complaints], [shown, []]);
      undoers.forEach((undo) => undo());
      assert.equal(engine.evaluate(`&g:${option}`), before);
    });
  }

  it('vim.iskeyword lists separators, and vim.changeWordIncludesWhitespace makes cw take blanks', () => {
    applyOptions(engine.vim.setup, { iskeyword: '.', changeWordIncludesWhitespace: true }, complain);
    engine.type('ia-b.c d e<Esc>0dwwcwx<Esc>');
    assert.equal(engine.evaluate('getline(1)'), '.xd e');
  });

  it('vim.digraphs adds digraphs', () => {
    applyDigraphs(engine.vim.setup, { 'R!': ['🚀', [55357, 56960]], long: ['x'] }, complain);
    engine.type('i<C-k>R!<Esc>');
    assert.deepEqual([engine.evaluate('getline(1)'), complaints.length], ['🚀', 1]);
  });

  it('names a bad value and applies the rest', () => {
    applyOptions(engine.vim.setup, { timeout: '5', whichwrap: 'q', hlsearch: true }, complain);
    assert.match(complaints.join('\n'), /^vim\.timeout must be a whole number\nvim\.whichwrap: E539/);
    assert.equal(engine.evaluate('&hlsearch'), '1');
  });

  for (const [prefix, mode] of Object.entries({
    normal: 'n',
    insert: 'i',
    visual: 'x',
    operatorPending: 'o',
    commandLine: 'c',
  })) {
    for (const suffix of ['', 'NonRecursive']) {
      it(`vim.${prefix}ModeKeyBindings${suffix} maps, and gives the vimrc's mapping back`, () => {
        engine.run(`${mode}map <C-l> old`);
        const undoers = applyRemaps(
          engine.vim.setup,
          { [`${prefix}ModeKeyBindings${suffix}`]: [{ before: ['ctrl+l'], after: ['a'] }] },
          complain,
        );
        const mapping = `maparg('<C-l>', '${mode}', 0, 1)`;
        assert.equal(engine.evaluate(`${mapping}.rhs .. ${mapping}.noremap`), suffix ? 'a1' : 'a0');
        undoers.forEach((undo) => undo());
        assert.equal(engine.evaluate(`${mapping}.rhs`), 'old');
      });
    }
  }
});
