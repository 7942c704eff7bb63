import assert from 'node:assert/strict';
import { noteUsage } from '../../scripts/generate/usage';
import { TestEngine } from '../support/engine';

function usageOf(code: string) {
  const usage = { options: new Set<string>(), events: new Set<string>() };
  noteUsage(code, usage);
  return usage;
}

describe('what counts as working', () => {
  it('is an option that code reads', () => {
    const code = `if (window.options.wrap) go(); const { list, number: n } = window.options;
      function f({ options: { ruler } }) { return optionCallback(editor, 'tagfunc'); }`;
    assert.deepEqual([...usageOf(code).options].sort(), ['list', 'number', 'ruler', 'tagfunc', 'wrap']);
  });

  it('is not one that code only writes, copies or mentions', () => {
    const code = `options.swapfile = false; options.term = options.ttytype; say('title'); item.key; // options.more`;
    assert.deepEqual([...usageOf(code).options], []);
  });

  it('is an event that code names, or fires by a command', () => {
    const { events } = usageOf(`fire(editor, 'WinNew'); write('doautoall SessionLoadPost'); // 'GUIEnter'`);
    assert.deepEqual([...events], ['WinNew', 'SessionLoadPost']);
  });

  it('is all that exists() owns to, though scripts can still use the rest', () => {
    const engine = new TestEngine();
    const asked = ['+shiftwidth', '+sw', '+rightleft', '+rl', '&rightleft', '##BufWriteCmd', '##GUIEnter'];
    assert.equal(engine.evaluate(`map(${JSON.stringify(asked)}, 'exists(v:val)')`), '[1, 1, 0, 0, 1, 1, 0]');
    engine.run('set rightleft | autocmd GUIEnter * let g:ran = 1');
    engine.run('doautocmd GUIEnter');
    assert.equal(engine.evaluate('[&rightleft, g:ran, v:errmsg]'), "[1, 1, '']");
  });
});
