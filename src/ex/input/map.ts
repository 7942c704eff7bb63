// The :map and :abbreviate families.
import {
  defineMapping,
  type FoundMapping,
  mappingsInReach,
  removeMapping,
  sharesStart,
  tableFor,
} from '../../workspace/mappings/define';
import {
  isEscape,
  modeLetters,
  MODES_BY_LETTER,
  showLeft,
  showRight,
  translateLeft,
  translateRight,
} from '../../workspace/mappings/notation';
import { showOrigin } from '../../files/origin';
import type { Editor } from '../../editor/editor';
import type { TextBuffer } from '../../editor/buffers/buffer';
import { passesFilter } from '../../editor/scripting/modifiers';
import { type ExCommand, exCommand } from '../../script/ex-command';
import { isBlank, skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { isKeyword } from '../../text/char-class';
import { displayWidth } from '../../text/columns';
import { vimError } from '../../text/errors';
import { splitKeys } from '../../text/keys';
import { codePointAt } from '../../text/utf8';

const LONGEST_LEFT_SIDE = 50;
const ATTRIBUTE = /<(buffer|nowait|silent|special|script|expr|unique)>[ \t]*/y;

interface Request {
  readonly abbreviations: boolean;
  readonly modes: number;
  readonly local: boolean;
  readonly attributes: ReadonlySet<string>;
  /** What follows the attributes. */
  readonly text: Bytes;
}

function parseRequest(argument: Bytes, abbreviations: boolean, modes: number): Request {
  const attributes = new Set<string>();
  let at = (ATTRIBUTE.lastIndex = 0);
  for (let match = ATTRIBUTE.exec(argument); match; match = ATTRIBUTE.exec(argument)) {
    attributes.add(match[1]);
    at = ATTRIBUTE.lastIndex;
  }
  return { abbreviations, modes, local: attributes.has('buffer'), attributes, text: argument.slice(at) };
}

function showMapping(editor: Editor, { mapping, local }: FoundMapping): void {
  const { messages } = editor;
  const left = showLeft(mapping.lhs);
  const right = showRight(mapping.rhs).replace(/^ | $/g, '<Space>');
  if (!passesFilter(editor, mapping.lhs) && !passesFilter(editor, mapping.rhs)) return;
  const marks = (mapping.remap === true ? ' ' : mapping.remap ? '&' : '*') + (local ? '@' : ' ');
  messages.line(modeLetters(mapping.modes).padEnd(3));
  messages.write(left + ' '.repeat(Math.max(12 - displayWidth(left), 1)), 'SpecialKey');
  messages.write(marks + right);
  if (editor.options.verbose > 0) showOrigin(editor, mapping.origin);
}

function list(editor: Editor, request: Request): void {
  const { exact, simple = exact } = translateLeft(editor, request.text, request.attributes.has('special'));
  const found = mappingsInReach(editor, request.abbreviations, request.modes).filter(
    ({ mapping: { lhs, aliasOf }, local }) =>
      aliasOf === undefined && (local || !request.local) && (sharesStart(lhs, exact) || sharesStart(lhs, simple)),
  );
  if (editor.messages.silence > 0) editor.messages.line();
  for (const entry of found) showMapping(editor, entry);
  if (found.length === 0) editor.messages.say(`No ${request.abbreviations ? 'abbreviation' : 'mapping'} found`);
}

/** One that ends in a keyword character must have only keyword characters, or only others, before that. */
function isValidAbbreviation(buffer: TextBuffer, lhs: Bytes): boolean {
  const kinds = splitKeys(lhs).map((key) => isKeyword(codePointAt(key, 0), buffer.keywords));
  return !/[ \t]/.test(lhs) && (!kinds.pop() || kinds.every((kind) => kind === kinds[0]));
}

function checkUnique(editor: Editor, request: Request, lhs: Bytes): void {
  const isTaken = (local: boolean) => tableFor(editor, { ...request, local }).find(lhs, request.modes).length > 0;
  if (request.local && isTaken(false)) throw vimError(request.abbreviations ? 'E224' : 'E225', lhs);
  if (isTaken(request.local)) throw vimError(request.abbreviations ? 'E226' : 'E227', lhs);
}

function defineOrList(editor: Editor, request: Request, remaps: boolean): void {
  const { text, attributes } = request;
  let end = text.search(/[ \t\\\x16]|$/);
  while (end < text.length && !isBlank(text.charCodeAt(end))) end += isEscape(editor, text[end]) ? 2 : 1;
  const written = text.slice(skipBlanks(text, end));
  if (written === '') return list(editor, { ...request, text: text.slice(0, end) });

  const special = attributes.has('special');
  const { exact, simple } = translateLeft(editor, text.slice(0, end), special);
  if ((simple ?? exact).length > LONGEST_LEFT_SIDE) throw vimError('E474');
  if (request.abbreviations && !isValidAbbreviation(editor.buffer, simple ?? exact)) throw vimError('E474');
  if (attributes.has('unique')) for (const lhs of simple ? [simple, exact] : [exact]) checkUnique(editor, request, lhs);
  const definition = {
    modes: request.modes,
    lhs: exact,
    rhs: translateRight(editor, written, { special }),
    written,
    remap: attributes.has('script') ? ('script' as const) : remaps,
    expr: attributes.has('expr'),
    silent: attributes.has('silent'),
    nowait: attributes.has('nowait'),
    origin: editor.script.origin(),
  };
  defineMapping(tableFor(editor, request), definition, simple);
}

function remove(editor: Editor, request: Request): void {
  if (request.text === '') throw vimError('E474');
  const { exact, simple } = translateLeft(editor, request.text, request.attributes.has('special'));
  if (!removeMapping(tableFor(editor, request), request.modes, exact, simple)) {
    throw vimError(request.abbreviations ? 'E24' : 'E31');
  }
}

function clear(editor: Editor, request: Request): void {
  if (request.text !== '' || request.attributes.size > Number(request.local)) throw vimError('E474');
  tableFor(editor, request).clear(request.modes);
}

/** `names` has the commands that define, define without remapping, remove and clear. */
function family(abbreviations: boolean, letter: string, where: string, names: string): ExCommand[] {
  const [noun, plural] = abbreviations ? ['an abbreviation', 'abbreviations'] : ['a mapping', 'mappings'];
  const actions: [string, (editor: Editor, request: Request) => void][] = [
    [`Make ${noun} for ${where}, or list those that start with {lhs}.`, (...args) => defineOrList(...args, true)],
    [`Make ${noun} for ${where} whose result is not mapped again.`, (...args) => defineOrList(...args, false)],
    [`Remove ${noun} for ${where}.`, remove],
    [`Leave ${where} with no ${plural}.`, clear],
  ];
  return names.split(' ').map((name, index) => {
    const [summary, action] = actions[index];
    const completes = action === clear ? 'mapclear' : abbreviations ? 'abbreviation' : 'mapping';
    return exCommand({
      names: [name],
      summary,
      bang: letter === '',
      argument: { ends: action === clear ? 'bar' : 'keys', completes },
      run: (editor, { argument, bang }) =>
        action(editor, parseRequest(argument, abbreviations, MODES_BY_LETTER[bang ? '!' : letter])),
    });
  });
}

export const mappingCommands = [
  [
    '',
    'Normal, Visual, Select and Operator-pending mode (with !, Insert mode and the command line)',
    'map no[remap] unm[ap] mapc[lear]',
  ],
  ['n', 'Normal mode', 'nm[ap] nn[oremap] nun[map] nmapc[lear]'],
  ['v', 'Visual and Select mode', 'vm[ap] vn[oremap] vu[nmap] vmapc[lear]'],
  ['x', 'Visual mode', 'xm[ap] xn[oremap] xu[nmap] xmapc[lear]'],
  ['s', 'Select mode', 'smap snor[emap] sunm[ap] smapc[lear]'],
  ['o', 'Operator-pending mode', 'om[ap] ono[remap] ou[nmap] omapc[lear]'],
  ['i', 'Insert mode', 'im[ap] ino[remap] iu[nmap] imapc[lear]'],
  ['l', 'text typed in another language', 'lm[ap] ln[oremap] lu[nmap] lmapc[lear]'],
  ['c', 'the command line', 'cm[ap] cno[remap] cu[nmap] cmapc[lear]'],
  ['t', "Vim's terminal windows (kept, and never used)", 'tma[p] tno[remap] tunma[p] tmapc[lear]'],
].flatMap(([letter, where, names]) => family(false, letter, where, names));

export const abbreviationCommands = [
  ['!', 'Insert mode and the command line', 'ab[breviate] norea[bbrev] una[bbreviate] abc[lear]'],
  ['i', 'Insert mode', 'ia[bbrev] inorea[bbrev] iuna[bbrev] iabc[lear]'],
  ['c', 'the command line', 'ca[bbrev] cnorea[bbrev] cuna[bbrev] cabc[lear]'],
].flatMap(([letter, where, names]) => family(true, letter, where, names));
