export { setCommands, setFileType } from './set';
