// The engine asks the workbench by intent: VS Code's command ids stand in `vscode/` alone.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';

const SOURCE = path.join(__dirname, '../../src');
const COMMAND_ID = /['`](workbench|vscode|notebook|outline|editor\.action|default:)[.\w]*[.:][\w$]/;

const engineFilesWith = (pattern: RegExp) =>
  fs
    .readdirSync(SOURCE, { recursive: true })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => name.endsWith('.ts') && !name.startsWith('vscode/'))
    .filter((name) =>
      pattern.test(fs.readFileSync(path.join(SOURCE, name), 'utf8').replace(/^\s*(\/\/|\/?\*).*/gm, '')),
    )
    .sort();

describe('the engine', () => {
  it("names none of VS Code's commands", () => {
    assert.match("run('editor.action.showHover')", COMMAND_ID);
    assert.deepEqual(engineFilesWith(COMMAND_ID), []);
  });

  it('passes on an id only where the user has given one', () => {
    assert.deepEqual(engineFilesWith(/(?<!keys)\.runCommand\(/), [
      'builtins/workbench/commands.ts',
      'ex/workbench/commands.ts',
      'workspace/commands/on-area.ts',
    ]);
  });
});
