// What a buffer takes from a host that knows its language and its indent. What a script has set comes first.
import { indentWidth, shiftWidth } from '../editing/indent/indent';
import type { TextBuffer } from '../editor/buffers/buffer';
import type { Editor } from '../editor/editor';
import { wasSet } from '../options/values';
import type { Bytes } from '../text/bytes';
import { languagesOfFileType, setFileTypeFromLanguage } from '../workspace/file-types/languages';

export interface CommentSyntax {
  readonly line: Bytes | undefined;
  readonly block: readonly Bytes[] | undefined;
}

export interface IndentStyle {
  readonly tabSize: number;
  readonly indentSize: number;
  readonly insertSpaces: boolean;
}

/** A buffer's lines, as one who works out an indent sees them. */
export interface IndentedText {
  /** The cells of one level. */
  readonly step: number;
  line(number: number): Bytes;
  indentOf(number: number): number;
}

const escapeLeader = (leader: Bytes): Bytes => leader.replace(/[,\\]/g, '\\$&');

export class Languages {
  constructor(private readonly editor: Editor) {}

  /** Without `overrules`, a type that a script has given stays. */
  setFileType(buffer: TextBuffer, language: string, overrules: boolean): void {
    setFileTypeFromLanguage(this.editor, buffer, language, overrules);
  }

  /**
   * The languages that fit a buffer's type, best first. Help pages have their own, and in the command-line window a
   * language's suggestions would take Enter.
   */
  languagesFor(buffer: TextBuffer): string[] | undefined {
    const { filetype, buftype } = buffer.options;
    const isCommandLine = this.editor.commandLine.window !== undefined && buffer === this.editor.buffer;
    return filetype === '' || buftype === 'help' || isCommandLine ? undefined : languagesOfFileType(filetype);
  }

  /** Vim's own syntax files paint only what the host doesn't. */
  setColouredByHost({ syntax }: TextBuffer, isColoured: boolean): void {
    syntax.isColouredByHost = isColoured;
  }

  offerComments({ options }: TextBuffer, { line, block }: CommentSyntax): void {
    const form = line ? `${line} %s` : block?.join(' %s ');
    const parts = [block?.[0] === '/*' ? ['s1:/*', 'mb:*', 'ex:*/'] : [], line ? `:${escapeLeader(line)}` : []].flat();
    if (form && !wasSet(options, 'commentstring')) options.commentstring = form;
    if (parts.length > 0 && !wasSet(options, 'comments')) options.comments = parts.join();
  }

  indentStyleOf({ options: { tabstop, shiftwidth, expandtab } }: TextBuffer): IndentStyle {
    return { tabSize: tabstop, indentSize: shiftwidth || tabstop, insertSpaces: expandtab };
  }

  setIndentStyle(
    { options }: TextBuffer,
    { tabSize, indentSize, insertSpaces }: IndentStyle,
    overrules: boolean,
  ): void {
    if (overrules || !wasSet(options, 'tabstop')) options.tabstop = tabSize;
    if (overrules || !wasSet(options, 'shiftwidth')) options.shiftwidth = indentSize;
    if (overrules || !wasSet(options, 'expandtab')) options.expandtab = insertSpaces;
  }

  indentedText(buffer: TextBuffer): IndentedText {
    return {
      step: shiftWidth(buffer),
      line: (number) => buffer.line(number),
      indentOf: (number) => indentWidth(buffer.line(number), buffer.tabStops),
    };
  }
}
