import { defineDigraph, digraphFor } from '../../editing/input/digraphs';
import type { Editor } from '../../editor/editor';
import { type Builtin, builtin } from '../../script/builtin';
import { any, optional, strictBoolean, string } from '../../script/parameters';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { codePointAt, encodeCodePoint, splitCodePoints } from '../../text/utf8';
import { asString } from '../../values/convert';
import { FALSE, List, TRUE } from '../../values/value';

function twoChars(mnemonic: Bytes): Bytes[] {
  const chars = splitCodePoints(mnemonic);
  if (chars.length !== 2) throw vimError('E1214', mnemonic);
  return chars;
}

function define(editor: Editor, mnemonic: Bytes, char: Bytes): void {
  twoChars(mnemonic);
  if (splitCodePoints(char).length !== 1) throw vimError('E1215', char);
  defineDigraph(editor, mnemonic, codePointAt(char, 0));
}

export const digraphBuiltins: readonly Builtin[] = [
  builtin({
    name: 'digraph_get',
    summary: 'The character that the two characters {chars} stand for as a digraph.',
    params: [string('chars')],
    returns: 'string',
    run(editor, chars) {
      const [first, second] = twoChars(chars);
      return digraphFor(editor, first, second, false);
    },
  }),
  builtin({
    name: 'digraph_getlist',
    summary: "The user's digraphs as pairs, and with {listall} the built-in ones too.",
    params: [optional(strictBoolean('listall'))],
    returns: 'list<list<string>>',
    run({ digraphs }, listsAll) {
      const builtIn = listsAll ? digraphs.builtIn.filter(({ mnemonic }) => !digraphs.custom.has(mnemonic)) : [];
      return [...builtIn, ...digraphs.defined].map(({ mnemonic, code }) => [mnemonic, encodeCodePoint(code)]);
    },
  }),
  builtin({
    name: 'digraph_set',
    summary: 'Make the two characters {chars} a digraph for the character {digraph}.',
    params: [string('chars'), string('digraph')],
    returns: 'bool',
    failure: FALSE,
    run(editor, chars, digraph) {
      define(editor, chars, digraph);
      return TRUE;
    },
  }),
  builtin({
    name: 'digraph_setlist',
    summary: 'Define a digraph for each pair in {digraphlist}.',
    params: [any('digraphlist', 'list<string>')],
    returns: 'bool',
    failure: FALSE,
    run(editor, pairs) {
      if (!(pairs instanceof List)) throw vimError('E1216');
      for (const pair of pairs.items) {
        if (!(pair instanceof List) || pair.items.length !== 2) throw vimError('E1216');
        define(editor, asString(pair.items[0]), asString(pair.items[1]));
      }
      return TRUE;
    },
  }),
];
