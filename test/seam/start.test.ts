import assert from 'node:assert/strict';
import { scenes, simulate } from './simulation/run';

describe('the start', () => {
  it("sources the vimrc before VS Code activates the extension, and it sees the first file's name", () => {
    const files = { 'a.txt': 'one\n', '.vimrc': "call writefile([expand('%:t')], $HOME .. '/seen')\n" };
    for (const seed of [1, 2, 3]) {
      const stage = simulate(seed, (stage) => scenes().playSteps(stage, { files, steps: [] }));
      assert.deepEqual([stage.read('seen'), stage.precedesActivation('seen')], ['a.txt\n', true]);
    }
  });
});
