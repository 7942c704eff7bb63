import { describeCases } from '../support/case';
import { expressions } from './expressions';

const { raw } = String;

// prettier-ignore
describeCases(__filename, [
  expressions('bitwise functions past 32 bits', raw`
    [and(0x1ffffffff, 0xffffffff), or(0x10000000000000, 0x80000000), xor(0x1fffffffffffff, 0x180000001), and(-1, 0x100000000)]`),
  expressions('getting items', raw`
    [get([1, 2], -1), get([1], 5), get([1], -5, 'd'), get({'a': 1}, 'a'), get({}, 1, []), get(0z07, 0), get(0z07, 1), get((4, 5), 1)]
    [get(function('add', [[1]]), 'name'), get(function('add', [[1]]), 'args'), get(function('len'), 'dict', 'none'), get(function('len'), 'func')]
    get('abc', 0)
    get(function('len'), 'nonesuch')`),
  expressions('keys, values and items', raw`
    [keys({'a': 1}), values({'a': 1}), items({'a': 1}), items(['x']), items('ñb'), items(0z09), has_key({'1': 0}, 1)]
    keys([])
    has_key([], 'a')
    items(1)`),
  expressions('keys that are digits rise', raw`
    [keys({3: 'c', 1: 'a', 9: 'i', 0: 'o'}), values({2: 'b', 1: 'a'}), items({8: 0, 7: 1})]
    [string({2: 'b', 1: 'a'}), json_encode({2: 'b', 1: 'a'})]
    {seen -> [map({5: 0, 4: 0}, 'len(add(seen, v:key))'), foreach({7: 0, 6: 0}, 'call add(seen, v:key)'), seen]}([])`),
  expressions('emptiness', raw`
    map([0, 1, '', '0', [], [0], {}, 0.0, 0z, v:null, v:false, v:true, (), function('len')], 'empty(v:val)')`),
  expressions('finding items', raw`
    [index([1, '1', 1], '1'), index([1, 2, 1], 1, 1), index([1, 2], 1, -1), index([1], 1, -5), index(['A'], 'a', 0, 1), index([[1]], [1]), index(0z0102, 2), index([1.0], 1)]
    [indexof([1, 2, 3], 'v:val > 1'), indexof([1, 2, 3], {i, v -> v > 1}, {'startidx': -1}), indexof(0z0102, 'v:val == 9'), indexof((1, 2), 'v:key')]
    index('abc', 'a')`),
  expressions('counting', raw`
    [count([1, 2, 1], 1), count([1, 2, 1], 1, 0, 1), count(['a', 'A'], 'a', 1), count({'a': 1}, 1), count('aaaa', 'aa'), count('ÑñÑ', 'ñ', 1)]
    count([1], 1, 0, 3)
    count(1, 1)`),
  expressions('extremes', raw`
    [max([1, '7', 3]), min([4, -2]), max([]), min({'a': 3}), max((1, 2)), max([9223372036854775807, 1])]
    max([1.5])
    max(['b', 'a'])
    min('a')`),
  expressions('joining', raw`
    [join([1, 'a', [2, 'b'], {'k': 'v'}, 1.5]), join([], ','), join(['a', 'b'], ''), join((1, 2), '-'), join([function('len'), v:null])]
    join('a')`),
  expressions('ranges', raw`
    [range(3), range(0), range(2, 4), range(2, 1), range(1, 8, 3), range(3, -3, -3), range(2, 3, -1)]
    range(2, 0)
    range(-1)
    range(1, 2, 0)`),
  expressions('slices', raw`
    [slice([1, 2, 3], 1), slice([1, 2, 3], -2, -1), slice([1, 2, 3], 5), slice([1, 2, 3], -9, 2), slice(0z010203, 1, 2), slice((1, 2, 3), 0, 2)]`),
  expressions('adding', raw`
    [add([1], [2]), add(0z01, 2), insert([1, 2], 0), insert([1, 2], 9, -1), insert([1, 2], 9, 2), insert(0z01, 2, 1)]
    add('a', 1)
    insert([1], 0, 3)
    insert({}, 1)
    insert(0z01, 300)`),
  expressions('removing', raw`
    [remove(g:l, -1), remove(g:l, 1, 2), g:l, remove(g:d, 'a'), g:d, remove(g:b, 0), remove(g:b, -2, -1), g:b]
    remove([1], 1)
    remove([1, 2], 1, 0)
    remove({}, 'a')
    remove(0z01, 4)
    remove('a', 0)`,
    { vimrc: ['let [g:l, g:d, g:b] = [range(6), {"a": 1}, 0z01020304]'] }),
  expressions('extending', raw`
    [extend([1], [2, 3]), extend([1, 2], [9], 1), extend([1, 2], [9], -2), extend({'a': 1}, {'a': 2}), extend({'a': 1}, {'a': 2, 'b': 3}, 'keep'), extendnew([1], [2])]
    extend({'a': 1}, {'a': 2}, 'error')
    extend({}, {}, 'other')
    extend([], {})
    extend([1], [2], 5)
    extend(0z01, 0z02)`),
  expressions('locked containers', raw`
    add(g:l, 1)
    insert(g:l, 1)
    remove(g:l, 0)
    extend(g:d, {'b': 1})
    sort(g:l)
    reverse(g:l)
    uniq(g:l)
    filter(g:d, 0)
    map(g:l, 0)
    [mapnew(g:l, 0), extendnew(g:l, [1]), add(copy(g:l), 3)]`,
    { vimrc: ['let [g:l, g:d] = [[2, 1], {"a": 1}]', 'lockvar g:l g:d'] }),
  expressions('copies', raw`
    [copy(g:l) is g:l, copy(g:l)[0] is g:l[0], deepcopy(g:l)[0] is g:l[0], deepcopy(g:l) == g:l]`,
    { vimrc: ['let g:l = [[1]]'] }),
  expressions('reversing', raw`
    [reverse([1, 2, 3]), reverse("añe\u0301"), reverse(0z0102), reverse((1, 2))]
    reverse(1)`),
  expressions('flattening', raw`
    [flatten([1, [2, [3, [4]]]]), flatten([1, [2, [3]]], 1), flatten([[], [[]]]), flattennew([[1]], 0)]
    flatten([], -1)
    flatten({})`),
  expressions('Tuples', raw`
    [list2tuple([1, [2]]), tuple2list((1, 2)), len((1,))]
    tuple2list([])
    add((1,), 2)
    map((1,), 0)
    sort((2, 1))`),
  expressions('mapping', raw`
    [map([1, 2], 'v:val * 10 + v:key'), map({'a': 1}, {k, v -> k . v}), map('añ', 'v:val . v:key'), map(0z0102, 'v:val + 1'), mapnew([1], '[v:val]')]
    map([[1, 2], [3]], {_, row -> map(row, 'v:val + 1')})
    map(1, 0)
    map('a', 1)
    map([1], 'nonesuch')`),
  expressions('filtering', raw`
    [filter(range(6), 'v:val % 2'), filter({'a': 1, 'b': 0}, 'v:val'), filter('a b', 'v:val != " "'), filter(0z000100, 'v:val'), filter([5, 6, 7], 'v:key != 1')]
    filter(range(10000), 'v:val % 2500 == 0')
    filter([1], '[]')`),
  expressions('a filter sees what it has removed', raw`
    filter(g:l, 'count(g:l, v:val) == 1')
    filter(g:l, 'add(g:l, 0)')`,
    { vimrc: ['let g:l = [1, 2, 1, 3, 2]'] }),
  expressions('an error stops a map where it is', raw`
    map(g:l, 'v:val + 1')
    g:l`,
    { vimrc: ['let g:l = [1, [], 3]'] }),
  expressions('visiting each item', raw`
    [foreach([1, 2], 'call add(g:seen, v:val)'), foreach({'k': 3}, {k, v -> add(g:seen, k)}), foreach('ñ', 'let g:seen += [v:key]'), g:seen]
    foreach(1, '')`,
    { vimrc: ['let g:seen = []'] }),
  expressions('reducing', raw`
    [reduce([1, 2, 3], {a, b -> a * 10 + b}), reduce([], {a, b -> 0}, 'x'), reduce('añb', {a, b -> b . a}), reduce(0z0102, {a, b -> a + b}, 10), reduce([[1], [2]], 'extend')]
    reduce([], {a, b -> 0})
    reduce({}, {a, b -> 0})
    reduce([1], '')`),
  expressions('sorting by text and by number', raw`
    sort([10, 9, 'b', 'B', 'a', [1], 1.5, {}, '10', -1])
    [sort(['b', 'B', 'a', 'A'], 'i'), sort(['b', 'B', 'a'], 1), sort([10, 9, 'x', -1, 2.5], 'n'), sort(['10', '9', 3], 'N'), sort([2, 1.5, -3], 'f')]
    sort(['a', 1], 'f')
    sort([2, 1], 7)
    sort('a')`),
  expressions('sorting with a function', raw`
    sort([3, 1, 2, 5, 4], {a, b -> b - a})
    sort([3, 1, 2, 5, 4], {a, b -> a > b})
    sort([[1, 'b'], [0, 'z'], [1, 'a']], {a, b -> a[0] - b[0]})
    sort([1, 3, 2], 'By', {'sign': -1})
    sort([1, 2], {a, b -> []})
    sort([1, 2], 'Nonesuch')`,
    { vimrc: ['function! By(a, b) dict', 'return self.sign * (a:a - a:b)', 'endfunction'] }),
  expressions('removing repeats', raw`
    [uniq([1, 1, '1', 2, 1]), uniq(['a', 'A'], 'i'), uniq([1, 2, 3, 7], {a, b -> b - a > 1}), uniq([[1], [1]]), uniq([])]`),
]);
