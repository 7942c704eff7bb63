export { cursorCommands } from './cursor';
export { registerCommands } from './registers';
