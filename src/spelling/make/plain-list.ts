// A list with one word a line, such as 'spellfile' (:help spell-wordlist-format).
import type { Bytes } from '../../text/bytes';
import { Trait } from '../entry';
import { type Draft, linesOf, type Source } from './draft';

export const MOST_REGIONS = 8;

const FLAGS: Readonly<Record<string, number>> = {
  '=': Trait.MixedCase | Trait.FixedCase,
  '!': Trait.Wrong,
  '?': Trait.Rare,
};

export function readPlainList(draft: Draft, source: Source): void {
  const { list } = draft;
  let encoding: Bytes | undefined;
  let hasWords = false;
  for (const [raw, number] of linesOf(source)) {
    const complain = (what: string, about: Bytes) => source.warn(`${what} in ${source.name} line ${number}: ${about}`);
    if (raw === '' || raw.startsWith('#')) continue;
    const line = encoding ? source.convert(raw, encoding) : raw;
    const [, setting, value] = /^\/(?:(encoding|regions)=)?(.*)/s.exec(raw) ?? [];
    if (line === undefined) complain('Conversion failure for word', raw);
    else if (value === undefined) {
      hasWords = true;
      addLine(draft, line, complain);
    } else if (setting === 'encoding') {
      if (encoding) complain('Duplicate /encoding= line ignored', raw);
      else if (hasWords) complain('/encoding= line after word ignored', raw);
      else encoding = value;
    } else if (setting !== 'regions') complain('/ line ignored', raw);
    else if (list.regions.length > 1) complain('Duplicate /regions= line ignored', raw);
    else if (value.length > 2 * MOST_REGIONS) complain('Too many regions', value);
    else {
      list.regions = value.match(/../g) ?? [];
      draft.regions = (1 << list.regions.length) - 1;
    }
  }
}

function addLine(draft: Draft, line: Bytes, complain: (what: string, about: Bytes) => void): void {
  const [, word, flags] = /^([^/]*)\/?(.*)/s.exec(line)!;
  let [traits, regions] = [0, 0];
  for (const [at, flag] of [...flags].entries()) {
    const isRegion = flag >= '1' && Number(flag) <= Math.max(draft.list.regions.length, 1);
    if (flag in FLAGS) traits |= FLAGS[flag];
    else if (isRegion) regions |= 1 << (Number(flag) - 1);
    else {
      complain(/\d/.test(flag) ? 'Invalid region nr' : 'Unrecognized flags', flags.slice(at));
      break;
    }
  }
  draft.add(word, traits, regions || draft.regions);
}
