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

  it('follows a click or another file that comes in the middle of it', () => {
    const files = { 'a.txt': 'one\ntwo\n', 'b.txt': 'other\n', '.vimrc': 'sleep 10m\n' };
    const click = (stage) => stage.click({ editor: 0, row: 1, column: 1 });
    const open = ({ vscode, pathOf }) =>
      vscode.commands.executeCommand('vscode.open', vscode.Uri.file(pathOf('b.txt')));
    for (const [gesture, expected] of [
      [click, ['one\nto\n', 'other\n']],
      [open, ['one\ntwo\n', 'ther\n']],
    ]) {
      for (let delay = 0; delay < 40; delay += 3) {
        const atStart = (stage) => stage.later(delay, () => gesture(stage));
        const { read } = simulate(delay + 1, (stage) =>
          scenes().playSteps(stage, { files, atStart, steps: ['x:w<CR>'] }),
        );
        assert.deepEqual(['a.txt', 'b.txt'].map(read), expected, `After ${delay} ms`);
      }
    }
  });
});
