// The entry of the engine's thread in Node. It loads the rest from a bundle of its own, with cached code.
import { loadBundle } from '../platform/bundle';
import { connect } from '../platform/channel';
import { besideProgram } from '../platform/program';
import type * as Engine from './engine';

const bundle = loadBundle<typeof Engine>(besideProgram('extension-engine.js'));
bundle.exports.runSession(connect(), bundle.extendCache);
