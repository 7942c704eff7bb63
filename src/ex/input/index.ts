export * from './autocmd';
export * from './history';
export * from './keys';
export * from './map';
export * from './menus';
export * from './filetype';
export * from './sessions';
export * from './panels';
