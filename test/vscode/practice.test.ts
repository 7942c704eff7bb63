import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { playInEngine } from '../support/play';

const TEXT = fs.readFileSync(path.join(__dirname, '../../media/practice.txt'), 'utf8').trimEnd().split('\n');

/** The lines that are new after some keys, which start on the line that holds `place`. */
function changedBy(place: string, keys: string) {
  const line = TEXT.findIndex((each) => each.includes(place)) + 1;
  const { text } = playInEngine({ name: keys, text: TEXT, keys: `${line}G${keys}` });
  return text.map((each) => each.replace('ˇ', '')).filter((each, index) => each !== TEXT[index]);
}

describe('the practice file', () => {
  it('fits beside the minimap', () =>
    assert.deepEqual(
      TEXT.filter(({ length }) => length > 72),
      [],
    ));

  it('has a search and a replacement that leave their own instructions alone', () => {
    const [search, substitute] = [/\/cher\S+/, /:s\/\S+/].map((pattern) => pattern.exec(TEXT.join(' '))[0]);
    const keys = `${search}<CR>${substitute.replace('<', '<lt>')}<CR>a`;
    assert.deepEqual(changedBy('The tea', keys), ['   apple plum cherry plum pearl plum']);
  });

  it('has a list for the macro, and another to sort', () => {
    assert.equal(changedBy('quince', 'qaI- <Esc>A;<Esc>jq3@a').join(''), '   - quince;   - fig;   - lime;   - date;');
    assert.deepEqual(changedBy('signal', 'vip:sort<CR>:g/^ *noise/d<CR>').slice(0, 2), ['   beacon', '   signal']);
  });
});
