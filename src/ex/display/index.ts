export { foldCommands } from './folds';
export { redrawCommands } from './redraw';
