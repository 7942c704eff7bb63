import type { Editor } from '../../editor/editor';
import type { ModeContext } from '../protocol/status';

const VISUAL_CONTEXTS = { char: 'Visual', line: 'VisualLine', block: 'VisualBlock' } as const;

export function modeContext({ mode, commandLine }: Editor): ModeContext {
  if (mode.current === 'command line' || mode.current === 'prompt') {
    return /[/?]/.test(commandLine.current?.type ?? '') ? 'SearchInProgressMode' : 'CommandlineInProgress';
  }
  if (mode.visual) return VISUAL_CONTEXTS[mode.visual.kind];
  return mode.current === 'insert' ? 'Insert' : mode.current.endsWith('replace') ? 'Replace' : 'Normal';
}
