export { foldBuiltins } from './folds';
export { viewBuiltins } from './view';
