export * from './commands';
export * from './completion';
