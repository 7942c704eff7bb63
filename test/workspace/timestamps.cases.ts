import { describeCases } from '../support/case';

const checking = (name: string, lines: string[], expressions: string[]) => ({
  name,
  text: 'one',
  vimrc: ['let reasons = []', 'func Try()', ...lines, 'endfunc'],
  keys: ':call Try()<CR>',
  eval: expressions,
});

const GOES_AND_RETURNS = ['call delete(@%)', 'checktime', "call writefile(['back again'], @%)", 'checktime'];

describeCases(__filename, [
  checking(
    'a file that comes back has changed',
    ["autocmd FileChangedShell * call add(g:reasons, v:fcs_reason) | let v:fcs_choice = 'reload'", ...GOES_AND_RETURNS],
    ['g:reasons'],
  ),
  checking(
    'a missing file is no exception',
    ['try', 'call delete(@%)', 'checktime', 'catch', 'call add(g:reasons, v:exception)', 'endtry'],
    ['g:reasons', 'v:warningmsg'],
  ),
]);
