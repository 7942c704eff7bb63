import assert from 'node:assert/strict';
import { rehearse } from '../../src/engine/rehearsal';
import { TestEngine } from '../support/engine';

describe('engine/rehearsal', () => {
  it('gets to its end with no error', () => {
    const engine = new TestEngine();
    rehearse(engine.editor);
    assert.equal(
      engine.evaluate('[v:errmsg, g:words, undotree().seq_cur < undotree().seq_last]'),
      "['', 'all2 one2 two2', 1]",
    );
  });
});
