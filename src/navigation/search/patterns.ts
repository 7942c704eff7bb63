// Patterns as the editor uses them: compiled under its options, cached, and matched in its scope.
import type { Editor } from '../../editor/editor';
import type { TextMatch } from '../../regex/match';
import { hasUpperCase } from '../../regex/pattern-text';
import { compilePattern, type Regex } from '../../regex/regex';
import type { Bytes } from '../../text/bytes';
import { EditorScope } from './scope';

export { readPattern, skipPattern } from '../../regex/pattern-text';

const CACHE_SIZE = 2000;

/** The defaults are those of `match()`. */
interface CompileOptions {
  /** The default is 'ignorecase'. */
  readonly ignoreCase?: boolean;
  /** Whether 'smartcase' has a say. */
  readonly smartCase?: boolean;
  /** The default is true, whatever 'magic' is. */
  readonly magic?: boolean;
  /** The default is none of its flags. */
  readonly cpoptions?: Bytes;
  /** A `[` with no `]` gives E769. */
  readonly strict?: boolean;
  /** Whether a syntax pattern may have `\z(`, or `\z1`. */
  readonly external?: 'define' | 'use';
}

const DEFAULTS: CompileOptions = {};

/** Throws Vim's error for a malformed pattern. */
export function compileFor(editor: Editor, pattern: Bytes, given: CompileOptions = DEFAULTS): Regex {
  const { options, search } = editor;
  const { magic = true, cpoptions = '', strict, external } = given;
  const isSmart = given.smartCase === true && options.smartcase;
  const ignoreCase = (given.ignoreCase ?? options.ignorecase) && !(isSmart && hasUpperCase(pattern));
  const engine = options.regexpengine;
  const previousReplacement = search.expandedReplacement;
  const variant = (ignoreCase ? 1 : 0) | (magic ? 0 : 2) | (engine === 1 ? 4 : 0) | (strict ? 8 : 0);
  const cache = (search.compiled[variant | (external === 'define' ? 16 : external ? 32 : 0)] ??= new Map());
  const cached = cache.get(pattern);
  if (
    cached?.cpoptions === cpoptions &&
    (cached.previousReplacement === previousReplacement || !pattern.includes('~'))
  ) {
    return cached.regex;
  }
  let usesCursor = false;
  const cursorAt = (measure: 'line' | 'column' | 'virtualColumn'): number => {
    const { line, col } = editor.window.cursor;
    usesCursor = true;
    return measure === 'line'
      ? line
      : 1 + (measure === 'column' ? col : new EditorScope(editor).virtualColumn(editor.buffer.line(line), col));
  };
  const regex = compilePattern(pattern, {
    magic,
    ignoreCase,
    previousReplacement,
    cpoptions,
    strict,
    external,
    engine,
    cursorAt,
  });
  if (cache.size >= CACHE_SIZE) cache.clear();
  if (!usesCursor) cache.set(pattern, { regex, previousReplacement, cpoptions });
  return regex;
}

/** For a pattern that a user typed in a command: it obeys 'magic' and 'cpoptions'. */
export const compileTyped = (editor: Editor, pattern: Bytes, given: CompileOptions = DEFAULTS): Regex =>
  compileFor(editor, pattern, { magic: editor.options.magic, cpoptions: editor.options.cpoptions, ...given });

/** The first match from the byte `from`. */
export function matchString(
  editor: Editor,
  pattern: Bytes,
  text: Bytes,
  options: CompileOptions & { readonly from?: number } = DEFAULTS,
): TextMatch | undefined {
  return compileFor(editor, pattern, options).matchText(text, options.from ?? 0, new EditorScope(editor));
}

/** What `=~` does. */
export const testString = (editor: Editor, pattern: Bytes, text: Bytes, options?: CompileOptions): boolean =>
  compileFor(editor, pattern, options).test(text, new EditorScope(editor));
