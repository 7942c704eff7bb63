export { quitCommands } from './quit';
export { editCommands } from './edit';
export { systemCommands } from './system';
export { writeCommands } from './write';
export { argumentCommands } from './arguments';
export { bufferCommands } from './buffers';
export { eachCommands } from './each';
export { tagCommands } from './tags';
