// The names of each kind, before the pattern picks among them.
import { EVENT_NAMES } from '../../editor/autocommands/events';
import type { Editor } from '../../editor/editor';
import { HISTORY_NAMES } from '../../editor/history/history';
import type { Bytes } from '../../text/bytes';
import { comparedWindows } from '../../editor/screen/comparison';
import { helpSubjects } from '../../files/help/subjects';
import { findInRuntimePath } from '../../files/glob';
import { tailOf, withTilde } from '../../files/paths';
import { mappingsInReach } from '../../workspace/mappings/define';
import { MODES_BY_LETTER, showLeft } from '../../workspace/mappings/notation';
import { optionNames } from '../../workspace/options/complete';
import { type Context, groupsInUse } from './arguments';
import { packageDirectories } from './files';

type Source = (editor: Editor, context: Context, pattern: Bytes) => readonly Bytes[];

const words =
  (text: string): Source =>
  () =>
    text.split(' ');

const scripts = (editor: Editor, patterns: Bytes, list?: Bytes): Bytes[] =>
  findInRuntimePath(editor, patterns, { list }).map((path) => tailOf(editor, path).replace(/\.vim$/, ''));

const userCommands: Source = (editor) =>
  [editor.buffer, editor].flatMap(({ userCommands }) => userCommands.startingWith('').map(({ name }) => name));
/** Vimwright's own commands have capitals, and outside a workbench they would only crowd out the user's. */
const builtInCommands: Source = ({ commands, workbench }) =>
  ['++', '--', ...commands.names()].filter((name) => workbench || !/^(?!Next$|Print$)[A-Z]/.test(name));

const groups: Source = ({ autocommands }) => autocommands.groups.map(({ name }) => name);

/** A global function or variable may be asked for with `g:`. */
function scoped(names: readonly Bytes[], pattern: Bytes): Bytes[] {
  const plain = names.map((name) => name.replace(/^g:/, ''));
  return pattern.startsWith('g:') ? plain.filter((name) => !/^(\w:|<)/.test(name)).map((name) => `g:${name}`) : plain;
}

const variables: Source = ({ script }, _context, pattern) => scoped(script.names('variables'), pattern);
const bareFunctions: Source = ({ script }) => script.names('user functions');

const functions: Source = ({ script }, _context, pattern) =>
  scoped(script.names(pattern.startsWith('g:') ? 'user functions' : 'functions'), pattern).map((name) =>
    name.includes('(') ? name : `${name}(`,
  );

const mappings: Source = (editor, { kind, modes = MODES_BY_LETTER[''] }) => [
  ...'buffer expr nowait script silent special unique'.split(' ').map((name) => `<${name}>`),
  ...mappingsInReach(editor, kind === 'abbreviation', modes)
    .filter(({ mapping }) => mapping.aliasOf === undefined)
    .map(({ mapping }) => showLeft(mapping.lhs))
    .map((name) => (editor.options.cpoptions.includes('B') ? name : name.replaceAll('\\', '\\\\'))),
];

const scriptNames: Source = (editor) => {
  const paths: Bytes[] = [];
  for (let path = editor.script.scriptPath(1); path; path = editor.script.scriptPath(paths.length + 1))
    paths.push(withTilde(editor, path));
  return paths;
};

const packages: Source = (editor) => packageDirectories(editor, 'opt').map((path) => tailOf(editor, path));

const colourSchemes: Source = (editor) => {
  const inPackages = [...packageDirectories(editor, 'start'), ...packageDirectories(editor, 'opt')];
  return scripts(editor, 'colors/*.vim', [editor.options.runtimepath, ...inPackages].join());
};

export const CANDIDATES: Readonly<Record<string, Source>> = {
  abbreviation: mappings,
  arglist: ({ window }) => window.arguments.entries.map(({ name }) => name),
  augroup: (...args) => [...groups(...args), 'END'],
  behave: words('mswin xterm'),
  breakpoint: words('expr file func here'),
  color: colourSchemes,
  command: (...args) => [...builtInCommands(...args), ...userCommands(...args)],
  compiler: (editor) => scripts(editor, 'compiler/*.vim'),
  diff_buffer: ({ layout, window, buffer }) =>
    (window.options.diff ? comparedWindows(layout.tab) : [])
      .filter((other) => other.buffer !== buffer)
      .map((other) => other.buffer.name),
  environment: ({ environment }) => [...environment.keys()],
  event: () => EVENT_NAMES,
  event_or_group: (...args) => [...groups(...args), ...EVENT_NAMES],
  expression: (...args) => [...functions(...args), ...variables(...args)],
  filetype: (editor) => scripts(editor, 'syntax/*.vim indent/*.vim ftplugin/*.vim'),
  filetypecmd: words('indent off on plugin'),
  function: functions,
  help: (editor, _context, pattern) => helpSubjects(editor, pattern),
  highlight: groupsInUse,
  history: () => [...HISTORY_NAMES, 'all', ...'/:=>?@'],
  keymap: (editor) => scripts(editor, 'keymap/*.vim'),
  locale: words('C POSIX collate ctype messages time'),
  mapclear: words('<buffer>'),
  mapping: mappings,
  messages: words('clear'),
  option: () => optionNames(),
  packadd: packages,
  retab: words('-indentonly'),
  scriptnames: scriptNames,
  sign: words('define jump list place undefine unplace'),
  sign_name: ({ signs }) => [...signs.types.keys()],
  syntax: (editor) => scripts(editor, 'syntax/*.vim'),
  syntime: words('clear off on report'),
  user: ({ environment }) => [environment.get('USER') ?? ''].filter(Boolean),
  user_command: userCommands,
  user_function: bareFunctions,
  var: variables,
  vscode_command: ({ workbench }) => workbench?.commandIds() ?? [],
};
