// Functions that test scripts use.
import { builtin } from '../../script/builtin';
import { NULL_VALUES } from '../../script/vim9/names';
import { vimError } from '../../text/errors';
import { typeOfValue } from '../../values/type-checks';
import { plainValue } from '../../values/value';

export const nullValues = 'blob channel job dict function list partial string tuple'.split(' ').map((type) =>
  builtin({
    name: `test_null_${type}`,
    summary: `A null ${type}.`,
    params: [],
    returns: 'any',
    resultType: () => typeOfValue(NULL_VALUES.get(`null_${type}`)!()),
    run: () => plainValue(NULL_VALUES.get(`null_${type}`)!()),
  }),
);

export const collectNow = builtin({
  name: 'test_garbagecollect_now',
  summary: 'As garbagecollect(), for a script that has set `v:testing`.',
  params: [],
  returns: 'void',
  run({ variables }) {
    if (variables.get('testing') === 0) throw vimError('E1142');
  },
});
