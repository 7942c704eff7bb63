// Two leaders and a motion label every place on screen that the motion could reach.
import { firstNonBlank } from '../../navigation/cursor/cursor';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { VimError } from '../../text/errors';
import { isBefore, type Position } from '../../text/position';
import { nextCharStart, previousCharStart } from '../../text/utf8';
import type { Layer } from '../../drawing/canvas';
import type { Plugin, PluginMapping } from '../definition/plugin';
import { LabelPicker } from './label-picker';
import { cancelKeys, literalPattern, moveAsMotion, readChars, type Span } from './motion';
import { type Direction, type Finder, findTargets, linesOnScreen, nativeFinder, patternFinder } from './targets';

const WORD_START = '\\<\\k\\|\\%(^\\|\\s\\)\\@<=\\S';
const WORD_END = '\\k\\>\\|\\S\\%(\\s\\|$\\)\\@=';

/** A number is that many typed characters. */
type Places = 1 | 2 | 'word starts' | 'word ends' | 'lines' | 'anywhere' | 'this line' | 'typed text';

interface Jump {
  readonly keys: string;
  readonly places: Places;
  readonly direction: Direction;
  /** It stops one character short, as `t` does. */
  readonly isTill?: boolean;
}

const JUMPS: readonly Jump[] = [
  ...([1, 2] as const).flatMap((places): Jump[] => {
    const prefix = places === 1 ? '' : '2';
    return [
      { keys: `${prefix}s`, places, direction: 'both' },
      { keys: `${prefix}f`, places, direction: 'forward' },
      { keys: `${prefix}F`, places, direction: 'backward' },
      { keys: `${prefix}t`, places, direction: 'forward', isTill: true },
      { keys: `${prefix}T`, places, direction: 'backward', isTill: true },
    ];
  }),
  { keys: 'w', places: 'word starts', direction: 'forward' },
  { keys: 'b', places: 'word starts', direction: 'backward' },
  { keys: 'e', places: 'word ends', direction: 'forward' },
  { keys: 'ge', places: 'word ends', direction: 'backward' },
  { keys: 'j', places: 'lines', direction: 'forward' },
  { keys: 'k', places: 'lines', direction: 'backward' },
  { keys: 'l', places: 'this line', direction: 'forward' },
  { keys: 'h', places: 'this line', direction: 'backward' },
  { keys: '/', places: 'typed text', direction: 'both' },
  { keys: '<Leader>bdt', places: 1, direction: 'both', isTill: true },
  { keys: '<Leader>bdw', places: 'word starts', direction: 'both' },
  { keys: '<Leader>bde', places: 'word ends', direction: 'both' },
  { keys: '<Leader>bdjk', places: 'lines', direction: 'both' },
  { keys: '<Leader>j', places: 'anywhere', direction: 'both' },
];

const SEARCH_PROMPT = 'Jump to: ';

/** Undefined if the user cancels. */
function finderFor(editor: Editor, places: Places, anywhere: Finder): Finder | undefined {
  if (places === 'lines') return (text) => [firstNonBlank(text)];
  if (places === 'anywhere' || places === 'this line') return anywhere;
  if (places === 'word starts' || places === 'word ends')
    return patternFinder(editor, places === 'word starts' ? WORD_START : WORD_END);
  const text =
    places === 'typed text' ? editor.keys.readLine({ type: '@', prompt: SEARCH_PROMPT }) : readChars(editor, places);
  return text ? patternFinder(editor, literalPattern(text)) : undefined;
}

function arrive(editor: Editor, { places, isTill }: Jump, target: Position): void {
  const isForward = isBefore(editor.window.cursor, target);
  const text = editor.buffer.line(target.line);
  const col = !isTill ? target.col : (isForward ? previousCharStart : nextCharStart)(text, target.col);
  const isInclusive = places === 'word ends' || (isForward && typeof places === 'number');
  const span: Span = places === 'lines' ? 'linewise' : isInclusive ? 'inclusive' : 'exclusive';
  moveAsMotion(editor, { line: target.line, col }, span, true);
}

function paintTypedText(picker: LabelPicker): Layer {
  return (canvas) => {
    const { editor } = canvas;
    const line = editor.commandLine.current;
    if (line?.prompt !== SEARCH_PROMPT || line.text === '') return;
    const find = patternFinder(editor, literalPattern(line.text));
    const style = { foreground: picker.colour('IncSearchForegroundColor', canvas.theme.colours.error), bold: true };
    for (const start of findTargets(editor, linesOnScreen(editor), find, 'both')) {
      canvas.paint(style, start, { line: start.line, col: start.col + line.text.length });
    }
  };
}

export const labelJumps: Plugin = ({ editor, settings, keysFor }) => {
  if (!settings.easymotion) return undefined;
  const picker = new LabelPicker(editor, settings);
  const anywhere = nativeFinder(settings.easymotionJumpToAnywhereRegex);
  /** Chosen before the motion runs, so that cancelling can drop an operator. The dot command chooses afresh. */
  let chosen: Position | undefined;

  function choose({ places, direction }: Jump): Position | undefined {
    const find = finderFor(editor, places, anywhere);
    if (!find) return undefined;
    const { line } = editor.window.cursor;
    const lines =
      places === 'this line' ? [line] : linesOnScreen(editor).filter((each) => places !== 'lines' || each !== line);
    const targets = findTargets(editor, lines, find, direction);
    if (targets.length === 0) editor.messages.line('No place to jump to');
    return picker.pick(targets);
  }

  function mappingFor(jump: Jump): PluginMapping {
    const keys: Bytes = keysFor(`label jump ${jump.keys}`, () => {
      const target = chosen ?? choose(jump);
      chosen = undefined;
      if (!target) throw new VimError('No place to jump to');
      arrive(editor, jump, target);
    });
    const what =
      typeof jump.places === 'number'
        ? `matches of ${jump.places === 1 ? 'a character' : 'two characters'}`
        : jump.places;
    return {
      modes: 'nxo',
      keys: `<Leader><Leader>${jump.keys}`,
      summary: `Label ${what}${jump.direction === 'both' ? '' : `, ${jump.direction}`}.`,
      does() {
        chosen = choose(jump);
        return chosen ? keys : cancelKeys(editor);
      },
    };
  }

  const paintTyped = paintTypedText(picker);
  return {
    mappings: JUMPS.map(mappingFor),
    layer(canvas) {
      if (!canvas.isCurrent) return;
      paintTyped(canvas);
      picker.paint(canvas);
    },
  };
};
