import assert from 'node:assert/strict';
import fc from 'fast-check';
import { SyntaxArguments } from '../../src/display/syntax/arguments';
import { testString } from '../../src/navigation/search/patterns';
import { TestEngine } from '../support/engine';

describe('display/syntax/arguments', () => {
  it('reads keywords in a row as it does one by one', () => {
    const { editor } = new TestEngine();
    const word = fc.constantFrom('if', 'cons', 'contained', 'SkipWhite', 'fold', 'nextgroup=A,B', 'a"', '"', 'on');
    const read = (text: string, take: (args: SyntaxArguments) => string[]) => {
      const [args, options, words] = [new SyntaxArguments(editor, text), {}, []];
      for (args.options(options, 'keywords'); !args.isDone; args.options(options, 'keywords'))
        words.push(...take(args));
      return { options, words, rest: args.rest };
    };
    const property = fc.property(fc.array(word), fc.constantFrom(' ', ' \t'), (words, blanks) =>
      assert.deepEqual(
        read(words.join(blanks), (args) => args.plainWords()),
        read(words.join(blanks), (args) => [args.word()]),
      ),
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('takes for a pattern every group that it matches', () => {
    const { editor } = new TestEngine();
    for (const name of ['a', 'Ab', 'abb', 'b', 'BA']) editor.highlights.obtain(name);
    const pieces = fc.constantFrom('a', 'B', 'a*', 'b\\=', '.', '[ab]', '\\|b');
    const property = fc.property(fc.string({ unit: pieces, maxLength: 3 }), (start) => {
      const pattern = `${start}.*`;
      const groups = editor.highlights.all.filter(({ name }) =>
        testString(editor, `^${pattern}$`, name, { ignoreCase: true }),
      );
      const read = () => new SyntaxArguments(editor, pattern).groups().members;
      if (groups.length === 0) assert.throws(read, { message: /^E409/ });
      else assert.deepEqual(read(), groups);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});
