// The files that a scene starts with. Bytes are Latin-1 strings, and texts have line feeds between their lines.
const bytesOf = (text, encoding) => Buffer.from(text, encoding).toString('latin1');
const textOf = (bytes, encoding) => Buffer.from(bytes, 'latin1').toString(encoding);

/** The monkey reads every file after every move, and few have changed. */
function remembering(convert) {
  const known = new Map();
  return (input) => {
    if (known.size > 100) known.clear();
    return known.get(input) ?? known.set(input, convert(input)).get(input);
  };
}

const form = (encoding, mark = '', eol = '\n') => ({
  encode: remembering((text) => bytesOf(mark + text.replaceAll('\n', eol), encoding)),
  decode: remembering((bytes) => textOf(bytes, encoding).slice(mark.length).replaceAll(eol, '\n')),
});

/** How each text file is kept on disk. No save may change that. */
const FORMS = {
  'a.txt': form('utf8'),
  'b.txt': form('utf8', '', '\r\n'),
  'c.txt': form('utf8', '\ufeff'),
  'd.txt': form('utf16le', '\ufeff', '\r\n'),
  'locked.txt': form('utf8'),
};
const WRITABLE = ['a.txt', 'b.txt', 'c.txt', 'd.txt'];
const NOTEBOOK = 'book.ipynb';
const PICTURE = 'picture.png';
const PIXEL = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

/** The indented lines give VS Code folds of its own. */
const LINES = ['top', 'one é', '    two', '    three', 'four 😀 x', 'five', '    six', '    seven', 'eight', 'end'];
const firstText = (name) => LINES.map((line) => `${line} ${name[0]}\n`).join('');

const cell = (name) => ({
  cell_type: 'raw',
  metadata: {},
  source: [`${name} one\n`, `${name} two\n`, `${name} three`],
});
const cellsOf = remembering((bytes) =>
  JSON.parse(textOf(bytes, 'utf8')).cells.map(({ source }) => [source].flat().join('')),
);

const FILES = {
  ...Object.fromEntries(Object.entries(FORMS).map(([name, { encode }]) => [name, encode(firstText(name))])),
  [NOTEBOOK]: JSON.stringify({ cells: [cell('first'), cell('second')], metadata: {}, nbformat: 4, nbformat_minor: 2 }),
  [PICTURE]: Buffer.from(PIXEL, 'base64').toString('latin1'),
};

/** Files that VS Code's documents can't hold as they are, or that it reads otherwise than Vim. In hexadecimal. */
const AWKWARD_FILES = {
  'mixed line ends': '666f6f0d0a620a630d0a',
  'a carriage return in a line': '666f6f0a610d620a',
  'Latin-1': '666f6f0a636166e90a',
  'Shift JIS': '666f6f0a93fa967b0a',
  'one bad byte among accents': '666f6f0ac3a9ffc3a80a',
  'UTF-16 with the big end first': 'feff0066006f006f000a00e9000a',
  'a byte order mark and CRLF': 'efbbbf666f6f0d0ac3a90d0a',
  'no bytes': '',
};

/** Keys that edit and write a file, by its name: in a window, or with no tab ever shown. */
const AWKWARD_EDITS = {
  'appending in a window': (name) => [`:e ${name}<CR>`, 'ggAbar<Esc>', ':w<CR>'],
  'a new line in a window': (name) => [`:e ${name}<CR>`, 'ggObar<Esc>', ':w<CR>'],
  'substituting unseen': (name) => [`:sp ${name}|1s/$/bar/|hide<CR>`, ':wa<CR>'],
};

module.exports = { AWKWARD_EDITS, AWKWARD_FILES, cellsOf, FILES, FORMS, NOTEBOOK, PICTURE, WRITABLE };
