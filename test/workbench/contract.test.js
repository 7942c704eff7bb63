const assert = require('node:assert/strict');
const { CONTRACT } = require('../seam/contract');
const { createStage } = require('./support/stage');

describe('what the simulation takes VS Code to do', () => {
  for (const { name, play, expected } of CONTRACT) {
    it(name, async () => assert.deepEqual(await play(createStage()), expected));
  }
});
