import assert from 'node:assert/strict';
import path from 'node:path';
import { TestEngine } from '../support/engine';

describe('editing/undo-file', () => {
  it('opens format 1 whole, as version 0.1.0 wrote it', () => {
    const engine = new TestEngine({ directory: path.join(__dirname, 'fixtures') });
    engine.run("call setline(1, 'one') | rundo undo-1");
    const textAfter = (command) => (engine.run(command), engine.evaluate("getline(1, '$')"));
    assert.deepEqual(['undo', 'undo 2', 'undo 0', 'undo 3'].map(textAfter), [
      "['one', 'café']",
      "['one', 'café two']",
      "['']",
      "['one']",
    ]);
  });
});
