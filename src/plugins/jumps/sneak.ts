// `s` and two characters go to their next occurrence, across lines; `;` and `,` repeat it.
import { compileFor } from '../../navigation/search/patterns';
import { searchBuffer } from '../../navigation/search/search-buffer';
import type { CharSearch } from '../../editor/modes/search-state';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { escapeKeys, Key } from '../../text/keys';
import { asInteger, asString } from '../../values/convert';
import { quote } from '../../values/show';
import type { Plugin, PluginMapping } from '../definition/plugin';
import { cancelKeys, literalPattern, moveAsMotion, readChars } from './motion';

interface Sneak {
  readonly text: Bytes;
  readonly forward: boolean;
  /** As `f`, it takes in the character that it finds. */
  readonly isInclusive: boolean;
}

export const sneak: Plugin = ({ editor, settings, functionFor }) => {
  if (!settings.sneak) return undefined;
  const foldsCase = settings.sneakUseIgnorecaseAndSmartcase;
  /** `before` is the last `f` or `t` at the time: after a newer one, `;` is Vim's again. */
  let last: (Sneak & { readonly before: CharSearch }) | undefined;

  const go = functionFor('sneak', (text, forward, isInclusive, isJump) => {
    const regex = compileFor(
      editor,
      literalPattern(asString(text)),
      foldsCase ? { smartCase: true } : { ignoreCase: false },
    );
    const count = asInteger(editor.variables.get('count1'));
    const hit = searchBuffer(editor, regex, editor.window.cursor, { forward: forward === 1, wrap: false, count });
    if (!hit) throw vimError('E486b', asString(text));
    moveAsMotion(editor, hit.position, forward === 1 && isInclusive === 1 ? 'inclusive' : 'exclusive', isJump === 1);
  });

  // The characters are part of the command, so that the dot command has them.
  const keysTo = ({ text, forward, isInclusive }: Sneak, isJump: boolean): Bytes =>
    escapeKeys(`${Key.Cmd}call call(${go}, [${quote(text)}, ${[forward, isInclusive, isJump].map(Number).join()}])\r`);

  const start = (modes: string, keys: string, forward: boolean, length: number): PluginMapping => ({
    modes,
    keys,
    summary: `Go ${forward ? 'forward' : 'back'} to ${length === 1 ? 'a character' : 'two characters'}.`,
    does() {
      const typed = readChars(editor, length);
      const text = typed === '' ? last?.text : typed;
      if (text === undefined) return cancelKeys(editor);
      last = { text, forward, isInclusive: length === 1, before: editor.search.char };
      return keysTo(last, true);
    },
  });

  const repeat = (keys: string, reverses: boolean): PluginMapping => ({
    modes: 'nxo',
    keys,
    summary: `Repeat the last sneak${reverses ? ' the other way' : ''}.`,
    when: () => last?.before === editor.search.char,
    does: () => keysTo({ ...last!, forward: last!.forward !== reverses }, false),
  });

  const oneCharacter = [start('nxo', 'f', true, 1), start('nxo', 'F', false, 1)];
  return {
    mappings: [
      start('nx', 's', true, 2),
      start('n', 'S', false, 2),
      start('o', 'z', true, 2),
      start('xo', 'Z', false, 2),
      repeat(';', false),
      repeat(',', true),
      ...(settings.sneakReplacesF ? oneCharacter : []),
    ],
  };
};
