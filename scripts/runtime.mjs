// Puts Vim's runtime in dist/runtime. With `--required`, it is an error if there is nowhere to take it from.
import { copyRuntime, findRuntimeSource, hasRuntime, HOW_TO_GET_IT } from './support/runtime.mjs';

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
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
