export { getloclist, getqflist } from './get';
export * from './set';
