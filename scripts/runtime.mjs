// Puts Vim's runtime in dist/runtime, with an index. With `--required`, it is an error if there is nowhere to take it from.
import { copyRuntime, findRuntimeSource, hasRuntime, HOW_TO_GET_IT, writeRuntimeIndex } from './support/runtime.mjs';

const MISSING =
  "Vim's runtime is missing: there are no file type scripts, syntax groups, packages, manual or spelling.";

function provide() {
  const source = findRuntimeSource();
  if (source) return copyRuntime(source);
  const advice = `${MISSING}\n${HOW_TO_GET_IT}`;
  if (process.argv.includes('--required')) throw new Error(advice);
  console.error(advice);
}

try {
  if (!hasRuntime()) provide();
  writeRuntimeIndex();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
