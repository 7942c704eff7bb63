// The tests that apply: those that real Vim passes with no terminal, screen grid or swap file.
// `areas/NAME.txt` has the name of each file of the suite and, indented below it, its tests without their `Test_`.
import fs from 'node:fs';

const TITLES = {
  editing: 'Editing',
  regex: 'Patterns and searching',
  ex: 'Ex commands, options and the command line',
  completion: 'Insert completion',
  script: 'Vimscript',
  config: 'Mappings, autocommands, user commands',
  display: 'Folds, signs and highlights',
  windows: 'Buffers, windows and quickfix',
  vim9: 'Vim9 script',
  'vim9-types': 'Vim9 classes, enums and types',
  runtime: 'Runtime files',
  spell: 'Spelling',
  popups: 'Popup windows',
  python: 'Python',
  rest: 'The rest',
};

/** The others run with an empty `$VIMRUNTIME`. */
const WITH_RUNTIME = ['runtime', 'spell'];

function filesOf(area) {
  const list = fs.readFileSync(new URL(`areas/${area}.txt`, import.meta.url), 'utf8');
  return list.split(/\n(?=\w)/).map((entry) => {
    const [file, ...names] = entry.trim().split(/\s+/);
    return { file, tests: names.map((name) => `Test_${name}`), needsRuntime: WITH_RUNTIME.includes(area) };
  });
}

export const AREAS = Object.entries(TITLES).map(([name, title]) => ({ name, title, files: filesOf(name) }));
