export { foldBuiltins } from './folds';
export { viewBuiltins } from './view';
export { highlightBuiltins } from './highlights';
export { matchBuiltins } from './matches';
export { propertyBuiltins } from './properties';
export { propertyTypeBuiltins } from './property-types';
export { signBuiltins } from './signs';
export { syntaxBuiltins } from './syntax';
