export { quitCommands } from './quit';
