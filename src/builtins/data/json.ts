import { builtin } from '../../script/builtin';
import { any, string } from '../../script/parameters';
import { decodeJson } from '../../values/json/decode';
import { type Dialect, encodeJson } from '../../values/json/encode';

const codec = (dialect: Dialect, description: string) => [
  builtin({
    name: `${dialect}_encode`,
    summary: `{expr} as ${description}.`,
    params: [any('expr')],
    returns: 'string',
    run: (_editor, value) => encodeJson(value, dialect),
  }),
  builtin({
    name: `${dialect}_decode`,
    summary: `The value that {string} holds as ${description}.`,
    params: [string('string')],
    returns: 'any',
    run: (_editor, text) => decodeJson(text, dialect),
  }),
];

export const jsonFunctions = [...codec('json', 'JSON'), ...codec('js', 'JSON with bare keys and empty items')];
