export { completionBuiltins } from './completion';
export { digraphBuiltins } from './digraphs';
export { indentBuiltins } from './indent';
