export { alignCommands } from './align';
export { editCommands } from './edit';
export { printCommands } from './print';
export { retab } from './retab';
export { textCommands } from './text';
