// What comes between reading an ex command and running it: the checks, the range, and the parts of the argument that
// the command's table entry declares.
import { checkMayLeave } from '../../workspace/switching/abandon';
import { expandArgument } from '../../workspace/arguments/specials';
import { askYesOrNo } from '../../editor/input/prompt';
import type { Editor } from '../../editor/editor';
import { AlreadyReported } from '../../editor/scripting/messages';
import { skipBlanks, trimBlanksStart } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { VimError, vimError } from '../../text/errors';
import type { ExCommand, Invocation, RangeRule } from '../ex-command';
import type { Head } from './head';
import { evaluateRange, extentOf, type GivenRange, isValidRange, LINES } from './range';

export type CommandRules = Omit<ExCommand, 'names' | 'summary' | 'run'>;

export interface CommandSource {
  readonly text: Bytes;
  readonly isTyped: boolean;
}

/** An error about a command's form repeats the command, unless the user has just typed it. */
export const withSource = (error: VimError, { text, isTyped }: CommandSource): VimError =>
  isTyped ? error : new VimError(`${error.message}: ${text}`);

/** The parts of an argument, which don't depend on the editor's state. */
class ArgumentParts {
  fileOptions: Bytes[] = [];
  plusCommand: Bytes | undefined;
  register: Bytes | undefined;
  count: number | undefined;
  printFlags = '';

  constructor(
    public rest: Bytes,
    rules: CommandRules,
  ) {
    if (rest === '') return;
    while (rules.fileOptions && this.rest.startsWith('++')) this.fileOptions.push(this.take(/^[^ \t]+/)!.slice(2));
    const plus = rules.plusCommand ? this.take(/^\+(?:\\.|[^ \t])*/) : undefined;
    if (plus) this.plusCommand = plus.slice(1).replace(/\\(.)/g, '$1') || '$';
    if (rules.register && !(rules.count && /^\d/.test(this.rest))) {
      this.register = this.take(rules.register === 'read' ? /^[\w"*+\-/.%:=#~]/ : /^[\w"*+-]/);
    }
    const takesName = rules.argument && rules.range?.unit.endsWith('buffers');
    const count = rules.count ? this.take(takesName ? /^\d+(?![^ \t])/ : /^\d+(?:'\d+)*/) : undefined;
    if (count) this.count = Number(count.replaceAll("'", ''));
    if (rules.printFlags) this.printFlags = this.take(/^[lp#][lp# \t]*/)?.replace(/[ \t]/g, '') ?? '';
  }

  private take(pattern: RegExp): Bytes | undefined {
    const found = pattern.exec(this.rest)?.[0];
    if (found) this.rest = this.rest.slice(skipBlanks(this.rest, found.length));
    return found;
  }
}

function defaultRange(editor: Editor, rule: RangeRule | undefined): GivenRange {
  if (rule?.default === 'current' && (rule.unit === 'other' || rule.unit === 'unsigned'))
    return { first: 1, last: 1, addressCount: 0 };
  const { first, last, current } = extentOf(editor, rule ?? LINES);
  return rule?.default === 'all'
    ? { first, last, addressCount: 0 }
    : { first: current, last: current, addressCount: 0 };
}

function withCount(editor: Editor, { unit }: RangeRule, range: GivenRange, count: number): GivenRange {
  if (unit !== 'lines')
    return { first: range.addressCount > 0 ? range.first : count, last: count, addressCount: range.addressCount || 1 };
  const last = Math.min(range.last + count - 1, editor.buffer.lineCount);
  return { first: range.last, last, addressCount: range.addressCount + 1 };
}

function withClosedFolds({ window }: Editor, { first, last, addressCount }: GivenRange): GivenRange {
  const { folds } = window;
  return { first: folds.closedAt(first)?.first ?? first, last: folds.closedAt(last)?.last ?? last, addressCount };
}

/** One command as it stands in a line, ready to be run any number of times. */
export class CommandCall {
  private readonly parts: ArgumentParts;

  constructor(
    private readonly name: Bytes,
    private readonly rules: CommandRules,
    private readonly head: Head,
    argument: Bytes,
    private readonly source: CommandSource,
  ) {
    // In `:dl` and `:dp` the letter is a flag, not a register.
    const hasFlag = name === 'delete' && head.argumentStart === head.nameEnd && /^[lp]/.test(argument);
    this.parts = new ArgumentParts(
      hasFlag ? trimBlanksStart(`${argument.slice(1)} ${argument[0]}`) : argument,
      hasFlag ? { ...rules, register: undefined } : rules,
    );
  }

  /** Makes every check, and throws the first error. */
  invocation(editor: Editor, nextLine?: Invocation['nextLine']): Invocation {
    const { name, rules, head, parts } = this;
    const given = head.range && evaluateRange(editor, head.range, rules.range ?? LINES);
    const countsAll = head.range?.some(({ parts }) => parts[0]?.kind === 'all');
    const isLayout = rules.range?.unit === 'windows' || rules.range?.unit === 'tabs';
    // Only a user command takes `%` for all windows or tab pages.
    if (countsAll && isLayout && head.name !== undefined) throw this.refusal(vimError('E16'));
    this.checkPermitted(editor);
    if (given && !rules.range) throw this.refusal(vimError('E481'));
    if (head.bang && !rules.bang) throw this.refusal(vimError('E477'));
    const range = rules.range ? this.range(editor, rules.range, given) : defaultRange(editor, undefined);
    const { rest, register, printFlags, plusCommand, fileOptions } = parts;
    if (rest !== '' && !rules.argument && register !== '=') throw this.refusal(vimError('E488b', rest));
    if (rules.takesLines && !/^(["|\n]|$)/.test(rest)) throw this.refusal(vimError('E488b', rest.split('\n')[0]));
    if (rest === '' && rules.argument?.required) throw this.refusal(vimError('E471'));
    const files = rules.argument?.files;
    const argument =
      files && rest !== ''
        ? expandArgument(editor, rest, files, name)
        : rest === '%%' && editor.script.isVim9
          ? '#'
          : rest;
    const { addressCount } = range;
    return {
      name,
      bang: head.bang,
      range: { first: range.first, last: range.last },
      addressCount,
      register,
      printFlags,
      plusCommand,
      fileOptions,
      argument,
      source: this.source.text,
      nextLine,
    };
  }

  private refusal(error: VimError): VimError {
    return withSource(error, this.source);
  }

  private checkPermitted(editor: Editor): void {
    const { locks, buffer } = editor;
    const { rules } = this;
    if (locks.sandbox.isHeld && !rules.allowedInSandbox) throw this.refusal(vimError('E48'));
    if (rules.modifies && !buffer.options.modifiable) throw this.refusal(vimError('E21'));
    if (rules.leavesBuffer) checkMayLeave(editor);
  }

  private range(editor: Editor, rule: RangeRule, given: GivenRange | undefined): GivenRange {
    let range = given ? this.checked(editor, rule, given) : defaultRange(editor, rule);
    const isGlobal = editor.search.global !== undefined;
    if (rule.unit === 'lines' && !rule.ignoresFolds && !isGlobal) range = withClosedFolds(editor, range);
    const { count } = this.parts;
    if (count === 0 && !rule.allowZero) throw this.refusal(vimError('E939'));
    return count === undefined ? range : withCount(editor, rule, range, count);
  }

  private checked(editor: Editor, rule: RangeRule, given: GivenRange): GivenRange {
    let { first, last } = given;
    if (first > last) {
      const mayAsk = this.source.isTyped && editor.messages.silence === 0 && !editor.mode.ex;
      if (editor.search.global) throw this.refusal(vimError('E16'));
      if (!mayAsk && editor.messages.silence === 0) throw this.refusal(vimError('E493'));
      if (mayAsk && !askYesOrNo(editor, 'Backwards range given, OK to swap')) throw new AlreadyReported('');
      [first, last] = [last, first];
    }
    if (!isValidRange(editor, { first, last }, rule)) throw this.refusal(vimError('E16'));
    const least = rule.allowZero ? 0 : 1;
    return { first: Math.max(first, least), last: Math.max(last, least), addressCount: given.addressCount };
  }
}
