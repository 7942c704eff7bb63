// `:syntax sync` (:help :syn-sync).
import type { Editor } from '../../editor/editor';
import { noSync } from '../../editor/highlighting/syntax';
import { skipPattern } from '../../navigation/search/patterns';
import { asciiLower } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { SyntaxArguments } from './arguments';
import { readMatch, readRegion } from './define';

const NUMBER = /(min|max|)[lL]ines=(\d+)(?![^ \t])|linebreaks=(\d+)(?![^ \t])/y;

function readContinuation(editor: Editor, args: SyntaxArguments): void {
  const { sync } = editor.buffer.syntax;
  const { rest } = args;
  if (rest !== '' && sync.continuation) throw vimError('E403');
  if (skipPattern(rest, 1, rest[0], true) >= rest.length) throw vimError('E404', args.text);
  sync.continuation = args.pattern('define');
}

export function defineSync(editor: Editor, text: Bytes): void {
  const { syntax } = editor.buffer;
  const { sync } = syntax;
  for (const args = new SyntaxArguments(editor, text); !args.isDone;) {
    const [given, which, lines, breaks] = args.take(NUMBER) ?? [];
    const word = given ? '' : asciiLower(args.word());
    if (breaks) sync.linebreaks = Number(breaks);
    else if (lines) sync[which === 'max' ? 'maxlines' : 'minlines'] = Number(lines);
    else if (word === 'fromstart') [sync.minlines, sync.maxlines] = [Infinity, 0];
    else if (word === 'ccomment')
      sync.comment = editor.highlights.obtain(args.take(/\w+(?![^ \t])/y)?.[0] ?? 'Comment');
    else if (word === 'linecont') readContinuation(editor, args);
    else if (word === 'match') return void sync.rules.push(readMatch(editor, args.rest, true));
    else if (word === 'region') return void sync.rules.push(readRegion(editor, args.rest));
    else if (word !== 'clear') throw vimError('E404', text);
    else if (args.isDone) syntax.sync = noSync();
    else {
      const group = editor.highlights.find(args.word());
      sync.rules = sync.rules.filter((rule) => rule.group !== group);
    }
  }
}
