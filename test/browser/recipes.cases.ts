import { describeCases } from '../support/case';
import { RECIPES } from './recipes';

describeCases(__filename, RECIPES);
