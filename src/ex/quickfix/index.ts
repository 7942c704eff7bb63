export * from './grep';
export * from './navigate';
export { projectLists } from './project';
export { sourceCommands } from './sources';
export * from './view';
