import { regionText } from '../../editing/operators/region-text';
import { literalKeys } from '../../editing/insert/change';
import { visualRegion } from '../../navigation/cursor/visual';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { Key } from '../../text/keys';
import type { Plugin } from '../definition/plugin';
import { givenCount } from './commands';

/** The keys that search for the area's text, from its start. */
function searchKeys(editor: Editor, direction: '/' | '?'): Bytes {
  const { lines } = regionText(editor, visualRegion(editor, editor.mode.visual!));
  const escaped = lines.map((line) =>
    line.replaceAll('\\', '\\\\').replaceAll(direction, direction === '/' ? '\\/' : '\\[?]'),
  );
  return `${Key.Esc}g\`<${givenCount(editor) || ''}${direction}\\V${literalKeys(escaped.join('\\n'))}${Key.CR}`;
}

export const visualStar: Plugin = ({ editor, settings }) => {
  if (!settings.visualstar) return undefined;
  return {
    mappings: [
      {
        modes: 'x',
        keys: '*',
        summary: 'Search forward for the text of the area.',
        does: () => searchKeys(editor, '/'),
      },
      {
        modes: 'x',
        keys: '#',
        summary: 'Search backward for the text of the area.',
        does: () => searchKeys(editor, '?'),
      },
    ],
  };
};
