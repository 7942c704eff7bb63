// The reference, read off the tables. `:help` and the pages in docs/reference/ are both made from it.
import { EVENTS } from '../editor/autocommands/events';
import { UNFIRED_EVENTS } from '../editor/autocommands/unfired';
import { LINE_KEYS } from '../modes/command-line/keys';
import { INSERT_KEYS } from '../modes/insert/table';
import { KEY_ENTRIES, modesOf } from '../modes/normal/table';
import type { Option } from '../options/definition/option';
import { OPTIONS } from '../options/table';
import type { Builtin } from '../script/builtin';
import type { ExCommand } from '../script/ex-command';
import { LANGUAGE_COMMANDS } from '../script/statements/table';
import { asciiUpper } from '../text/ascii';
import type { Bytes } from '../text/bytes';
import { UNREAD_OPTIONS } from '../options/unread';
import { EVENT_SUMMARIES } from './event-summaries';

export interface ReferenceEntry {
  /** How it is written. */
  readonly forms: readonly string[];
  /** What `:help` finds it by. */
  readonly tags: readonly string[];
  readonly summary: string;
}

interface ReferencePage {
  readonly name: string;
  readonly title: string;
  readonly sections: Readonly<Record<string, readonly ReferenceEntry[]>>;
}

const TEXT_WIDTH = 78;
const TAG_NAMES: Readonly<Record<string, string>> = { '*': 'star', '|': 'bar', '"': 'quote' };

/** As Vim's help spells keys: `CTRL-W_j`. */
const keyTag = (keys: string): string =>
  keys
    .replace(/<C-(.)>/g, (_, key: string) => `_CTRL-${asciiUpper(key)}_`)
    .replace(/^_(?=CTRL)|(?<=CTRL-.)_$|_(?=_CTRL)/g, '')
    .replaceAll('<lt>', '<');

const keyEntry = (prefix: string, { keys, summary }: { keys: readonly string[]; summary: string }): ReferenceEntry => ({
  forms: keys.map((key) => key.replaceAll('<lt>', '<')),
  tags: keys.map((key) => prefix + keyTag(key)),
  summary,
});

function keySections(): ReferencePage['sections'] {
  const entries = KEY_ENTRIES.filter(({ isInternal }) => !isInternal);
  const ofType = (type: string) =>
    entries
      .filter((entry) => entry.type === type && (type === 'object' || modesOf(entry).includes('normal')))
      .map((entry) => keyEntry('', entry));
  const visual = entries.filter((entry) => entry.type !== 'object' && !modesOf(entry).includes('normal'));
  return {
    Motions: ofType('motion'),
    Operators: ofType('operator'),
    'Text objects': ofType('object'),
    'Other Normal mode commands': ofType('command'),
    'Only in Visual mode or after an operator': visual.map((entry) =>
      keyEntry(modesOf(entry).includes('visual') ? 'v_' : 'o_', entry),
    ),
    'Insert mode': INSERT_KEYS.map((entry) => keyEntry('i_', entry)),
    'The command line': LINE_KEYS.map((entry) => keyEntry('c_', entry)),
  };
}

export const commandEntry = ({ names, summary }: Pick<ExCommand, 'names' | 'summary'>): ReferenceEntry => ({
  forms: names.map((name) => `:${name}`),
  tags: names.flatMap((name) => [`:${name.replace(/[[\]]/g, '')}`, `:${name.replace(/\[.*/, '')}`]),
  summary,
});

function optionEntry([name, { short, scope, initial, summary }]: [string, Option]): ReferenceEntry {
  const names = [name, short].filter(Boolean).map((each) => `'${each}'`);
  const shown = typeof initial === 'boolean' ? (initial ? 'on' : 'off') : initial === '' ? 'empty' : `\`${initial}\``;
  const isPlain = /^[ -~]{1,60}$/.test(shown);
  return {
    forms: names,
    tags: names,
    summary: `${summary} (${scope.replace('-', ' or ')}${isPlain ? `; ${shown}` : ''})`,
  };
}

function functionEntry({ name, params, variadic, summary }: Builtin): ReferenceEntry {
  const names = params.map(({ name: parameter, optional }) => (optional ? `[{${parameter}}]` : `{${parameter}}`));
  return { forms: [`${name}(${names.join(', ')}${variadic ? '...' : ''})`], tags: [`${name}()`], summary };
}

const sorted = (entries: ReferenceEntry[]): ReferenceEntry[] =>
  entries.sort((a, b) => (a.tags[0] < b.tags[0] ? -1 : 1));

export function referencePages(commands: readonly ExCommand[], builtins: readonly Builtin[]): ReferencePage[] {
  const options = Object.entries<Option>(OPTIONS);
  const optionsWhere = (isUnread: boolean) =>
    sorted(options.filter(([name]) => UNREAD_OPTIONS.has(name) === isUnread).map(optionEntry));
  const eventsWhere = (isUnfired: boolean) =>
    sorted(
      EVENTS.filter((name) => UNFIRED_EVENTS.has(name) === isUnfired).map((name) => ({
        forms: [name],
        tags: [name],
        summary: EVENT_SUMMARIES[name],
      })),
    );
  return [
    { name: 'keys', title: 'Keys', sections: keySections() },
    {
      name: 'commands',
      title: 'Ex commands',
      sections: {
        Vimscript: sorted(LANGUAGE_COMMANDS.map(commandEntry)),
        'All others': sorted(commands.map(commandEntry)),
      },
    },
    {
      name: 'options',
      title: 'Options',
      sections: { 'With an effect': optionsWhere(false), 'Only remembered': optionsWhere(true) },
    },
    { name: 'functions', title: 'Functions', sections: { 'Built-in functions': sorted(builtins.map(functionEntry)) } },
    { name: 'events', title: 'Events', sections: { Fired: eventsWhere(false), 'Never fired': eventsWhere(true) } },
  ];
}

function wrapped(text: string): string[] {
  return text.match(new RegExp(`[^ ].{0,${TEXT_WIDTH - 9}}(?= |$)|[^ ]+`, 'g'))?.map((line) => `\t${line}`) ?? [];
}

export function helpFilesOf(pages: readonly ReferencePage[], inManual: ReadonlySet<Bytes>): Record<string, Bytes> {
  const taken = new Set<string>(inManual);
  const marked = (tags: readonly string[]): string =>
    tags
      .map((tag) => tag.replace(/[*|"]/g, (char) => TAG_NAMES[char]).replaceAll(' ', '<Space>'))
      .filter((tag) => !taken.has(tag) && taken.add(tag))
      .map((tag) => `*${tag}*`)
      .join(' ');
  const entryLines = ({ forms, tags, summary }: ReferenceEntry): string[] => [
    marked(tags).padStart(TEXT_WIDTH),
    forms.join('  '),
    ...wrapped(summary),
  ];
  const files = pages.map(({ name, title, sections }) => {
    const body = Object.entries(sections).flatMap(([heading, entries]) => [
      '',
      '='.repeat(TEXT_WIDTH),
      heading,
      ...entries.flatMap(entryLines),
    ]);
    return [`vimwright-${name}.txt`, `${[`*vimwright-${name}*\t${title}`, ...body].join('\n')}\n`];
  });
  const index = [
    `*vimwright.txt*\tVim in VS Code${marked(['vimwright', 'help.txt']).padStart(TEXT_WIDTH - 30)}`,
    '',
    "Vim's manual describes Vim. These pages list what Vimwright has of it, and what",
    'it adds, in a line each. What is not listed gives an error. The README and the',
    '"docs" folder of the project have the settings and the differences from Vim.',
    '',
    ...pages.map(({ name, title }) => `${`|vimwright-${name}|`.padEnd(26)}${title}`),
    '',
    'CTRL-] or Ctrl+click follows a link, CTRL-T goes back, and :q closes this.',
  ];
  return { 'vimwright.txt': `${index.join('\n')}\n`, ...Object.fromEntries(files) };
}
