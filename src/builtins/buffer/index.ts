export * from './history';
export * from './lines';
export * from './listeners';
export * from './offsets';
export * from './positions';
