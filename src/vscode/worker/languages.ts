// What a buffer gets from its document's language: 'filetype', the comment options and indent.
import { HELP_LANGUAGE } from '../protocol/documents';
import type { TextBuffer, Vim } from '../../face';
import { toBytes } from '../../text/bytes';
import type { LanguageRules } from '../protocol/setup';
import type { ExtensionLink } from './extension-link';
import { languageIndent } from './language-indent';

export class Languages {
  private readonly rules = new Map<string, LanguageRules>();
  private readonly ids = new WeakMap<TextBuffer, string>();

  constructor(
    private readonly vim: Vim,
    private readonly link: ExtensionLink,
  ) {}

  /** Settings have changed, and the rules hold some. */
  forget(): void {
    this.rules.clear();
  }

  rulesOf(buffer: TextBuffer): LanguageRules | undefined {
    const id = this.ids.get(buffer);
    if (id !== undefined && !this.rules.has(id)) this.rules.set(id, this.link.call('languageRules', id));
    return id === undefined ? undefined : this.rules.get(id);
  }

  /** Notes a buffer's language, and sets the comment options that no script has. Returns whether it is a new one. */
  describe(buffer: TextBuffer, given: string): boolean {
    // That of help pages only holds settings for the editor.
    const languageId = given === HELP_LANGUAGE ? 'plaintext' : given;
    if (this.ids.get(buffer) === languageId) return false;
    this.ids.set(buffer, languageId);
    this.vim.languages.setColouredByHost(buffer, languageId !== 'plaintext');
    if (languageId === 'plaintext') return true;
    const { lineComment, blockComment } = this.rulesOf(buffer)!;
    this.vim.languages.offerComments(buffer, {
      line: lineComment && toBytes(lineComment),
      block: blockComment?.map(toBytes),
    });
    return true;
  }

  /** Without `overrules`, a type that a script has given stays. */
  setFileType(buffer: TextBuffer, { overrules }: { overrules: boolean }): void {
    this.vim.languages.setFileType(buffer, this.ids.get(buffer) ?? 'plaintext', overrules);
  }

  indentOf(buffer: TextBuffer, line: number): number | undefined {
    const rules = this.ids.get(buffer) === 'plaintext' ? undefined : this.rulesOf(buffer);
    return rules?.autoIndents ? languageIndent(this.vim.languages.indentedText(buffer), line, rules) : undefined;
  }
}
