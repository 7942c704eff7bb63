import assert from 'node:assert/strict';
import { OPTION_NAMES, OPTIONS } from '../../src/options/table';
import { optionNamed, wasSet } from '../../src/options/values';
import { TestEngine } from '../support/engine';

describe('options', () => {
  it('tell the host which have been set', () => {
    const engine = new TestEngine();
    const { options, buffer, window } = engine.editor;
    engine.run('set sw=8 | let &l:wrap = 0 | silent! set ff=amiga');
    assert.ok(wasSet(buffer.options, 'shiftwidth') && wasSet(window.options, 'wrap'));
    assert.ok(!wasSet(buffer.options, 'fileformat') && !wasSet(options, 'wrap'));
  });

  it('have defaults that pass their own checks', () => {
    const refused = OPTION_NAMES.filter((name) => optionNamed(name).check?.(String(OPTIONS[name].initial)));
    assert.deepEqual(refused, []);
  });
});
