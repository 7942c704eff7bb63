import assert from 'node:assert/strict';
import { CONTRACT } from './contract';
import { scenes, simulate } from './simulation/run';

const SEEDS = [1, 2, 3, 4, 5];

describe('the simulation does as VS Code does', () => {
  CONTRACT.forEach(({ name, expected }, index) => {
    it(name, () => {
      for (const seed of SEEDS)
        assert.deepEqual(structuredClone(simulate(seed, scenes().CONTRACT[index].play)), expected);
    });
  });
});
