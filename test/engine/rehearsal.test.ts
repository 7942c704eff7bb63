import assert from 'node:assert/strict';
import { RUNTIME } from '../../scripts/support/runtime.mjs';
import { rehearse } from '../../src/engine/rehearsal';
import { TestEngine } from '../support/engine';

describe('engine/rehearsal', () => {
  it('gets to its end with no error', () => {
    const engine = new TestEngine({ runtime: RUNTIME });
    rehearse(engine.editor);
    assert.equal(
      engine.evaluate('[v:errmsg, g:words, g:syntax, indent(3)]'),
      "['', 'all2 one2 two2', 'shStatement', 8]",
    );
  });
});
