import { describeCases } from '../support/case';
import { script } from './vim9';

const LIBRARY = `vim9script
  g:Note('loaded')
  export var count = 1
  export const LIMIT = 9
  export type Row = list<number>
  var hidden = 0
  export def Bump(by = 1): number
    count += by
    return count
  enddef
  export class Point
    var x = 0
  endclass`;

const attempts = (...commands: string[]) =>
  commands.map((command) => `try\n${command}\ncatch\ng:NoteError()\nendtry`).join('\n');

describeCases(__filename, [
  script(
    'a script is imported once, and shared',
    `import './lib.vim'
     source other.vim
     def Use(): list<any>
       var point: lib.Point = lib.Point.new(2)
       var row: lib.Row = [point.x]
       lib.count = lib.count + 10
       return [row, lib.Bump(), lib.LIMIT]
     enddef
     g:Note(Use())`,
    { files: { 'lib.vim': LIBRARY, 'other.vim': "vim9script\nimport './lib.vim' as Other\nOther.Bump(100)" } },
  ),
  script(
    'only what is exported can be reached',
    `import './lib.vim'\n${attempts('echo lib.hidden', 'echo lib.nothing', 'lib.LIMIT = 1', "lib.count = 'a'", 'echo lib', "import './missing.vim'")}`,
    { files: { 'lib.vim': LIBRARY } },
  ),
  script(
    "imports are found in 'runtimepath'",
    `&runtimepath = getcwd()
     import 'lib.vim'
     g:Note(lib.count)`,
    { files: { 'import/lib.vim': LIBRARY } },
  ),
  script(
    'an autoload script loads when it is first used, and has a name for legacy script',
    `&runtimepath = getcwd()
     import autoload 'deep/lib.vim'
     def Use(): number
       return lib.Bump()
     enddef
     defcompile
     g:Note('before')
     g:Note(Use())
     legacy call Note([deep#lib#Bump(), g:deep#lib#count])`,
    { files: { 'autoload/deep/lib.vim': LIBRARY } },
  ),
  script('a mapping calls an import', "import './lib.vim'\nnnoremap Q <ScriptCmd>g:Note(lib.Bump())<CR>", {
    files: { 'lib.vim': LIBRARY },
    keys: 'QQ',
  }),
  script('legacy script imports', 'source legacy.vim', {
    files: { 'lib.vim': LIBRARY, 'legacy.vim': "import './lib.vim'\ncall Note(s:lib.Bump())" },
  }),
  script('sourcing again starts afresh', 'source again.vim\nsource again.vim', {
    files: { 'again.vim': "vim9script\ng:Note([exists('x'), exists('*F')])\nvar x = 1\ndef F()\nenddef" },
  }),
  script('noclear keeps what the script had', 'source again.vim\nsource again.vim', {
    files: { 'again.vim': "vim9script noclear\nif exists('x')\ng:Note(x)\nfinish\nendif\nvar x = 1" },
  }),
]);
