// Reading the arguments of `:syntax keyword`, `match`, `region` and `cluster`.
import type { Editor } from '../../editor/editor';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { HighlightGroup } from '../../editor/highlighting/highlights';
import {
  Cluster,
  type GroupList,
  type OffsetName,
  type RuleOptions,
  SYNTAX_FLAGS,
  type SyntaxPattern,
} from '../../editor/highlighting/syntax';
import { asciiLower, asciiUpper, skipBlanks, skipNonBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { charAt } from '../../text/utf8';
import { compileFor, skipPattern } from '../../navigation/search/patterns';
import { EditorScope } from '../../navigation/search/scope';

const BASES = ['ALL', 'ALLBUT', 'TOP', 'CONTAINED'];
const byName = <Name extends string>(names: readonly Name[]) => new Map<Bytes, Name>(names.map((name) => [name, name]));
const FLAGS = byName(SYNTAX_FLAGS);
const LISTS = byName(['contains', 'containedin', 'nextgroup']);
/** After `:syntax keyword` these are ordinary keywords. */
const NOT_FOR_KEYWORDS = ['display', 'fold', 'extend'];
/** The first letters of every option's name. */
const OPTION_START = /[cC][oOcC]|[dD][iI]|[oO][nN]|[kK][eE]|[eE][xX]|[tT][rR]|[fF][oO]|[sS][kK]|[nN][eE]|[gG][rR]/y;
const PLAIN_WORDS = new RegExp(`[^ \\t]+(?:[ \\t]+(?!"|${OPTION_START.source})[^ \\t]+){0,1000}`, 'y');
const OFFSET = /(?:(ms|me|hs|he|rs|re)=([seb])([-+]\d+)?|lc=(\d+)),?/y;

export function clusterNamed({ syntax }: TextBuffer, name: Bytes): Cluster {
  const key = asciiUpper(name);
  const cluster = syntax.clusters.get(key) ?? new Cluster(name);
  syntax.clusters.set(key, cluster);
  return cluster;
}

export class SyntaxArguments {
  private at = 0;

  constructor(
    private readonly editor: Editor,
    readonly text: Bytes,
  ) {}

  get rest(): Bytes {
    return this.text.slice(this.at);
  }

  /** At the end of the text, or at a comment. */
  get isDone(): boolean {
    return this.at >= this.text.length || this.text[this.at] === '"';
  }

  /** Takes what a sticky pattern matches, and the blanks after it. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text) ?? undefined;
    if (match) this.at = skipBlanks(this.text, pattern.lastIndex);
    return match;
  }

  /** A word, and those after it up to one that may be an option or a comment. */
  plainWords(): Bytes[] {
    return this.take(PLAIN_WORDS)![0].split(/[ \t]+/);
  }

  word(): Bytes {
    const { text, at } = this;
    const end = skipNonBlanks(text, at);
    this.at = skipBlanks(text, end);
    return text.slice(at, end);
  }

  /** Adds to `options` those that come next. */
  options(options: RuleOptions, purpose?: 'keywords' | 'sync'): void {
    const forKeywords = purpose === 'keywords';
    for (;;) {
      const start = (OPTION_START.lastIndex = this.at);
      if (!OPTION_START.test(this.text)) return;
      const name = asciiLower(this.take(/[a-zA-Z]+(?=[ \t="]|$)/y)?.[0] ?? '');
      const flag = FLAGS.get(name);
      // After a flag and a blank, `=` starts a pattern.
      const equals = flag ? this.text[start + name.length] === '=' : this.take(/=/y);
      // At the very end, `contains` is a keyword, as in Fortran.
      const list = start + name.length < this.text.length ? LISTS.get(name) : undefined;
      if (flag && !equals && !(forKeywords && NOT_FOR_KEYWORDS.includes(flag))) options[flag] = true;
      else if (list === 'contains' && forKeywords) throw vimError('E395');
      else if (list && !equals) throw vimError('E405', this.text.slice(start));
      else if (list) options[list] = this.groups(start, list !== 'nextgroup');
      else if (name === 'cchar' && equals) options.cchar = this.concealChar();
      else if (/^groupt?here$/.test(name) && !equals) options.point = this.syncPoint(name, purpose === 'sync');
      else return void (this.at = start);
    }
  }

  /** A list of groups whose keyword began at `start`. */
  groups(start = this.at, allowsBase = false): GroupList {
    const names = this.take(/[^ \t,"][^ \t,]*([ \t]*,[ \t]*(?:[^ \t,"][^ \t,]*)?)*/y)?.[0]
      .split(/[ \t]*,[ \t]*/)
      .filter(Boolean);
    if (!names) throw vimError('E406', this.text.slice(start));
    let base: GroupList['base'];
    const members: (HighlightGroup | Cluster)[] = [];
    names.forEach((name, index) => {
      if (!BASES.includes(name)) return void members.push(...this.members(name));
      if (!allowsBase) throw vimError('E407', name);
      if (index > 0) throw vimError('E408', name);
      base = name === 'ALLBUT' ? 'ALL' : (name as GroupList['base']);
    });
    return { base, members, inclusion: this.editor.buffer.syntax.inclusion.number };
  }

  pattern(external: 'define' | 'use', { excludenl }: RuleOptions = {}, matchGroup?: HighlightGroup): SyntaxPattern {
    const { editor, text } = this;
    const start = this.at;
    const end = skipPattern(text, start + 1, text[start], true);
    if (end >= text.length) throw vimError('E401', text.slice(start));
    const source = text.slice(start + 1, end);
    const regex = compileFor(editor, source, { ignoreCase: editor.buffer.syntax.settings.case === 'ignore', external });
    const offsets: SyntaxPattern['offsets'] = {};
    let leading = 0;
    OFFSET.lastIndex = this.at = end + 1;
    for (let match = OFFSET.exec(text); match; match = OFFSET.exec(text)) {
      this.at = OFFSET.lastIndex;
      if (match[4]) leading = Number(match[4]);
      else offsets[match[1] as OffsetName] = { from: match[2] === 'e' ? 'e' : 's', chars: Number(match[3] ?? 0) };
    }
    if (leading > 0) offsets.ms ??= { from: 's', chars: leading };
    if (!this.isDone && !this.take(/[ \t]/y)) throw vimError('E402', text.slice(start));
    const takesLineEnd = !excludenl && source.includes('$') && regex.traits.hasLineEnd;
    return { text: source, regex, offsets, leading, matchGroup, takesLineEnd };
  }

  private syncPoint(keyword: Bytes, isAllowed: boolean): RuleOptions['point'] {
    if (!isAllowed) throw vimError('E393');
    const { highlights, buffer } = this.editor;
    const name = this.word();
    const group = highlights.find(name);
    const region = buffer.syntax.rules.findLast((rule) => rule.kind === 'region' && rule.group === group);
    if (!region && name !== 'NONE') throw vimError('E394', name);
    return { isHere: keyword === 'grouphere', region };
  }

  private members(name: Bytes): (HighlightGroup | Cluster)[] {
    const { editor } = this;
    if (name === 'NONE') return [];
    if (name[0] === '@') return [clusterNamed(editor.buffer, name.slice(1))];
    if (!/[\\.*^$~[]/.test(name)) return [editor.highlights.obtain(name)];
    const regex = compileFor(editor, `^${name}$`, { ignoreCase: true });
    const scope = new EditorScope(editor);
    const prefix = name.includes('\\') ? '' : /^(\w(?!\*))*/.exec(name)![0];
    const groups = editor.highlights.startingWith(prefix).filter((group) => regex.test(group.name, scope));
    if (groups.length === 0) throw vimError('E409', name);
    return groups;
  }

  private concealChar(): Bytes {
    // The blanks after the `=` have been skipped, and one of them may be the char.
    if (this.text[this.at - 1] === ' ') return ' ';
    const char = charAt(this.text, this.at);
    if (char < ' ') throw vimError('E844');
    this.at = skipBlanks(this.text, this.at + char.length);
    return char;
  }
}
