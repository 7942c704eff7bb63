// What a buffer gets from its document's language: 'filetype', the comment options and indent.
import { setFileTypeFromLanguage } from '../../workspace/file-types/detect';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { wasSet } from '../../options/values';
import { toBytes } from '../../text/bytes';
import type { LanguageRules } from '../protocol/setup';
import type { ExtensionLink } from './extension-link';
import { languageIndent } from './language-indent';

const escapeLeader = (leader: string): string => leader.replace(/[,\\]/g, '\\$&');

function commentsOf({ lineComment, blockComment }: LanguageRules): string {
  const block = blockComment?.[0] === '/*' ? ['s1:/*', 'mb:*', 'ex:*/'] : [];
  return [...block, ...(lineComment ? [`:${escapeLeader(lineComment)}`] : [])].join();
}

export class Languages {
  private readonly rules = new Map<string, LanguageRules>();
  private readonly ids = new WeakMap<TextBuffer, string>();

  constructor(
    private readonly editor: Editor,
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
  describe(buffer: TextBuffer, languageId: string): boolean {
    if (this.ids.get(buffer) === languageId) return false;
    this.ids.set(buffer, languageId);
    if (languageId === 'plaintext') return true;
    const { options } = buffer;
    const rules = this.rulesOf(buffer)!;
    const form = rules.lineComment ? `${rules.lineComment} %s` : rules.blockComment?.join(' %s ');
    if (form && !wasSet(options, 'commentstring')) options.commentstring = toBytes(form);
    if (commentsOf(rules) !== '' && !wasSet(options, 'comments')) options.comments = toBytes(commentsOf(rules));
    return true;
  }

  /** Without `overrules`, a type that a script has given stays. */
  setFileType(buffer: TextBuffer, { overrules }: { overrules: boolean }): void {
    setFileTypeFromLanguage(this.editor, buffer, this.ids.get(buffer) ?? 'plaintext', overrules);
  }

  indentOf(buffer: TextBuffer, line: number): number | undefined {
    const rules = this.ids.get(buffer) === 'plaintext' ? undefined : this.rulesOf(buffer);
    return rules?.autoIndents ? languageIndent(buffer, line, rules) : undefined;
  }
}
