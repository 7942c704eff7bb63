export { digraphs } from './digraphs';
export { startCommands, stopInsert } from './start';
