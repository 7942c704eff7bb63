export * from './assertions';
export * from './evaluation';
export * from './functions';
export * from './inspection';
export * from './testing';
export * from './python';
