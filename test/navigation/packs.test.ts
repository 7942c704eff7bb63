// Commands take big ranges a pack at a time. Each is compared here with the same command going line by line.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { LineTree } from '../../src/buffer/line-tree';
import { PackWalk } from '../../src/navigation/search/packs';
import { isBlindToText } from '../../src/editing/substitute/packed';
import { packLines } from '../../src/text/packed-lines';
import { TestEngine } from '../support/engine';

const { raw } = String;
const WORDS = ['a', 'ab', 'Ab', 'b', 'bb', 'c1', '12', '-', '_', ' ', ' ', '\t'];
const ATOMS = raw`a b A ab . \w \W \s \d \k [ab] [^a] \(a\) \(\w\+\) \(a\|ab\) \%(b\|\) \(b*\) \(a\|\(b\)\)`.split(' ');
const MULTIS = ['', '', '', '*', raw`\+`, raw`\=`, raw`\{-}`, raw`\{-1,}`, raw`\{2}`, raw`\{-,1}`, raw`\@=`];
const ROW_MULTIS = ['', '', '*', raw`\+`, raw`\=`, raw`\{3}`, raw`\{2,3}`];
const ANCHORS = raw`^ $ \< \> \zs \ze \c \| \n \1 \%3c`.split(' ');
const REPLACEMENTS = [
  ...['', 'x', '[&]', raw`\2\1`, raw`\u\0`, raw`\r`, raw`\n`],
  ...raw`submatch(1).line('.') submatch(2,1) len(submatch(0)) getline(line('.')-1)[0] missing`
    .split(' ')
    .map((expression) => raw`\=${expression}`),
  raw`\=line('.')%150?'':"\n"`,
];

const pattern = fc
  .array(
    fc.oneof(
      { weight: 3, arbitrary: fc.tuple(fc.constantFrom(...ATOMS), fc.constantFrom(...MULTIS)).map((t) => t.join('')) },
      fc.constantFrom(...ANCHORS),
    ),
    { minLength: 1, maxLength: 3 },
  )
  .map((pieces) => pieces.join(''));

/** Few lines have what native matching leaves alone, so that most packs have none. */
function textFrom(seed: number): string {
  const random = (limit: number) => (seed = (seed * 48271) % 0x7fffffff) % limit;
  const word = () => (random(1500) === 0 ? ['\xc3\xa9', '\r'][random(2)] : WORDS[random(WORDS.length)]);
  return Array.from({ length: 800 }, () => Array.from({ length: random(6) }, word).join('')).join('\n');
}

const STATE = `[getcurpos(), map(split('[ ] a b < > '''), 'getpos("''" .. v:val)'),
  map(range(1, 9), 'getreg(v:val)'), v:errmsg, v:statusmsg, foldclosed(400), getcurpos(1001), line('w0', 1001),
  map(sign_getplaced(1)[0].signs, 'v:val.lnum')]`.replaceAll('\n', '');

const SETUPS = [
  '',
  '',
  'set foldmethod=indent shiftwidth=1',
  'set ignorecase iskeyword+=-',
  '390,450fold',
  'split | 560 | call winline() | wincmd w',
  'set formatoptions+=j comments=:- joinspaces',
  'call setline(500, "a\\nb")',
].concat("call sign_define('s') | call sign_place(1, '', 's', 1, {'lnum': 600})");

function outcome(seed: number, setup: string, command: string): string[] {
  const engine = new TestEngine();
  engine.editor.buffer.fillPacked(packLines(textFrom(seed)));
  engine.run(`${setup}\n300mark a | call setpos("'b", [0, 701, 2, 0]) | call setpos("'<", [0, 410, 1, 0]) | 5`);
  engine.editor.buffer.undo.close();
  return [command, 'undo', 'redo'].flatMap((step) => {
    engine.run(step);
    // Redo leaves the `'.` mark at the start of the last run of lines, and a pack ends a run.
    const change = step === 'redo' ? '' : engine.evaluate(`[getpos("'."), getchangelist()]`);
    return [engine.evaluate(STATE), change, ...engine.editor.buffer.lines()];
  });
}

function withoutPacks<Result>(work: () => Result): Result {
  const { enter } = PackWalk.prototype;
  const { wholePackAt } = LineTree.prototype;
  PackWalk.prototype.enter = LineTree.prototype.wholePackAt = () => undefined;
  try {
    return work();
  } finally {
    PackWalk.prototype.enter = enter;
    LineTree.prototype.wholePackAt = wholePackAt;
  }
}

function check(commands: fc.Arbitrary<string>, numRuns: number, slowly = (command: string) => command): void {
  const seeds = fc.integer({ min: 1, max: 1000 });
  const property = fc.property(seeds, fc.constantFrom(...SETUPS), commands, (seed, setup, command) => {
    const expected = withoutPacks(() => outcome(seed, setup, slowly(command)));
    assert.deepEqual(outcome(seed, setup, command), expected);
  });
  fc.assert(property, { seed: 1, numRuns: numRuns * Number(process.env.THOROUGHNESS ?? 1), endOnFailure: true });
}

describe('navigation/search/packs', function () {
  this.timeout(120_000);

  it('substitutes as line by line', () => {
    const parts = fc.tuple(pattern, fc.constantFrom(...REPLACEMENTS), fc.constantFrom('', 'g', 'g', 'gn'));
    check(
      parts.map((each) => `3,790s/${each.join('/')}`),
      80,
    );
  });

  it('deletes under :global as line by line', () => {
    const parts = fc.tuple(fc.constantFrom('g', 'v'), pattern, fc.constantFrom('d', 'delete _'));
    check(
      parts.map((each) => each.join('/')),
      60,
      (command) => command.replace(/[^/]*$/, '.$&'),
    );
  });

  it('joins under :global as line by line', () => {
    const parts = fc.tuple(fc.constantFrom('g', 'v'), pattern, fc.constantFrom('j', 'join!'));
    check(
      parts.map((each) => each.join('/')),
      40,
      (command) => command.replace(/[^/]*$/, '.$&'),
    );
  });

  it('substitutes under :global as line by line', () => {
    const inner = fc.oneof(pattern, fc.constantFrom('', 'a'));
    const parts = fc.tuple(pattern, inner, fc.constantFrom(...REPLACEMENTS.slice(0, 7)), fc.constantFrom('', 'g'));
    check(
      parts.map(([outer, ...rest]) => `g/${outer}/s/${rest.join('/')}`),
      60,
      (command) => command.replace('/s/', '/.s/'),
    );
  });

  it('splits lines as line by line', () => {
    const parts = fc.tuple(pattern, fc.constantFrom(raw`\r`, raw`\r&\r`), fc.constantFrom('', 'g'));
    check(
      parts.map((each) => `3,790s/${each.join('/')}`),
      30,
    );
  });

  it('shifts as line by line', () => {
    const options = fc.constantFrom('', 'shiftround', 'expandtab', 'preserveindent', 'vartabstop=3,5 shiftwidth=0');
    const shifts = fc.constantFrom('%>', '%<', '3,790>>', 'normal! >G', '2,767<');
    check(
      fc.tuple(options, shifts).map(([option, shift]) => `set shiftwidth=3 ${option} | ${shift}`),
      25,
    );
  });

  it('searches as line by line', () => {
    const parts = fc.tuple(fc.array(pattern, { minLength: 3, maxLength: 3 }), fc.constantFrom('', 'b', 'W'));
    check(
      parts.map(([patterns, flags]) => `call search('${patterns.join('')}', '${flags}')`),
      60,
    );
  });

  it('finds plain text that starts with spaces as line by line', () => {
    const commands = ['g/ a/d', 'g/  b/d', 'g/  /d', '%s/ ab/x/g', '%s/  a//g', '%s/ b /\\r/g', '%s/  /-/g'];
    check(fc.constantFrom(...commands), 12, (command) => command.replace(/\/d$/, '/.d'));
  });

  it('finds rows of chars as line by line', () => {
    const item = fc.tuple(fc.constantFrom(...raw`a b \w \s \d ab \(b\)`.split(' ')), fc.constantFrom(...ROW_MULTIS));
    check(
      fc.array(item, { minLength: 2, maxLength: 4 }).map((items) => `g/${items.flat().join('')}/.d`),
      40,
    );
  });

  it('leaves the packs that it has changed packed', () => {
    const { editor } = new TestEngine();
    editor.buffer.fillPacked(packLines('a b\nc\n'.repeat(1000)));
    editor.commands.run('%s/b/x/ | g/c/d');
    const { leaf } = editor.buffer.tree.anchor(500);
    assert.deepEqual([leaf!.packed!.text.slice(0, 8), leaf!.unpacked], ['a x\na x\n', []]);
  });

  it('evaluates an expression in a pack only if it cannot see the text', () => {
    const blind = ['submatch(0) * 2', "printf('f(%d)', line('.')).toupper(s:x)", 'g:names[submatch(1)]'];
    const seeing = ['getline(1)', 'Next()', 'd.len()', 'list[0]()', 'b:changedtick', "line('$')", '$"{F()}"', '@='];
    assert.deepEqual([...blind, ...seeing].filter(isBlindToText), blind);
  });
});
