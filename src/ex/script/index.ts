export * from './language';
export * from './messages';
export * from './sourcing';
export * from './user-commands';
export * from './python';
