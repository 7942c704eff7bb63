export * from './marks';
export * from './undo';
