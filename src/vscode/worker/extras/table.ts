import type { Extra } from './extra';

export const EXTRAS: readonly Extra[] = [];
