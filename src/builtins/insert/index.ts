export { digraphBuiltins } from './digraphs';
export { indentBuiltins } from './indent';
