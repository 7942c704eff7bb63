// Plain keys of a macro or `:normal` skip most of the work of reading a key, and a plain insert goes in at once. Any value of
// 'pastetoggle' turns both off, so each run is compared with one that has it.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { TestEngine } from '../support/engine';

const { raw } = String;
const ENTRANCES = raw`i a A I o O cw cc s C 3a R gi \<C-V>jI \<C-V>jc`.split(' ');
const TEXTS = ['x', ';', 'ab cd', 'a0b^c', '}', '/', ' ', 'é', 'teh ', 'q', 'w'.repeat(120), raw`\<CR>`, raw`\<C-D>`];
const ENDS = [raw`\<Esc>`, raw`\<Esc>`, raw`\<Esc>`, raw`\<C-C>`, raw`\<C-O>`, ''];
const COMMANDS = ['', 'j', 'k', 'w', '$', '0', '.', 'u', 'x', 'zR', '"', 'fq'];
const EVENTS = 'InsertEnter InsertLeavePre InsertLeave ModeChanged CursorMovedI TextChangedI WinScrolled InsertCharPre';
const SETUPS = [
  ...['textwidth=12', 'formatoptions+=aro', 'autoindent', 'smartindent', 'cindent', 'virtualedit=all', 'revins']
    .concat('showmatch', 'foldmethod=indent shiftwidth=2', 'undolevels=-1', 'paste', 'nomodifiable', 'readonly')
    .map((option) => `set ${option}`),
  ...['imap q Z', 'nmap ; l', 'nmap w b', 'inoremap <buffer> cd <Left>', 'inoremap <Esc> !<Esc>', 'iabbrev teh the'],
  ...EVENTS.split(' ').map(
    (event) => `autocmd ${event} * call add(g:seen, ['${event}', getcurpos(), reg_executing()])`,
  ),
  'autocmd InsertEnter * stopinsert',
];

const STATE = `[getline(1, '$'), getcurpos(), map(split('[ ] . ^'), 'getpos("''" .. v:val)'), b:changedtick, @., @-,
  getchangelist(), v:errmsg, g:seen, foldclosed(2), line('w0'), mode(1)]`.replaceAll('\n', '');

function outcome(setups: string[], keys: string, way: string): string[] {
  const engine = new TestEngine();
  engine.run(raw`let g:seen = [] | call setline(1, ['if (a) {', '  /* one', '   * two', '', "\tthree é", '}']) | 2`);
  for (const setup of [...setups, `let @q = "${keys}"`]) engine.run(setup);
  return [way, 'j.', 'u'].map((typed) => engine.type(typed, { then: () => engine.evaluate(STATE) }));
}

describe('modes: queued keys', function () {
  this.timeout(60_000);

  it('do what they would one by one', () => {
    const text = fc.array(fc.constantFrom(...TEXTS), { minLength: 1, maxLength: 2 }).map((all) => all.join(''));
    const insert = fc.tuple(
      fc.constantFrom(...COMMANDS),
      fc.constantFrom(...ENTRANCES),
      text,
      fc.constantFrom(...ENDS),
    );
    const property = fc.property(
      fc.subarray(SETUPS, { maxLength: 2 }),
      fc.array(insert, { minLength: 1, maxLength: 3 }).map((all) => all.flat().join('')),
      fc.constantFrom('2@q', ':execute "normal" @q<CR>', ':execute "g/o/normal!" @q<CR>'),
      (setups, keys, way) =>
        assert.deepEqual(outcome(setups, keys, way), outcome([...setups, 'set pastetoggle=<F9>'], keys, way)),
    );
    fc.assert(property, { seed: 1, numRuns: 250 * Number(process.env.THOROUGHNESS ?? 1) });
  });
});
