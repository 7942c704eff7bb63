// Options for buffers, files and the shell.
import { listOf, matching, oneOf } from '../definition/checks';
import { checkEncoding, checkFileNamePart, checkName } from '../definition/formats';
import { defineOption as option } from '../definition/option';

export const FILE_OPTIONS = {
  autochdir: option('acd', 'global', false, "Make the current file's folder the current directory."),
  autoread: option('ar', 'global-buffer', false, 'Reload a file that changed outside, if its buffer has not.'),
  autowrite: option('aw', 'global', false, 'Write a changed buffer before commands such as :next and :make.'),
  autowriteall: option('awa', 'global', false, "Like 'autowrite', also before :edit and :quit."),
  backup: option('bk', 'global', false, 'Keep the old file after writing.', { resets: true }),
  backupdir: option('bdir', 'global', '.,~/tmp,~/', 'Where backups go.', {
    commas: 'unique',
    secure: true,
    expands: true,
  }),
  backupext: option('bex', 'global', '~', 'What is added to the name of a backup.', { check: checkFileNamePart }),
  backupskip: option('bsk', 'global', '/tmp/*', 'Files that get no backup.', { commas: 'unique' }),
  binary: option('bin', 'buffer', false, 'Read and write the file with no conversions.'),
  bomb: option('', 'buffer', false, 'Write a byte order mark.'),
  bufhidden: option('bh', 'buffer', '', 'What happens to the buffer when no window shows it.', {
    own: true,
    check: oneOf(' hide unload delete wipe'),
  }),
  buflisted: option('bl', 'buffer', true, 'Show the buffer in :ls.', { own: true }),
  buftype: option('bt', 'buffer', '', "What kind of buffer this is, if not a file's.", {
    own: true,
    check: oneOf(' nofile nowrite quickfix help terminal acwrite prompt popup'),
  }),
  cdhome: option('cdh', 'global', false, 'Make :cd alone go to the home folder.', { secure: true, resets: true }),
  cdpath: option('cd', 'global', ',,', 'The folders in which :cd looks.', {
    commas: 'unique',
    secure: true,
    expands: true,
  }),
  encoding: option('enc', 'global', 'utf-8', 'The encoding of text in the editor, which is always UTF-8.', {
    secure: 'modeline',
  }),
  endoffile: option('eof', 'buffer', false, 'The file ended with CTRL-Z.'),
  endofline: option('eol', 'buffer', true, "The file's last line has a line break."),
  exrc: option('ex', 'global', false, 'Read a vimrc in the current directory.', { secure: true }),
  fileencoding: option('fenc', 'buffer', '', 'How the text is encoded on disk.', { check: checkEncoding }),
  fileencodings: option('fencs', 'global', 'ucs-bom,utf-8,default,latin1', 'The encodings to try when reading.', {
    commas: 'repeats',
  }),
  fileformat: option('ff', 'buffer', 'unix', 'The line breaks of the file.', { check: oneOf('unix dos mac') }),
  fileformats: option('ffs', 'global', 'unix,dos', 'The line breaks to try when reading.', {
    commas: 'unique',
    check: listOf('unix dos mac'),
    vi: '',
  }),
  fileignorecase: option('fic', 'global', false, 'Ignore case in file names.'),
  filetype: option('ft', 'buffer', '', 'The language of the buffer; setting it fires FileType.', {
    own: true,
    check: checkName,
  }),
  findfunc: option('ffu', 'global-buffer', '', 'The function that :find asks.', { secure: true, callback: true }),
  fixendofline: option('fixeol', 'buffer', true, 'End the last line with a line break when writing.'),
  helplang: option('hlg', 'global', '', 'The preferred languages for help.', {
    commas: 'unique',
    check: matching(/^([^,]{2}(,[^,]{2})*)?$/),
  }),
  helpfile: option('hf', 'global', '', 'The main help file.', { secure: true, expands: true }),
  hidden: option('hid', 'global', false, 'Keep a changed buffer loaded when leaving it.'),
  modeline: option('ml', 'buffer', true, 'Obey modelines in this buffer.', { vi: false }),
  modelineexpr: option('mle', 'global', false, 'Let modelines set options that are expressions.', { secure: true }),
  modelines: option('mls', 'global', 5, 'How many lines at each end are checked for modelines.'),
  modifiable: option('ma', 'buffer', true, 'Allow changes to the text.'),
  modified: option('mod', 'buffer', false, 'The buffer has changes that are not written.', { own: true }),
  patchmode: option('pm', 'global', '', 'Keep the first version of a file under this extension.', {
    check: checkFileNamePart,
  }),
  path: option('pa', 'global-buffer', '.,/usr/include,,', 'The folders in which gf and :find look.', {
    commas: 'unique',
    expands: true,
  }),
  readonly: option('ro', 'buffer', false, 'Refuse to write the buffer without a !.', { own: true }),
  secure: option('', 'global', false, 'Restrict a vimrc in the current directory.', { secure: true }),
  shell: option('sh', 'global', 'sh', 'The shell that runs commands.', { secure: true, expands: true }),
  shellcmdflag: option('shcf', 'global', '-c', "The flag that hands 'shell' a command.", { secure: true }),
  shellpipe: option('sp', 'global', '2>&1| tee', 'How the output of :make reaches its file.', { secure: true }),
  shellquote: option('shq', 'global', '', 'The quote around a shell command.', { secure: true }),
  shellredir: option('srr', 'global', '>%s 2>&1', 'How the output of a filter reaches its file.', { secure: true }),
  shelltemp: option('stmp', 'global', true, 'Use temporary files for filters.', { vi: false }),
  shellxescape: option('sxe', 'global', '', "Characters to escape when 'shellxquote' is a parenthesis.", {
    secure: true,
  }),
  shellxquote: option('sxq', 'global', '', 'The quote around a shell command and its redirection.', { secure: true }),
  suffixes: option('su', 'global', '.bak,~,.o,.h,.info,.swp,.obj', 'File endings that come last in expansion.', {
    commas: 'unique',
  }),
  suffixesadd: option('sua', 'buffer', '', 'File endings that gf tries.', { commas: 'unique' }),
  textauto: option('ta', 'global', true, "An old way to set 'fileformats'.", { vi: false }),
  textmode: option('tx', 'buffer', false, "An old way to set 'fileformat' to dos."),
  undodir: option('udir', 'global', '.', 'Where undo files go.', { commas: 'unique', secure: true, expands: true }),
  undofile: option('udf', 'buffer', false, 'Keep the undo tree in a file.', { resets: true }),
  warn: option('', 'global', true, 'Warn of unwritten changes before a shell command.'),
  write: option('', 'global', true, 'Allow writing files.'),
  writeany: option('wa', 'global', false, 'Write over any file without a !.'),
};
