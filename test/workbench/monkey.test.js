// The seven rules of docs/safety.md, held in real VS Code. docs/contributing.md has the longer runs.
const assert = require('node:assert/strict');
const { commands } = require('vscode');
const { playMonkey } = require('../seam/monkey/monkey');
const { createStage } = require('./support/stage');
const { configure } = require('./support/workbench');

const { SEAM_MOVES = 200, SEAM_SEED = 1, SEAM_STEPS } = process.env;
const SCENE_MOVES = Math.min(SEAM_MOVES / 2, 250);
const PROGRESS_MOVES = 100;

/** Drawing these takes much of a move's time. */
const PLAIN_WINDOW = {
  'editor.minimap.enabled': false,
  'editor.occurrencesHighlight': 'off',
  'editor.cursorBlinking': 'solid',
  'breadcrumbs.enabled': false,
  'workbench.localHistory.enabled': false,
};

describe('a monkey breaks no rule', () => {
  before(() => commands.executeCommand('workbench.action.closeSidebar'));
  beforeEach(() => configure(PLAIN_WINDOW));
  after(() => commands.executeCommand('workbench.action.toggleSidebarVisibility'));

  const only = SEAM_STEPS?.split(',').map(Number);
  let total = 0;
  const onMove = () => ++total % PROGRESS_MOVES === 0 && console.log(`|       ${total} moves`);
  for (let scene = 0; scene < (only ? 1 : SEAM_MOVES / SCENE_MOVES); scene++) {
    const seed = Number(SEAM_SEED) + scene;
    it(`with seed ${seed}, and auto save ${seed % 2 === 0 ? 'on' : 'off'}`, async function () {
      this.timeout(600_000);
      const { failure } = await playMonkey(createStage(), { seed, moves: SCENE_MOVES, only, onMove });
      // A long run shows each failure as it comes.
      if (failure) console.log(`| ${failure.report}`);
      assert.equal(failure?.report.split('\n').at(-1), undefined);
    });
  }
});
