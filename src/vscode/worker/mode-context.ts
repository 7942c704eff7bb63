import type { ModeName } from '../../face';
import type { ModeContext } from '../protocol/status';

export const MODE_CONTEXTS: Readonly<Record<ModeName, ModeContext>> = {
  normal: 'Normal',
  operator: 'Normal',
  insert: 'Insert',
  replace: 'Replace',
  'visual char': 'Visual',
  'visual line': 'VisualLine',
  'visual block': 'VisualBlock',
  search: 'SearchInProgressMode',
  'command line': 'CommandlineInProgress',
};
