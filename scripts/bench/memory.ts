// Runs each argument as ex commands in one engine, and prints the bytes in use after each. It needs `--expose-gc`.
import { TestEngine } from '../../test/support/engine';

const engine = new TestEngine();
const sizes = process.argv.slice(2).map((commands) => {
  engine.run(commands);
  const problem = engine.evaluate('v:errmsg');
  if (problem !== '') throw new Error(problem);
  // A second collection frees what the first one only released outside the heap.
  gc!();
  gc!();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
});
console.log(JSON.stringify(sizes));
