export * from './autocommands';
export * from './history';
export * from './keys';
export * from './mappings';
export * from './prompts';
export * from './command-line';
export { menuInfo } from './menus';
