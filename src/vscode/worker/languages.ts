// What a buffer gets from its document's language: 'filetype', the comment options and indent.
import { HELP_LANGUAGE } from '../protocol/documents';
import type { TextBuffer, Vim } from '../../face';
import { toBytes } from '../../text/bytes';
import type { LanguageRules } from '../protocol/setup';
import type { ExtensionLink } from './extension-link';
import type { Binding } from './files/binding';
import { languageIndent } from './language-indent';

export class Languages {
  private readonly rules = new Map<string, LanguageRules>();
  private readonly ids = new WeakMap<TextBuffer, string>();
  /** The document and the type that a scratch buffer's language was last chosen for. */
  private readonly followed = new WeakMap<TextBuffer, string>();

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

  /** The other way round, for a document that has no file name to go by. */
  followFileType({ buffer, document }: Binding): void {
    const followed = `${document.id} ${buffer.options.filetype}`;
    if (document.kind !== 'scratch' || this.followed.get(buffer) === followed) return;
    this.followed.set(buffer, followed);
    const fitting = this.vim.languages.languagesFor(buffer);
    if (!fitting || fitting.includes(this.ids.get(buffer)!)) return;
    // News of a language that is known already leaves 'filetype' alone.
    this.describe(buffer, this.link.call('setLanguage', document.id, fitting));
  }

  indentOf(buffer: TextBuffer, line: number): number | undefined {
    const rules = this.ids.get(buffer) === 'plaintext' ? undefined : this.rulesOf(buffer);
    return rules?.autoIndents ? languageIndent(this.vim.languages.indentedText(buffer), line, rules) : undefined;
  }
}
