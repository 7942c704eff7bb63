// The seven rules of docs/safety.md, held on the simulated workbench. docs/contributing.md has the longer runs.
import assert from 'node:assert/strict';
import { scenes, simulate } from './simulation/run';

const { SEAM_MOVES = 6000, SEAM_SEED = 1, SEAM_STEPS } = process.env;
const SCENE_MOVES = 200;
const PROGRESS_MOVES = 50_000;

const play = (seed: number, only?: number[]) =>
  simulate(seed, (stage) => scenes().playMonkey(stage, { seed, moves: SCENE_MOVES, only }));

/** Leaves out as many steps as it can, while the same rule breaks. */
function shrink(seed: number, failure) {
  for (let size = failure.played.length >> 1; size > 0; size >>= 1) {
    for (let start = failure.played.length - 1 - size; start >= 0; start -= size) {
      const shorter = play(seed, failure.played.toSpliced(start, size)).failure;
      if (shorter?.rule === failure.rule && shorter?.step === failure.step) failure = shorter;
    }
  }
  return failure;
}

/** Scenes of long runs that came on a rare race. A change in the order of messages can make one harmless. */
const HARD_SCENES = [
  1003, 1018, 1028, 1044, 1065, 1096, 1194, 3073, 3110, 3369, 3541, 3573, 3641, 4076, 4588, 7838, 7944, 10221, 10307,
  11798, 22377, 32606, 51592,
];

describe('the simulated workbench', () => {
  it('breaks no rule in scenes with rare races', function () {
    this.timeout(0);
    for (const seed of HARD_SCENES) assert.equal(play(seed).failure?.report, undefined);
  });

  it('breaks no rule, whatever the user does', function () {
    this.timeout(0);
    const kinds = new Set();
    for (let [seed, moves] = [Number(SEAM_SEED), 0]; moves < Number(SEAM_MOVES); seed++) {
      const scene = play(seed, SEAM_STEPS?.split(',').map(Number));
      if (scene.failure) assert.fail(shrink(seed, scene.failure).report);
      if (SEAM_STEPS) return;
      moves += scene.moves;
      for (const kind of Object.keys(scene.kinds)) kinds.add(kind);
      if (moves % PROGRESS_MOVES < scene.moves) console.log(`${moves} moves, up to seed ${seed}`);
    }
    assert.deepEqual([...kinds].sort(), Array.from(scenes().STEPS, ({ name }) => name).sort());
  });
});
