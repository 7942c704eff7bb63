// `:syntax list`.
import type { Editor } from '../../editor/editor';
import type { HighlightGroup } from '../../editor/highlighting/highlights';
import {
  Cluster,
  type GroupList,
  type RuleOptions,
  SYNTAX_FLAGS,
  type SyntaxPattern,
  type SyntaxRule,
} from '../../editor/highlighting/syntax';
import { asciiUpper } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { continueListing, startListing } from '../highlight/listing';

const memberNames = (members: GroupList['members']): Bytes[] =>
  members.map((each) => (each instanceof Cluster ? '@' : '') + each.name);

function describeList(key: string, list: GroupList | undefined): Bytes {
  if (!list) return '';
  const base = list.base === 'ALL' && list.members.length > 0 ? 'ALLBUT' : list.base;
  return `${key}=${[...(base ? [base] : []), ...memberNames(list.members)].join()} `;
}

function describeOptions(options: RuleOptions): Bytes {
  const flags = (skips: boolean): Bytes =>
    SYNTAX_FLAGS.map((flag) => (options[flag] && flag.startsWith('skip') === skips ? `${flag} ` : '')).join('');
  const { point } = options;
  const lists =
    describeList('contains', options.contains) +
    describeList('containedin', options.containedin) +
    (options.containedin ? ' ' : '');
  return (
    flags(false) +
    lists +
    (point ? `group${point.isHere ? '' : 't'}here ${point.region?.group.name ?? 'NONE'} ` : '') +
    (options.nextgroup ? describeList('nextgroup', options.nextgroup) + (flags(true) && ` ${flags(true)}`) : '')
  );
}

function describePattern(label: string, { text, offsets, leading }: SyntaxPattern): Bytes {
  const delimiter = [...'/+=-#@"|\'^&'].find((char) => !text.includes(char)) ?? '/';
  const parts = Object.entries(offsets).map(
    ([name, { from, chars }]) => `${name}=${from}${chars > 0 ? '+' : ''}${chars || ''}`,
  );
  return `${label}${delimiter}${text}${delimiter}${[...parts, ...(leading ? [`lc=${leading}`] : [])].join()} `;
}

function describeRule({ kind, starts, skip, ends, options }: SyntaxRule): Bytes {
  const labelled = [
    ...starts.map((pattern) => [kind === 'match' ? 'match ' : 'start=', pattern] as const),
    ...(skip ? [['skip=', skip] as const] : []),
    ...ends.toReversed().map((pattern) => ['end=', pattern] as const),
  ];
  const patterns = labelled.map(([label, pattern], index) => {
    const changes = pattern.matchGroup !== labelled[index - 1]?.[1].matchGroup;
    return (changes ? `matchgroup=${pattern.matchGroup?.name ?? 'NONE'} ` : '') + describePattern(label, pattern);
  });
  return `${patterns.join('')} ${describeOptions(options)}`;
}

function showGroup(editor: Editor, group: HighlightGroup, evenIfEmpty: boolean): void {
  const { keywords, foldedKeywords, rules } = editor.buffer.syntax;
  const wordsByOptions = new Map<Bytes, Bytes[]>();
  for (const [word, candidates] of [...keywords, ...foldedKeywords]) {
    for (const { options } of candidates.filter((rule) => rule.group === group)) {
      const key = describeOptions(options);
      wordsByOptions.set(key, [...(wordsByOptions.get(key) ?? []), word]);
    }
  }
  const entries = [...wordsByOptions].map(([options, words]) => options + words.join(' '));
  entries.push(...rules.filter((rule) => rule.group === group).map(describeRule));
  if (group.link && (entries.length > 0 || evenIfEmpty)) entries.push(`links to ${group.link.name}`);
  if (entries.length > 0) startListing(editor, group);
  entries.forEach((entry, index) =>
    index === 0 ? editor.messages.write(` ${entry}`) : continueListing(editor, entry, true),
  );
}

function showCluster({ messages }: Editor, { name, list: { members } }: Cluster): void {
  messages.line(`${`${name} `.padEnd(15)}cluster=${memberNames(members).join() || 'NONE'} `);
}

export function listSync(editor: Editor): void {
  const { messages } = editor;
  const { minlines, maxlines, linebreaks, comment, rules } = editor.buffer.syntax.sync;
  const limits = [minlines > 0 && `minimal ${minlines}`, maxlines > 0 && `maximal ${maxlines}`]
    .filter(Boolean)
    .join(', ');
  const reach = minlines === Infinity ? '; from the first line' : limits && `; ${limits} lines before top line`;
  const details = reach + (linebreaks > 0 ? `; match ${linebreaks} line breaks` : '');
  if (comment) return messages.line(`syncing on C-style comments${details}`);
  if (rules.length === 0) {
    const start = minlines === Infinity ? 'at the first line' : `${minlines} lines before top line`;
    return messages.line(minlines === 0 ? 'no syncing' : `syncing starts ${start}`);
  }
  messages.line('--- Syntax sync items ---', 'Title');
  if (details !== '') messages.line(`syncing on items${details}`);
  for (const rule of rules) {
    startListing(editor, rule.group);
    messages.write(` ${describeRule(rule)}`);
  }
}

export function listSyntax(editor: Editor, names: readonly Bytes[]): void {
  const { messages, highlights } = editor;
  const { syntax } = editor.buffer;
  if (syntax.isEmpty && syntax.clusters.size === 0) return messages.say('No Syntax items defined for this buffer');
  messages.line('--- Syntax items ---', 'Title');
  if (names.length === 0) {
    for (const group of highlights.all) showGroup(editor, group, false);
    for (const cluster of syntax.clusters.values()) showCluster(editor, cluster);
  }
  for (const name of names) {
    const found = name[0] === '@' ? syntax.clusters.get(asciiUpper(name.slice(1))) : highlights.find(name);
    if (!found) throw name[0] === '@' ? vimError('E392', name) : vimError('E28', name);
    if (found instanceof Cluster) showCluster(editor, found);
    else showGroup(editor, found, true);
  }
}
