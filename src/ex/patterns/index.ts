export * from './global';
export * from './sort';
export * from './substitute';
