export * from './commands';
export * from './conflicts';
