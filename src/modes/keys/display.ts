import type { KeyEntry } from '../normal/command';
import { diffKeys } from './display/diff';
import { foldKeys } from './display/folds';
import { screenMotions } from './display/screen-motions';
import { scrollKeys } from './display/scrolling';

export const displayKeys: readonly KeyEntry[] = [...scrollKeys, ...screenMotions, ...foldKeys, ...diffKeys];
