export { quitCommands } from './quit';
export { editCommands } from './edit';
export { systemCommands } from './system';
export { writeCommands } from './write';
