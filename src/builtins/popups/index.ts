export { creatingBuiltins } from './create';
export { filterBuiltins } from './filters';
export { managingBuiltins } from './manage';
export { promptBuiltins } from './prompts';
