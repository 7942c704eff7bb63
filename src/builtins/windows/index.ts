export { layoutBuiltins } from './layout';
export { numberBuiltins } from './numbers';
export { variableBuiltins } from './variables';
