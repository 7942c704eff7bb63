export * from './environment';
export * from './features';
export * from './file-contents';
export * from './file-system';
export * from './time';
