import type { Bytes } from '../../text/bytes';
import { parseKeys, unescapeKeys } from '../../text/keys';
import type { InsertKey } from './typing/command';
import { completionKeys } from './keys/completion';
import { erasingKeys } from './keys/erasing';
import { modeKeys } from './keys/modes';
import { movingKeys } from './keys/moving';
import { sourceKeys } from './keys/sources';
import { whiteSpaceKeys } from './keys/white-space';
import { NATIVE_EDIT, replayNativeEdit } from './typing/native';

export const INSERT_KEYS: readonly InsertKey[] = [
  modeKeys,
  whiteSpaceKeys,
  erasingKeys,
  sourceKeys,
  movingKeys,
  completionKeys,
].flat();

const BY_KEY: ReadonlyMap<Bytes, InsertKey['run']> = new Map([
  ...INSERT_KEYS.flatMap(({ keys, run }) => keys.map((notation) => [unescapeKeys(parseKeys(notation)), run] as const)),
  [NATIVE_EDIT, replayNativeEdit],
]);

export const commandFor = (key: Bytes): InsertKey['run'] | undefined => BY_KEY.get(key);

export const atCursorsFor = (key: Bytes): InsertKey['atCursors'] =>
  INSERT_KEYS.find(({ atCursors, run }) => atCursors && run === commandFor(key))?.atCursors;
