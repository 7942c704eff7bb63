// A minified file is one line of megabytes, and a key asks the same of it many times over.
import type { Bytes } from './bytes';

export const LONG_LINE = 10_000;

/** A line before and after an edit. */
const REMEMBERED = 2;

/** `study`, which keeps what it has found in the last long texts. Telling a text that it has seen costs next to nothing. */
export function rememberingLong<Finding>(study: (text: Bytes) => Finding): (text: Bytes) => Finding {
  let known: { text: Bytes; readonly finding: Finding }[] = [];
  const recall = (text: Bytes): Finding => {
    const entry = known.find((each) => each.text === text) ?? { text, finding: study(text) };
    // An equal string that is another object, as the document's copy of a line is, has been compared byte by byte.
    entry.text = text;
    if (entry !== known[0]) known = [entry, ...known.filter((each) => each !== entry)].slice(0, REMEMBERED);
    return entry.finding;
  };
  return (text) => (text.length < LONG_LINE ? study(text) : recall(text));
}
