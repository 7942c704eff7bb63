export * from './grep';
export * from './navigate';
export { sourceCommands } from './sources';
export * from './view';
