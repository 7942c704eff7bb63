export { foldCommands } from './folds';
export { redrawCommands } from './redraw';
export { colorScheme, highlight } from './highlight';
export { match } from './match';
export { sign } from './sign';
export { syntax } from './syntax';
export { diffCommands } from './diff';
export { viewCommands } from './views';
export { spellingCommands } from './spelling';
