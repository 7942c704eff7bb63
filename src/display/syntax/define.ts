// Adding and removing syntax rules (:help :syn-define).
import type { Editor } from '../../editor/editor';
import type { HighlightGroup } from '../../editor/highlighting/highlights';
import type { RuleOptions, SyntaxPattern, SyntaxRule } from '../../editor/highlighting/syntax';
import { asciiLower, asciiUpper } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { foldCase } from '../../text/case';
import { vimError } from '../../text/errors';
import { splitChars } from '../../text/utf8';
import { isInRuntime } from '../../files/runtime-folder';
import { clusterNamed, SyntaxArguments } from './arguments';

/** In an included file, a top-level rule becomes a contained one in the cluster. */
function makeRule(editor: Editor, rule: Omit<SyntaxRule, 'inclusion' | 'isTopLevel' | 'isStock'>): SyntaxRule {
  const {
    buffer: { syntax },
    script,
  } = editor;
  const { number, cluster } = syntax.inclusion;
  const { kind, options, group, starts, skip, ends } = rule;
  const isTopLevel = !options.contained;
  if (syntax.settings.conceal === 'on') options.conceal = true;
  if (cluster && !options.contained) {
    options.contained = true;
    const { members } = cluster.list;
    if (!members.includes(group)) cluster.list = { ...cluster.list, members: [...members, group] };
  }
  const isStock = isInRuntime(editor, script.scriptPath(script.origin().script));
  syntax.hasOwnRules ||= !isStock;
  return { kind, group, options, starts, skip, ends, inclusion: number, isTopLevel, isStock };
}

function begin(editor: Editor, text: Bytes): { args: SyntaxArguments; name: Bytes } {
  const args = new SyntaxArguments(editor, text);
  const name = args.word();
  if (args.rest === '') throw vimError('E475', text);
  return { args, name };
}

/** `ab[cd]` stands for ab, abc and abcd. */
function spellings(word: Bytes): Bytes[] {
  const open = word.indexOf('[');
  if (open < 0) return [word];
  const close = word.indexOf(']', open);
  if (close < 0) throw vimError('E789', word);
  if (close < word.length - 1) throw vimError('E890', word.slice(0, close), word.slice(close + 1));
  const words = [word.slice(0, open)];
  for (const char of splitChars(word.slice(open + 1, close))) words.push(words[words.length - 1] + char);
  return words;
}

export function defineKeywords(editor: Editor, text: Bytes): void {
  const { syntax } = editor.buffer;
  const { args, name } = begin(editor, text);
  const options: RuleOptions = {};
  let words: Bytes[] = [];
  for (args.options(options, 'keywords'); !args.isDone; args.options(options, 'keywords'))
    words.push(...args.plainWords());
  if (text.includes('\\')) words = words.map((word) => word.replace(/\\(.)/g, '$1'));
  const rule = makeRule(editor, {
    kind: 'keyword',
    group: editor.highlights.obtain(name),
    options,
    starts: [],
    ends: [],
  });
  const ignoresCase = syntax.settings.case === 'ignore';
  const table = ignoresCase ? syntax.foldedKeywords : syntax.keywords;
  const alone = [rule];
  for (const word of text.includes('[') ? words.flatMap(spellings) : words) {
    const key = ignoresCase ? foldCase(word) : word;
    const earlier = table.get(key);
    table.set(key, earlier ? alone.concat(earlier) : alone);
  }
}

export function readMatch(editor: Editor, text: Bytes, isForSync = false): SyntaxRule {
  const purpose = isForSync ? 'sync' : undefined;
  const { args, name } = begin(editor, text);
  const options: RuleOptions = {};
  args.options(options, purpose);
  if (args.rest.length < 3) throw vimError('E475', text);
  const pattern = args.pattern('define', options);
  args.options(options, purpose);
  if (!args.isDone) throw vimError('E475', text);
  return makeRule(editor, {
    kind: 'match',
    group: editor.highlights.obtain(name),
    options,
    starts: [pattern],
    ends: [],
  });
}

export function readRegion(editor: Editor, text: Bytes): SyntaxRule {
  const { args, name } = begin(editor, text);
  const options: RuleOptions = {};
  const starts: SyntaxPattern[] = [];
  const skips: SyntaxPattern[] = [];
  const ends: SyntaxPattern[] = [];
  let matchGroup: HighlightGroup | undefined;
  for (args.options(options); !args.isDone; args.options(options)) {
    const key = asciiLower(args.take(/[^ \t=]*/y)![0]);
    const list = key === 'start' ? starts : key === 'end' ? ends : key === 'skip' ? skips : undefined;
    if ((!list && key !== 'matchgroup') || (key === 'skip' && list!.length > 0)) throw vimError('E475', text);
    if (!args.take(/=/y)) throw vimError('E398', text);
    if (args.rest === '') throw vimError('E399', text);
    if (list) list.push(args.pattern(key === 'start' ? 'define' : 'use', options, matchGroup));
    else matchGroup = args.take(/NONE(?![^ \t])/y) ? undefined : editor.highlights.obtain(args.word());
  }
  const skip = skips.at(0);
  if (starts.length === 0 || ends.length === 0) throw vimError('E399', text);
  return makeRule(editor, { kind: 'region', group: editor.highlights.obtain(name), options, starts, skip, ends });
}

export function defineCluster(editor: Editor, text: Bytes): void {
  const args = new SyntaxArguments(editor, text);
  const name = args.word();
  const nextKey = () => args.take(/([aA][dD][dD]|[rR]emove|REMOVE|[cC]ontains|CONTAINS)[ \t]*=/y)?.[1];
  let key = nextKey();
  if (!key) {
    editor.messages.report(vimError('E400'));
    throw vimError('E475', text);
  }
  const cluster = clusterNamed(editor.buffer, name);
  for (; key; key = nextKey()) {
    const given = args.groups(0, true);
    const kept = cluster.list.members.filter((each) => !given.members.includes(each));
    const members = asciiLower(key) === 'remove' ? kept : [...kept, ...given.members];
    cluster.list = asciiLower(key) === 'contains' ? given : { ...(given.base ? given : cluster.list), members };
  }
  if (!args.isDone) throw vimError('E475', text);
}

/** Removes the rules of a group, or with `@` empties a cluster. */
export function clearSyntaxGroup({ buffer: { syntax }, highlights }: Editor, name: Bytes): void {
  if (name[0] === '@') {
    const cluster = syntax.clusters.get(asciiUpper(name.slice(1)));
    if (!cluster) throw vimError('E391', name);
    cluster.list = { members: [], inclusion: 0 };
    return;
  }
  const group = highlights.find(name);
  if (!group) throw vimError('E28', name);
  syntax.rules = syntax.rules.filter((rule) => rule.group !== group);
  for (const table of [syntax.keywords, syntax.foldedKeywords]) {
    for (const [word, rules] of table) {
      const kept = rules.filter((rule) => rule.group !== group);
      if (kept.length > 0) table.set(word, kept);
      else table.delete(word);
    }
  }
}
