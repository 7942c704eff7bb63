import assert from 'node:assert/strict';
import fc from 'fast-check';
import { compileErrorFormat } from '../../src/workspace/quickfix/error-format';
import { compilePattern } from '../../src/regex/regex';
import type { MatchScope } from '../../src/regex/scope';
import { parseCharSet } from '../../src/text/char-set';
import { Interrupt, VimError } from '../../src/text/errors';

function newScope(): MatchScope {
  const letters = parseCharSet('@,48-57,_')!;
  return {
    keywords: letters,
    identifiers: letters,
    fileNames: letters,
    printables: letters,
    interrupt: new Int32Array(1),
    cursor: { line: 1, col: 0 },
    mark: () => ({ line: 2, col: 1 }),
    isInVisualArea: ({ col }) => col < 2,
    virtualColumn: (_, col) => col,
  };
}

const compile = (pattern: string, ignoreCase = false) => compilePattern(pattern, { magic: true, ignoreCase });
const soup = (pieces: string[], maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...pieces), maxLength, size: 'max' });

/** Runs `work`, which may give a Vim error but nothing worse. Returns whether it got to its end. */
function survives(work: () => void): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (error instanceof VimError) return false;
    throw error;
  }
}

/** The same pattern in Vim's very magic syntax and in JavaScript's, where the two agree. */
const { pair } = fc.letrec<{ pair: [string, string] }>((tie) => ({
  pair: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    fc.constantFrom<[string, string]>(
      ['a', 'a'],
      ['b', 'b'],
      ['ab', 'ab'],
      ['.', '.'],
      ['[^a]', '[^a]'],
      ['\\d', '\\d'],
    ),
    fc.tuple(tie('pair'), tie('pair')).map(([a, b]): [string, string] => [a[0] + b[0], a[1] + b[1]]),
    fc.tuple(tie('pair'), tie('pair')).map(([a, b]): [string, string] => [`%(${a[0]}|${b[0]})`, `(?:${a[1]}|${b[1]})`]),
    fc
      .tuple(tie('pair'), fc.constantFrom(['*', '*'], ['+', '+'], ['{-1,}', '+?'], ['{-}', '*?'], ['{2,3}', '{2,3}']))
      .map(([a, multi]): [string, string] => [`%(${a[0]})${multi[0]}b`, `(?:${a[1]})${multi[1]}b`]),
    fc
      .tuple(tie('pair'), fc.constantFrom('=', '!', '<=', '<!'))
      .map(([a, look]): [string, string] => [`%(${a[0]})@${look}.`, `(?${look}${a[1]}).`]),
    fc.constantFrom<[string, string]>(
      ['a*b', 'a*b'],
      ['.{-}1', '.*?1'],
      ['\\w+1', '\\w+1'],
      ['.$', '.$'],
      ['^.', '^.'],
    ),
  ),
}));

describe('regex', () => {
  it('finds what RegExp finds, in a string and in a line', () => {
    const property = fc.property(pair, soup([...'aabb1 B'], 14), fc.boolean(), ([vim, native], text, ignoreCase) => {
      const expected = new RegExp(native, ignoreCase ? 'i' : '').exec(text);
      const regex = compile(`\\v${vim}`, ignoreCase);
      const inText = regex.matchText(text, 0, newScope());
      const inLine = regex.matchLine({ lineCount: 1, line: () => text }, 1, 0, newScope());
      assert.deepEqual([inText?.start, inText?.group(0)], [expected?.index, expected?.[0]]);
      assert.deepEqual([inLine?.start.col, inLine?.group(0)], [expected?.index, expected?.[0]]);
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });

  it('finds the same once it has a sieve', () => {
    const texts = fc.array(soup([...'aabb1 B', '\xc3\xa9'], 8), { minLength: 20, maxLength: 20 });
    const property = fc.property(pair, texts, fc.boolean(), ([vim], texts, ignoreCase) => {
      const [fresh, worn] = [0, 1].map(() => compile(`\\v%(${vim})\\d`, ignoreCase));
      const scope = newScope();
      for (let count = 0; count < 100; count++) worn.test('ab', scope);
      for (const text of texts)
        assert.equal(worn.matchText(text, 0, scope)?.start, fresh.matchText(text, 0, scope)?.start);
    });
    fc.assert(property, { seed: 4, numRuns: 500 });
  });

  it('tests a string the same after it has tested many', () => {
    const atoms = String.raw`. \d \s \S \a \k [^a] [ab] \_s \n * \+ \= \{2} \{-} ^ $ \| \zs \ze \< \(.\) \1`;
    const texts = fc.array(soup([...'aabB1 \n\r', '\xc3\xa9', '\xcc\x81'], 5), { minLength: 20, maxLength: 20 });
    const property = fc.property(soup(atoms.split(' '), 4), texts, fc.boolean(), (source, texts, ignoreCase) => {
      survives(() => {
        const [fresh, worn] = [0, 1].map(() => compile(source, ignoreCase));
        const scope = newScope();
        for (let count = 0; count < 500; count++) worn.test('', scope);
        for (const text of texts) assert.equal(worn.test(text, scope), fresh.test(text, scope));
      });
    });
    fc.assert(property, { seed: 5, numRuns: 2000 });
  });

  it('gives a match or a Vim error for any pattern', () => {
    const items = String.raw`\( \) \%( \%[ \| \& \{ \{-1, \+ \@<= \@! \@> \zs \ze \_ \n \1 \v \V \Z \c \% \%V \%'a [: :] [= =]`;
    const pattern = soup([...items.split(' '), ...'\\[]{}()^$*.~-,<>%@ab19lx\x80\xff', '\xc3\xa9', '\xcc\x81'], 10);
    const texts = ['ab a\xcc\x81', '', '\xc3\xa9\xff1'];
    const lines = { lineCount: texts.length, line: (line: number) => texts[line - 1] ?? '' };
    let compiled = 0;
    const property = fc.property(pattern, (source) => {
      const isValid = survives(() => {
        const regex = compile(source);
        texts.forEach((text, index) => {
          const match = regex.matchText(text, 0, newScope());
          assert.ok(!match || (match.start >= 0 && match.start <= match.end && match.end <= text.length));
          regex.matchLine(lines, index + 1, 0, newScope())?.groups();
        });
      });
      if (isValid) compiled++;
    });
    fc.assert(property, { seed: 2, numRuns: 10_000 });
    assert.ok(compiled > 1000);
  });

  it("gives formats or a Vim error for any 'errorformat'", () => {
    const format = soup([...'%%%%%%\\,[]^*#.>+-flcmrtpsAECZDPQG: x', '%*[', '\xc3\xa9'], 12);
    let compiled = 0;
    const property = fc.property(format, (value) => {
      if (survives(() => compileErrorFormat(value).forEach(({ regex }) => regex.test('x:1: x', newScope()))))
        compiled++;
    });
    fc.assert(property, { seed: 3, numRuns: 5000 });
    assert.ok(compiled > 500);
  });

  for (const pattern of [
    '\\(a*\\)*[bc]',
    '\\(a\\|aa\\)\\+[bc]',
    '\\(a*\\)*\\1[bc]',
    '\\(\\(a*\\)*[bc]\\)\\@=',
    '\\v(a{1,30}){1,30}[bc]',
  ]) {
    it(`fails on ${pattern} without trying every way`, () => {
      assert.equal(compile(pattern).test('a'.repeat(60), newScope()), false);
    });
  }

  it('still finds a match after it has begun to remember failures', () => {
    const match = compile('\\(a*\\)*[bc]\\|a\\+x').matchText(`${'a'.repeat(200)}x`, 0, newScope());
    assert.deepEqual([match?.start, match?.end], [0, 201]);
  });

  it('repeats a group over a long text without recursion', () => {
    assert.equal(compile('\\(ab\\)*').matchText('ab'.repeat(500_000), 0, newScope())?.end, 1_000_000);
  });

  it('refuses groups that are nested too deep', () => {
    assert.throws(() => compile('\\%('.repeat(100_000)), { message: 'E74: Command too complex' });
  });

  it('stops for Ctrl-C', () => {
    const scope = newScope();
    scope.interrupt[0] = 1;
    assert.throws(() => compile('^\\(a*\\)*[bc]').test('a'.repeat(5000), scope), Interrupt);
  });

  it('hands what \\z( matched to \\z1', () => {
    const start = compilePattern('<<\\z(\\w\\+\\)', { magic: true, ignoreCase: false, external: 'define' });
    const end = compilePattern('^\\z1$', { magic: true, ignoreCase: false, external: 'use' });
    const scope = { ...newScope(), externalGroups: start.matchText('cat <<END', 0, newScope())!.externalGroups() };
    assert.deepEqual([end.test('END', scope), end.test('ENDS', scope)], [true, false]);
  });
});
