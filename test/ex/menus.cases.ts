import { describeCases } from '../support/case';

const MENUS = [
  'amenu 20.20 &Edit.Cut\\ &char<Tab>x x',
  'nnoremenu <silent> 20.10 Edit.More.Upper gUU',
  'xmenu Edit.Fill r-',
  'tmenu Edit.Fill A tip',
];

describeCases(__filename, [
  { name: 'runs an item', vimrc: MENUS, text: 'one', keys: ':emenu Edit.Cut\\ char<CR>:emenu Edit.More.Upper<CR>' },
  { name: 'runs an item on a range', vimrc: MENUS, text: ['a', 'b', 'c'], keys: ':2,3emenu Edit.Fill<CR>' },
  {
    name: 'refuses what is no item',
    vimrc: MENUS,
    keys: ':emenu Edit<CR>:emenu Edit.None<CR>:emenu Edit.Fill<CR>:menu Top x<CR>:menu Edit.Fill.In x<CR>',
  },
  {
    name: 'lists and describes',
    vimrc: MENUS,
    eval: ["execute('nmenu Edit.More')", "menu_info('Edit').submenus", "sort(items(menu_info('Edit.Cut char', 'i')))"],
  },
  {
    name: 'removes what is left empty',
    vimrc: MENUS,
    keys: ':nunmenu Edit.More.Upper<CR>:nunmenu Edit.None<CR>',
    eval: ["menu_info('Edit').submenus"],
  },
  { name: 'completes a path', vimrc: MENUS, keys: ':emenu Edit.<C-a><Home>"<CR>', eval: ['@:'] },
]);
