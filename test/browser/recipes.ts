// Everyday edits, which web-host.test.js types one after another into one engine. So none changes a global option.
import type { Case } from '../support/case';

export const RECIPES: Case[] = [
  {
    name: 'a change is repeated on the next matches',
    text: ['red fox', 'a red hen', 'red'],
    keys: '*Ncwblue<Esc>n.n.',
  },
  { name: 'a macro numbers a list', text: ['1. item'], keys: 'qayyp<C-a>q3@a' },
  { name: 'a block gets a prefix and a suffix', text: ['a', 'bbb', 'cc'], keys: '<C-v>2jI- <Esc>gv$A;<Esc>' },
  { name: ':global reverses the lines', text: ['1', '2', '3'], keys: ':g/^/m0<CR>' },
  { name: ':sort drops repeats', text: ['pear', 'Äpfel', 'fig', 'pear'], keys: ':sort u<CR>' },
  { name: ':s computes', text: ['3 é 14', '😀 15'], keys: ':%s/\\d\\+/\\=submatch(0)*2/g<CR>' },
  { name: 'objects swap two arguments', text: ['f("one", "twö")'], keys: 'di"f,wvi"p0f"p' },
  { name: 'undo goes back to another branch', text: ['abc'], keys: 'xu$xg-' },
  { name: 'gq fills a paragraph', text: ['one two three four five six'], keys: ':setl tw=10<CR>gqip' },
  { name: ':normal runs on a range', text: ['é', 'ß', 'x'], keys: ':%norm gUlA!<CR>' },
];
