import type { Editor } from '../editor/editor';

/** Select mode counts as Visual mode, and a prompt as a command line. */
export type ModeName =
  'normal' | 'operator' | 'insert' | 'replace' | `visual ${'char' | 'line' | 'block'}` | 'search' | 'command line';

export function modeOf({ mode: { current, visual }, commandLine }: Editor): ModeName {
  if (current === 'command line' || current === 'prompt')
    return /[/?]/.test(commandLine.current?.type ?? '') ? 'search' : 'command line';
  if (visual) return `visual ${visual.kind}`;
  return current === 'virtual replace' ? 'replace' : current;
}
