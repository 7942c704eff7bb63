// Functions that test scripts use. Vimwright has no null containers, so each null is the empty value of its type.
import { builtin } from '../../script/builtin';
import { vimError } from '../../text/errors';
import { Blob, Dict, Funcref, List, NullHandle, Tuple, type Value } from '../../values/value';

const EMPTY_VALUES: Record<string, () => Value> = {
  blob: () => new Blob(),
  channel: () => new NullHandle('channel'),
  job: () => new NullHandle('job'),
  dict: () => new Dict(),
  function: () => new Funcref(''),
  list: () => new List(),
  partial: () => new Funcref(''),
  string: () => '',
  tuple: () => new Tuple(),
};

export const nullValues = Object.entries(EMPTY_VALUES).map(([type, create]) =>
  builtin({ name: `test_null_${type}`, summary: `An empty ${type}.`, params: [], returns: 'any', run: create }),
);

export const collectNow = builtin({
  name: 'test_garbagecollect_now',
  summary: 'As garbagecollect(), for a script that has set `v:testing`.',
  params: [],
  returns: 'number',
  run({ variables }) {
    if (variables.get('testing') === 0) throw vimError('E1142');
  },
});
