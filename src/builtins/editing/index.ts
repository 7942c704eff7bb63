export { regionBuiltins } from './region';
export { registerBuiltins } from './registers';
export { stateBuiltins } from './state';
