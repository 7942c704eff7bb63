import type { Position } from '../../text/position';

type ModeName = 'normal' | 'operator' | 'insert' | 'replace' | 'virtual replace' | 'command line' | 'prompt';

/** The Visual or Select area. Its other end is the cursor. */
export interface VisualArea {
  kind: 'char' | 'line' | 'block';
  anchor: Position;
  select: boolean;
}

export class Mode {
  /** The loop that is reading keys. Visual mode is 'normal' with an area. */
  current: ModeName = 'normal';
  visual: VisualArea | undefined;
  /** The mode that starts when this Normal command ends: after `i_CTRL-O` or `:startinsert`. */
  resume: 'insert' | 'replace' | 'virtual replace' | undefined;
  /** Ex mode: as `-e` and `Q` give it, or as `-E` and `gQ` do. */
  ex: 'plain' | 'improved' | undefined;
}
