import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { areaLetter, VISUAL_KEYS } from './visual';

const RESUME_LETTERS = { insert: 'I', replace: 'R', 'virtual replace': 'V' } as const;
const INSERT_NAMES = { insert: 'i', replace: 'R', 'virtual replace': 'Rv' } as const;

/** What `mode(1)` gives. */
export function modeName({ mode, normal, commandLine, completion }: Editor): Bytes {
  const { current, visual, resume, ex } = mode;
  if (current === 'prompt') return 'r?';
  if (current === 'insert' || current === 'replace' || current === 'virtual replace') {
    return INSERT_NAMES[current] + (completion.kind === 'ctrl_x' ? 'x' : completion.isActive ? 'c' : '');
  }
  if (current === 'command line' || ex) {
    const kind = ex === 'plain' ? 'e' : ex === 'improved' ? 'v' : '';
    return `c${kind}${commandLine.current?.overstrikes && kind !== 'e' ? 'r' : ''}`;
  }
  if (visual) return areaLetter(visual) + (mode.toSelect.isPending && !visual.select ? 's' : '');
  if (normal.hasOperator) return `no${normal.forcedKind ? VISUAL_KEYS[normal.forcedKind] : ''}`;
  return resume ? `ni${RESUME_LETTERS[resume]}` : 'n';
}
