import type { KeyEntry } from '../normal/command';

export const searchKeys: readonly KeyEntry[] = [];
