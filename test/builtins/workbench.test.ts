import assert from 'node:assert/strict';
import { TestEngine } from '../support/engine';

describe('builtins/workbench', () => {
  it("runs a built-in plugin's action by its name, and refuses any other", () => {
    const engine = new TestEngine();
    engine.editor.mappings.actions.set('join', (...args) => args.join('+'));
    assert.equal(engine.evaluate("vscode_action('join', 'a', 2)"), 'a+2');
    engine.run("call vscode_action('nonesuch')");
    assert.match(engine.evaluate('v:errmsg'), /^E475/);
  });
});
