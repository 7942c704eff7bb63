import { describeCases } from '../support/case';

const MARKS = ['getpos("\'[")', 'getpos("\']")'];

describeCases(__filename, [
  {
    name: 'smartindent follows braces',
    text: '',
    vimrc: ['set shiftwidth=4 expandtab smartindent'],
    keys: 'iif (a) {<CR>b;<CR>}<CR>c;<Esc>',
  },
  {
    name: 'smartindent takes back the shift for a brace',
    text: '',
    vimrc: ['set shiftwidth=4 expandtab smartindent'],
    keys: 'iwhile (a)<CR>{<CR>b;<Esc>',
  },
  {
    name: 'smartindent puts # in the margin',
    text: '    a;',
    vimrc: ['set shiftwidth=4 expandtab smartindent'],
    keys: 'o#if<CR>b;<Esc>',
  },
  {
    name: 'cindent while typing',
    text: '',
    vimrc: ['set shiftwidth=4 expandtab cindent'],
    keys: 'iint f()<CR>{<CR>if (a)<CR>b;<CR>else<CR>c;<CR>d;<CR>}<Esc>',
  },
  {
    name: 'CTRL-F indents the line',
    text: '{\nˇa;',
    vimrc: ['set shiftwidth=4 expandtab cindent'],
    keys: 'i<C-F><Esc>',
  },
  {
    name: '= on a switch',
    text: 'void f()\n{\nswitch (a) {\ncase 1:\nb;\nbreak;\ndefault: {\nc;\n}\n}\nout:\nreturn;\n}',
    vimrc: ['set shiftwidth=4 expandtab'],
    keys: '=G',
    eval: MARKS,
  },
  {
    name: '= on nested unbraced bodies',
    text: 'void f() {\nfor (;;)\nif (a)\nb;\nelse\nc;\ndo\nd;\nwhile (e);\ng;\n}',
    vimrc: ['set shiftwidth=4 expandtab'],
    keys: '=G',
  },
  {
    name: '= on continuations and parentheses',
    text: 'void f() {\na = b +\nc +\nd;\ng(a,\nb);\nif (a && (b ||\nc))\nd;\n}',
    vimrc: ['set shiftwidth=4 expandtab'],
    keys: '=G',
  },
  {
    name: '= on initializers and enums',
    text: 'enum e {\nA,\nB\n};\nint t[] = {\n1,\n{ 2, 3 },\n4\n};',
    vimrc: ['set shiftwidth=4 expandtab'],
    keys: '=G',
  },
  {
    name: '= on comments and directives',
    text: 'void f() {\n/* a\n* b\n*/\n#if X\nc("{");\n#endif\n// e\nd;\n}',
    vimrc: ['set shiftwidth=4 expandtab'],
    keys: '=G',
  },
  {
    name: '= on a class',
    text: 'class A : public B {\npublic:\nA()\n: a(1),\nb(2) {}\nprivate:\nint a;\n};',
    vimrc: ['set shiftwidth=4 expandtab'],
    keys: '=G',
  },
  {
    name: 'cinoptions moves labels and parentheses',
    text: 'void f() {\nswitch (a) {\ncase 1:\ng(a,\nb);\n}\n}',
    vimrc: ['set shiftwidth=4 expandtab cinoptions=:0,(0'],
    keys: '=G',
  },
  {
    name: '= on JavaScript objects and callbacks',
    text: 'var a = {\nb: 1,\nc: function () {\nd(function () {\ne();\n});\n}\n};',
    vimrc: ['set shiftwidth=4 expandtab cinoptions=j1,J1'],
    keys: '=G',
  },
  {
    name: 'lisp lines up arguments',
    text: '(defun f (a)\n(let ((b 1)\n(c 2))\n(+ a\nb)))',
    vimrc: ['set shiftwidth=4 expandtab lisp'],
    keys: '=G',
  },
  { name: 'indentexpr decides', text: 'a\nb\nc', vimrc: ['set indentexpr=v:lnum*2'], keys: '=G' },
  {
    name: 'indentkeys words reindent',
    text: '    a',
    vimrc: ["set autoindent indentexpr=getline(v:lnum)=~'end'?0:-1 indentkeys=o,=end"],
    keys: 'oend<Esc>',
  },
  { name: 'equalprg filters', text: 'b\na', vimrc: ['set equalprg=sort'], keys: '=j' },
  {
    name: 'the indent functions',
    text: '{\n\t a;',
    vimrc: ['set shiftwidth=0 tabstop=4'],
    keys: '',
    eval: ['indent(2)', 'indent(9)', 'cindent(2)', 'lispindent(2)', 'shiftwidth()'],
  },
  { name: 'an error in indentexpr is not shown', text: '  a', vimrc: ['set indentexpr=nothing'], keys: 'ob<Esc>' },
]);
