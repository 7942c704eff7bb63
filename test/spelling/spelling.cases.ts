import { describeCases } from '../support/case';

const SPELL = ['set spell spelllang=en_us'];
const MISTAKES = ['A sentense. another one has colour', 'and and teh end'];
const AFFIXES = [
  'SET UTF-8',
  'MIDWORD -',
  'KEEPCASE =',
  'BAD !',
  'RARE ?',
  'NEEDAFFIX +',
  'CIRCUMFIX X',
  'COMPOUNDRULE ab*c',
  'PFX U Y 1',
  'PFX U 0 un [^u]',
  'PFX G Y 1',
  'PFX G 0 ge/X .',
  'SFX T Y 1',
  'SFX T en t/XG en',
  'SFX S Y 2',
  'SFX S y ies [^aeiou]y',
  'SFX S 0 s [^y]',
  'SOFOFROM abcdefghiklmnoprstuyé',
  'SOFOTO   ebktefkheklnneprsteee',
];
const STEMS = [
  '9',
  'tidy/US',
  'lock/US',
  'machen/T',
  'café/S',
  'eBay',
  'km/=',
  'teh/!',
  'yon/?',
  'sun/a',
  'flower/b',
  'seed/c',
  'ept/+U',
];
const MAKE = ['silent mkspell xx xx', 'set spell spelllang=xx.utf-8.spl'];
const verdicts = (words: string) => `map(split('${words}'), 'spellbadword(v:val)[1]')`;

const cases = [
  { name: ']s stops at each kind of mistake', vimrc: SPELL, text: MISTAKES, keys: ']sr1]sr2]sr3]sr4' },
  { name: ']S and [S stop at bad words only, and wrap', vimrc: SPELL, text: MISTAKES, keys: '2]Sr1gg[Sr2' },
  {
    name: ']s as a motion, with nowrapscan',
    vimrc: [...SPELL, 'set nowrapscan'],
    text: 'One two thre four',
    keys: 'd]sd]s',
  },
  { name: "]s needs 'spell'", text: 'teh', keys: ']s' },
  {
    name: 'a phrase may cross a line',
    vimrc: SPELL,
    text: ['See the', '// the end'],
    keys: ']s',
    eval: ['spellbadword()'],
  },
  {
    name: 'z= with a count, dot and :spellrepall',
    vimrc: SPELL,
    text: ['A speling, a word', 'and a speling'],
    keys: ']s1z=$.:spellrepall<CR>',
  },
  { name: 'z= from the list', vimrc: SPELL, text: 'A reˇcieve b', keys: 'z=2<CR>' },
  { name: 'z= joins a word with the next', vimrc: SPELL, text: 'A ˇsom ething b', keys: '1z=' },
  { name: 'z= in Visual mode', vimrc: SPELL, text: 'A ˇtehx b', keys: 'vll1z=' },
  {
    name: 'suggestions by spelling and by sound',
    eval: ['fonetik', 'helloworld', 'Stich', 'thIRD', 'dont', 'nite', 'alot'].map(
      (word) => `spellsuggest('${word}', 5)`,
    ),
  },
  { name: 'sounds', vimrc: SPELL, eval: ["map(['laughing', 'knight', 'school', 'Wednesday'], 'soundfold(v:val)')"] },
  {
    name: 'numbers, case and quotes',
    eval: [verdicts("0x1F 12th 3rdx paris Paris PARIS pARIS they''re they''are naïve")],
  },
  { name: "'spelloptions'", vimrc: ['set spelloptions=camel'], eval: ["spellbadword('readXMLFile2nd badWrod')"] },
  { name: 'CTRL-X s', vimrc: SPELL, keys: 'iA speling<C-x>s<C-n><C-p><Esc>' },
  { name: 'kspell in completion', vimrc: [...SPELL, 'set complete=kspell'], keys: 'iXylopho<C-n><Esc>' },
  {
    name: "zg, zw and zug keep 'spellfile'",
    vimrc: [...SPELL, 'set spellfile=words.utf-8.add'],
    text: 'blorp fine zorp',
    keys: 'zgwzwwzgzug',
    eval: [verdicts('blorp fine zorp'), "readfile('words.utf-8.add')"],
  },
  {
    name: "zg chooses a 'spellfile'",
    vimrc: SPELL,
    files: { '.vim/keep': [] },
    text: 'blorp',
    keys: 'zg',
    eval: ['&spellfile', verdicts('blorp')],
  },
  {
    name: 'zG and :spellrare! write no file',
    vimrc: SPELL,
    text: 'blorp',
    keys: 'zG:spellrare! zorp<CR>',
    eval: ['&spellfile', verdicts('blorp zorp')],
  },
  { name: "a count past 'spellfile'", vimrc: [...SPELL, 'set spellfile=a.utf-8.add'], text: 'blorp', keys: '2zg' },
  {
    name: 'only comments and strings in C',
    vimrc: [...SPELL, 'syntax on'],
    file: 'a.c',
    text: ['int frobz; /* a wrod */', 'f("anothr");'],
    keys: ']sr1]sr2',
  },
  {
    name: 'a missing language',
    vimrc: ['autocmd SpellFileMissing * let g:name = expand("<amatch>")', 'set spell spelllang=qq_rr'],
    keys: ']s',
    eval: ['g:name'],
  },
  { name: 'a file that is no spell file', files: { 'xx.spl': ['words'] }, keys: ':set spell spelllang=xx.spl<CR>' },
  {
    name: ':mkspell with affixes and compounds',
    files: { 'xx.aff': AFFIXES, 'xx.dic': STEMS },
    vimrc: MAKE,
    eval: [
      verdicts(
        'untidies tidys Unlocks gemacht macht gemachen CAFÉS ebay EBAY KM km teh yon sunseed sunflowerflowerseed sunflower ept unept lock-x',
      ),
      "spellsuggest('kafe', 2)",
    ],
  },
  {
    name: ':mkspell with regions, and :spelldump',
    files: { '.vim/spell/keep': [], xx_aa: ['both', 'one', 'Name/?'], xx_bb: ['both', 'two', 'iPod/='] },
    vimrc: [
      'silent mkspell .vim/spell/xx xx_aa xx_bb',
      'set spell spelllang=xx_aa',
      `let g:found = ${verdicts('both one two')}`,
    ],
    keys: ':spelldump<CR>',
    eval: ['g:found'],
  },
  {
    name: ':mkspell keeps a file without !',
    files: { xx: ['a'], 'xx.utf-8.spl': ['old'] },
    keys: ':mkspell xx<CR>',
    eval: ["readfile('xx.utf-8.spl')"],
  },
];

describeCases(
  __filename,
  cases.map((each) => ({ ...each, runtime: true })),
);
