// The engine's thread in VS Code.
import { connect } from '../platform/channel';
import { runSession } from './worker/run';

export const runEngine = (onPause: () => void): void => runSession(connect(), onPause);
