export { bufferBuiltins } from './buffers';
export { nameBuiltins } from './names';
export { searchBuiltins } from './search';
export { tagBuiltins } from './tags';
