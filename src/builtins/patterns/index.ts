export * from './search';
export * from './strings';
export * from './lists';
