// An ex command is a value. The dispatcher reads from it how to parse, check and complete a command line.
import type { Editor } from '../editor/editor';
import type { Bytes } from '../text/bytes';
import type { LineRange } from '../text/position';

export interface RangeRule {
  /** What the numbers count. 'other' is a plain number that nothing checks, and 'unsigned' one that `.` and `$` can't stand for. */
  readonly unit:
    'lines' | 'arguments' | 'buffers' | 'loaded buffers' | 'windows' | 'tabs' | 'quickfix' | 'other' | 'unsigned';
  readonly default: 'current' | 'all';
  /** Line 0 stays 0; otherwise it becomes 1. */
  readonly allowZero?: boolean;
  /** A closed fold at either end is not taken in whole. */
  readonly ignoresFolds?: boolean;
  /** What `.` and `$` stand for, where the unit doesn't settle it. */
  measure?(editor: Editor): { readonly current: number; readonly last: number };
  /** A number past the last is no error. */
  readonly unchecked?: boolean;
}

export interface ArgumentRule {
  /** E471 without one. */
  readonly required?: boolean;
  /**
   * Where it ends. 'bar' (the default): at a `|` or a `"` comment, which a backslash escapes. 'bar only': the same with
   * no comments. 'keys': as for `:map`, where CTRL-V escapes too and trailing blanks stay. 'line': at the end of the line.
   * A function gives the index of the `|` that ends it, or the length, for an argument with a syntax of its own.
   * 'newline': as for `:global` and `:!`, at a line feed that no backslash escapes.
   */
  readonly ends?:
    | 'bar'
    | 'bar only'
    | 'keys'
    | 'line'
    | 'newline'
    | 'expression'
    | ((text: Bytes, editor: Editor, bang: boolean) => number);
  /** `%`, `#` and `<cword>` are expanded. With 'one', so are wildcards and backslashes, into a single name. */
  readonly files?: 'one' | 'many';
  /** A type of `getcompletion()`. */
  readonly completes?: string;
}

export interface Invocation {
  /** The command's full name, for a body that serves several. */
  readonly name: string;
  readonly bang: boolean;
  /** With the default and any count applied. */
  readonly range: LineRange;
  /** How many addresses were given; a count is one. */
  readonly addressCount: number;
  readonly register: Bytes | undefined;
  /** The `l`, `#` and `p` flags that were given. */
  readonly printFlags: string;
  /** The text of `+cmd`, and each `++opt` without its pluses. */
  readonly plusCommand: Bytes | undefined;
  readonly fileOptions: readonly Bytes[];
  readonly argument: Bytes;
  /** The whole command as it was given. */
  readonly source?: Bytes;
  /** For a command that `takesLines`: the next line of its text, or undefined after the last. A typed one gets `indent`. */
  readonly nextLine?: (indent?: number) => Bytes | undefined;
}

export interface ExCommand {
  /** In `d[elete]` notation. */
  readonly names: readonly string[];
  readonly summary: string;
  /** Each of these that is missing is an error to give: E481, E477, E488. */
  readonly range?: RangeRule;
  readonly bang?: boolean;
  readonly argument?: ArgumentRule;
  readonly count?: boolean;
  /** Takes a register name, to read it or to write it. */
  readonly register?: 'read' | 'write';
  readonly printFlags?: boolean;
  readonly plusCommand?: boolean;
  readonly fileOptions?: boolean;
  /** The dispatcher gives E21 unless the buffer is 'modifiable'. */
  readonly modifies?: boolean;
  /** It leaves the buffer or the window, which a text lock and the command-line window forbid. */
  readonly leavesBuffer?: boolean;
  /** Lines of text follow it, up to one that holds only a dot, as for `:append`. */
  readonly takesLines?: boolean;
  /** After `<< marker`, its argument is the lines up to the marker (:help script-here). */
  readonly takesScript?: boolean;
  /** With no range it is not about the cursor's line, so with several cursors it runs once. */
  readonly ignoresCursor?: boolean;
  readonly allowedInSandbox?: boolean;
  run(editor: Editor, invocation: Invocation): void;
}

export const exCommand = (command: ExCommand): ExCommand => command;
