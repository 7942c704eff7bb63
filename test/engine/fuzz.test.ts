// Random input may give any of Vim's errors, but never a JavaScript exception or a hang.
// FUZZ_SEED and FUZZ_SCALE give another, or a longer, run.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { BUILTINS } from '../../src/engine/tables';
import { OPTIONS } from '../../src/options/table';
import { toBytes } from '../../src/text/bytes';
import { keyNotation, parseKeys } from '../../src/text/keys';
import type { TestEngine } from '../support/engine';
import { confinedEngine, errorsOf } from './confined';

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const SCALE = Number(process.env.FUZZ_SCALE ?? 1);
const TEXT = 'one (two) three\n\tif (a) {\n\n  añb 日本 12 "q"\n}\n';

const { raw } = String;
const oneOf = (pieces: string) => fc.constantFrom(...pieces.split(/\s+/).map((piece) => piece.replaceAll('␣', ' ')));
const soup = (piece: fc.Arbitrary<string>, maxLength: number) => fc.string({ unit: piece, maxLength, size: 'max' });

/** Each engine takes a batch of inputs, so that what one leaves behind meets the next. */
function fuzz(
  name: string,
  input: fc.Arbitrary<string>,
  batches: number,
  give: (engine: TestEngine, input: string) => void,
) {
  it(`survives random ${name}`, () => {
    const property = fc.property(fc.array(input, { maxLength: 20, size: 'max' }), (inputs) => {
      const engine = confinedEngine({ text: toBytes(TEXT) });
      engine.run('edit text');
      errorsOf(engine, () => inputs.forEach((text) => give(engine, text)));
    });
    fc.assert(property, { seed: SEED, numRuns: batches * SCALE });
  });
}

/** The keys that follow end whatever prompt or mode the command opens. */
const runCommand = (engine: TestEngine, command: string) => engine.type([() => engine.run(command), '<Esc><Esc>']);

const value =
  oneOf(raw`0 1 -1 2 3 1000 1.5 '' 'a' '.' '$' '%' 'ñ日' "\xff" '\(' 'text' [] [1] [1,2] [0,1,1,0] ['a','b'] [[]]
  [{}] {} {'a':1} 0z 0z01 (1,) v:null v:true function('len') {->0} 9223372036854775807 -9223372036854775807`);

const expressionPiece = fc.oneof(
  value,
  oneOf(raw`␣ ( ) [ ] { } #{ , : ? ?? . .. -> + - * / % ! == =~ is < << >> && || ' " $" \ @a &sw $A g:x s:y a:0 v:val
    len( map( 0x 1e 0z {x-> "\< "\u ${'${'}`),
);

const vim9Piece = fc.oneof(
  oneOf(raw`0 1 1.5 'a' [] [1] {} {a:␣1} (1,␣2) true null null_list null_object x x l F C o this super g:x _ len`),
  oneOf(raw`␣ ␣ ␣ ( ) [ ] { } < > , ,␣ :␣ . ... ␣=␣ ␣+=␣ ␣=>␣ ␣+␣ ␣..␣ ␣?␣ ␣:␣ ␣==␣ ␣&&␣ -> ! ++ # | ' $" ␣=<<␣`),
  oneOf('number string any void list< dict< tuple< func( object< T'),
);
const vim9Line = fc
  .tuple(
    oneOf(`␣ ␣ ␣ var␣ var␣y const␣y␣=␣ echo␣ x␣=␣ return␣ if␣ else endif for␣ for␣i␣in␣ endfor try catch endtry throw␣
      def␣ def␣G( enddef { } defer␣ unlet␣ lockvar␣ legacy␣ class␣ class␣D endclass enum␣E endenum interface␣I static␣
      public␣ abstract␣ type␣ import␣ export␣ defcompile command␣X␣{`),
    soup(vim9Piece, 5),
  )
  .map((parts) => parts.join(''));
const VIM9_START = [
  'vim9script',
  ...['var x = 1', 'var l = [1]', 'def F(n = 1): number', 'return n', 'enddef'],
  ...['class C', 'var x = 1', 'endclass', 'var o = C.new()'],
];

function sourceLines(engine: TestEngine, lines: string[]) {
  engine.editor.host.files.write('/home/script.vim', toBytes(`${lines.join('\n')}\n`));
  runCommand(engine, 'source /home/script.vim');
}

const rangePiece = oneOf(raw`␣ ␣ ␣ % . $ 0 1 3 99 , ; + - 'a '< /a/ ?e? \/ * 2,1`);
const argumentPiece = oneOf(
  raw`␣ ␣ ! a x text 0 1 3 -1 99999999999 / /a/ \ | " ' = += * % # < > <buffer> <CR> ( ) [] g:x ñ , : ++ +`,
);

const keyPiece = fc.oneof(
  fc.integer({ min: 32, max: 126 }).map((code) => (code === 60 ? '<lt>' : String.fromCharCode(code))),
  fc.constantFrom(...'abdefghijklmnoprtuvwxy[]^').map((letter) => `<C-${letter}>`),
  oneOf('g g z d c y v V <C-v> i a 2 <Esc> <Esc> <Esc> <CR> <BS> <Del> <Tab> <Left> <Up> <Down> <End> <S-Right> ñ 日'),
);

const notationPiece = oneOf(
  raw`< < > > - C- S- M- D- * lt Char- 0x 65 99999999999 t_ F1 F99 Plug SID Leader Nop Bar k1 a ñ \ ␣`,
);

const modelinePiece = fc.oneof(
  fc.constantFrom(...Object.keys(OPTIONS)),
  oneOf(raw`␣ ␣ : : set␣ no inv = = += -= ! & < \ \: 0 4 -1 99999999999 a , ñ "`),
);

describe('engine/fuzz', () => {
  it('notices a JavaScript exception inside a command', () => {
    const engine = confinedEngine();
    engine.editor.host.files.status = () => assert.fail('a fault of the host');
    assert.throws(() => errorsOf(engine, () => runCommand(engine, "call filereadable('x')")), /E685/);
  });

  fuzz('expressions', soup(expressionPiece, 8), 100, (engine, text) => engine.run(`echo ${text}`));

  const call = fc
    .constantFrom(...BUILTINS)
    .chain(({ name, params }) =>
      fc
        .array(value, { minLength: params.filter(({ optional }) => !optional).length, maxLength: params.length })
        .map((args) => `call ${name}(${args.join(', ')})`),
    );
  fuzz('calls of builtins', call, 200, runCommand);

  fuzz('calls of builtins in Vim9 script', call, 60, (engine, text) => {
    const typed = text.replaceAll(/[,:](?![a-z])/g, '$& ').replace('{->0}', '() => 0');
    sourceLines(engine, ['def! Main()', typed, 'enddef', 'call Main()', `vim9cmd ${typed}`]);
  });

  const vim9 = fc.array(vim9Line, { minLength: 1, maxLength: 3 }).map((lines) => lines.join('\n'));
  for (const [place, before, after] of [
    ['a script', '', ''],
    ['a function', 'def Main()', 'enddef\nMain()'],
    ['a class', 'class Main', 'endclass\ndefcompile Main\nMain.new()'],
  ]) {
    fuzz(`Vim9 lines in ${place}`, vim9, 40, (engine, text) =>
      sourceLines(engine, [...VIM9_START, before, text, after]),
    );
  }

  const name = fc.constantFrom(...confinedEngine().editor.commands.names());
  const command = fc.tuple(soup(rangePiece, 2), name, soup(argumentPiece, 4)).map((parts) => parts.join(''));
  fuzz('ex commands', command, 200, runCommand);

  fuzz('keys', soup(keyPiece, 8), 100, (engine, keys) => engine.type(`${keys}<Esc><Esc>`));

  fuzz('key notation', soup(notationPiece, 7), 50, (engine, text) => {
    keyNotation(parseKeys(toBytes(text)));
    engine.run(`map ${text} ${text}`);
    engine.run(`echo "\\${text}" maplist()`);
  });

  const modeline = fc.tuple(oneOf('vim: vi: ex: Vim: vim900: vim<: vim>99999999999:'), soup(modelinePiece, 7));
  fuzz(
    'modelines',
    modeline.map((parts) => `# ${parts.join('')}`),
    60,
    (engine, line) => {
      engine.editor.host.files.write('/home/other', toBytes(`${TEXT}${line}\n`));
      engine.run('set modeline modelines=5 | edit! other');
      engine.type('Gkoa b<Esc>=Gu');
    },
  );
});
