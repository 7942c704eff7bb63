export { globalCommands } from './global';
export * from './sort';
export * from './substitute';
export * from './includes';
