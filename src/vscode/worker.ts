// The entry of the engine's thread in VS Code. It loads the rest from a bundle of its own, with cached code.
import { loadBundle } from '../platform/bundle';
import { besideProgram } from '../platform/program';
import type * as EngineThread from './engine';

const bundle = loadBundle<typeof EngineThread>(besideProgram('extension-engine.js'));
bundle.exports.runEngine(bundle.saveCache);
