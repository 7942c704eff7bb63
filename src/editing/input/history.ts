import type { Editor } from '../../editor/editor';
import { HISTORY_NAMES, historyForType, type HistoryName } from '../../editor/history/history';
import { asciiLower } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';

/** By the start of its name or by its prompt. The empty name is the history of the line being typed. */
export function historyNamed({ commandLine }: Editor, name: Bytes): HistoryName | undefined {
  if (name === '') return historyForType(commandLine.current?.type ?? ':');
  return HISTORY_NAMES.find((full) => full.startsWith(asciiLower(name))) ?? historyForType(name);
}
