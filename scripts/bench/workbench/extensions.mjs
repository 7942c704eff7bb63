import path from 'node:path';
import { ROOT } from '../../support/programs.mjs';

/** Makes one call to VS Code for each key, and nothing else. */
export const FLOOR = path.join(ROOT, 'scripts/bench/workbench/floor');
/** Holds its extension host for half of the time. */
export const BUSY = path.join(ROOT, 'scripts/bench/workbench/busy');
