export * from './search';
export * from './strings';
