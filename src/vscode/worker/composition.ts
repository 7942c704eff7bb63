// An input method's composition. In Insert mode VS Code shows each step in the text; anywhere else the finished text
// becomes keys.
import { type Bytes, toBytes } from '../../text/bytes';
import { escapeKeys, Key } from '../../text/keys';
import type { CompositionStep } from '../protocol/input';
import type { Session } from './session';
import { runAtCursor } from './typing';

export const keysOfText = (text: string): Bytes => escapeKeys(toBytes(text.replace(/\r?\n/g, '\r')));

/**
 * If an earlier key moves the cursor during a composition, VS Code adds the text between the two places to the next step,
 * and counts it as replaced beside the `length` of the step before. In Normal mode that text would run as keys.
 */
function withoutNeighbours(args: CompositionStep['args'], length: number): string {
  const text = args?.text ?? '';
  const before = (args?.replaceNextCharCnt ?? 0) - length;
  const after = (args?.replaceCharCnt ?? args?.replacePrevCharCnt ?? 0) - length;
  return text.slice(Math.max(before, 0), Math.max(text.length - Math.max(after, 0), 0));
}

export class Composition {
  private current: { text: string; isNative: boolean } | undefined;

  constructor(private readonly session: Session) {}

  /**
   * Each step gives the whole composition so far. The first may replace text that was there, as converting a word again
   * does. VS Code's later counts go wrong when the engine moves the cursor as the composition starts, so the length of
   * the last step is used in their place.
   */
  take({ command, args }: CompositionStep): void {
    const { typing, input } = this.session.vim;
    const isAlone = this.current === undefined && command !== 'compositionStart';
    if (command === 'compositionStart' || isAlone) this.current = { text: '', isNative: typing.isOpenToHost };
    const composition = this.current!;
    const isFirst = composition.text === '';
    const replacePrevCharCnt = isFirst
      ? (args?.replaceCharCnt ?? args?.replacePrevCharCnt ?? 0)
      : composition.text.length;
    const replaceNextCharCnt = isFirst ? (args?.replaceNextCharCnt ?? 0) : 0;
    const hasText = command !== 'compositionStart' && command !== 'compositionEnd';
    if (hasText) composition.text = isFirst ? (args?.text ?? '') : withoutNeighbours(args, composition.text.length);
    if (command === 'compositionEnd' || isAlone) this.current = undefined;
    if (composition.isNative) {
      const step = !hasText ? command : replacePrevCharCnt + replaceNextCharCnt > 0 ? 'compositionType' : 'type';
      const { text } = composition;
      const outcome = runAtCursor(this.session, `default:${step}`, { text, replacePrevCharCnt, replaceNextCharCnt });
      if (typeof outcome === 'object') return typing.noteEdit(outcome);
      // Where VS Code takes none of it, the finished text still comes as keys.
      if (step === 'type' && text !== '') composition.isNative = false;
    }
    if (composition.isNative || this.current) return;
    // Holding a key on macOS offers accents, which replace the letter that it typed.
    const erases = isAlone && (input.waitingFor === 'line' || input.waitingFor === 'text');
    typing.type(Key.BS.repeat(erases ? replacePrevCharCnt : 0) + keysOfText(composition.text));
  }
}
