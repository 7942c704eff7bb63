import { describeCases } from '../support/case';
import { expressions } from './expressions';

const { raw } = String;

/** `Said()` gives what the assertions since its last call have said, without the place. */
const vimrc = [
  'function Said()',
  raw`  let [said, v:errors] = [map(copy(v:errors), {_, text -> substitute(text, '^.\{-}line \d\+: ', '', '')}), []]`,
  '  return said',
  'endfunction',
];

// prettier-ignore
describeCases(__filename, [
  expressions('assertions about values', raw`
    [assert_notequal(1, 2), assert_notequal([1], [1]), assert_notequal(1, '1'), Said()]
    [assert_false(0), assert_false(v:false), assert_false(3), assert_false('0', 'why'), Said()]
    [assert_inrange(1, 3, 3), assert_inrange(1, 3, 4), assert_inrange(1.0, 2.0, 0.5), Said()]
    [assert_notmatch('^b', 'ab'), assert_notmatch('b$', 'ab'), Said()]
    [assert_report('just so'), Said()]`, { vimrc }),
  expressions('assertions about the bell', raw`
    [assert_beeps('normal! h'), assert_beeps('let g:x = 1'), Said()]
    [assert_nobeep('let g:x = 1'), assert_nobeep('normal! h'), Said()]`, { vimrc }),
  expressions('assertions about files', raw`
    [assert_equalfile('a', 'same'), assert_equalfile('a', 'other'), assert_equalfile('a', 'long'), Said()]
    [assert_equalfile('a', 'missing'), Said()]`,
    { vimrc, files: { a: ['one'], same: ['one'], other: ['owe'], long: ['one', 'two'] } }),
  expressions('assertions about exceptions', raw`
    [Caught('E121:'), Caught('E999:'), assert_exception('E121:'), Said()]`,
    { vimrc: [...vimrc, 'function Caught(text)', 'try', 'echo nonesuch', 'catch', 'return assert_exception(a:text)', 'endtry', 'endfunction'] }),
  expressions('null values act as empty ones', raw`
    map([test_null_blob(), test_null_dict(), test_null_list(), test_null_string(), test_null_tuple()], '[type(v:val), len(v:val), string(v:val)]')
    map([test_null_channel(), test_null_job(), test_null_function(), test_null_partial()], '[type(v:val), empty(v:val)]')`),
  expressions('collecting garbage keeps what is in use', raw`
    [execute('let g:ring = [1] | call add(g:ring, g:ring)'), garbagecollect(), g:ring[1][1][0]]
    test_garbagecollect_now()`),
  expressions('faking input and idleness', raw`
    test_override('char_avail', 1)
    test_override('ALL', 0)
    test_override('nonesuch', 1)`),
  { name: 'test_feedinput() types keys', text: 'abc', keys: ":call test_feedinput('x')<CR>", wait: 50 },
  expressions('errors and translations on request', raw`
    err_teapot()
    err_teapot(1)
    [gettext('no translation'), ngettext('cup', 'cups', 1), ngettext('cup', 'cups', 2), ngettext('cup', 'cups', 0)]
    gettext('')`),
]);
