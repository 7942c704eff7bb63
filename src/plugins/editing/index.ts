import type { Plugin } from '../definition/plugin';
import { camelCase } from './camel-case';
import { commentary } from './commentary';
import { gutterMarks, highlightedYank } from './decorations';
import { textObjects } from './objects';
import { replaceWithRegister } from './replace-with-register';
import { surround } from './surround';
import { bracketTargets, quoteTargets } from './targets';
import { visualStar } from './visual-star';

export const editingPlugins: Plugin[] = [
  surround,
  commentary,
  textObjects,
  camelCase,
  replaceWithRegister,
  bracketTargets,
  quoteTargets,
  visualStar,
  highlightedYank,
  gutterMarks,
];
