export { tabCommands } from './tabs';
export { windowCommands } from './windows';
