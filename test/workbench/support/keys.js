// Vim's key notation as the browser's key events.
const MODIFIER_BITS = { A: 1, M: 1, C: 2, D: 4, S: 8 };
const NAMED = {
  esc: ['Escape', 27],
  cr: ['Enter', 13],
  tab: ['Tab', 9],
  bs: ['Backspace', 8],
  del: ['Delete', 46],
  insert: ['Insert', 45],
  left: ['ArrowLeft', 37],
  up: ['ArrowUp', 38],
  right: ['ArrowRight', 39],
  down: ['ArrowDown', 40],
  home: ['Home', 36],
  end: ['End', 35],
  pageup: ['PageUp', 33],
  pagedown: ['PageDown', 34],
  ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`f${index + 1}`, [`F${index + 1}`, 112 + index]])),
};
const CHARACTERS = { lt: '<', space: ' ', bar: '|' };
const PUNCTUATION = {
  ' ': ['Space', 32],
  '[': ['BracketLeft', 219],
  ']': ['BracketRight', 221],
  '\\': ['Backslash', 220],
  '=': ['Equal', 187],
  '/': ['Slash', 191],
};

function characterKey(char, modifiers) {
  const upper = char.toUpperCase();
  const plain = /^[a-z\d]$/i.test(char) ? [`${/\d/.test(char) ? 'Digit' : 'Key'}${upper}`, upper.charCodeAt(0)] : [];
  const [code, windowsVirtualKeyCode] = PUNCTUATION[char] ?? plain;
  return { key: char, code, windowsVirtualKeyCode, modifiers, text: modifiers ? undefined : char };
}

exports.keyEvents = (notation) =>
  (notation.match(/<(?:[CSAMD]-)*(?:\w\w+|(?<=-).)>|./gsu) ?? []).flatMap((token) => {
    const [, prefix, name] = /^<((?:[CSAMD]-)*)(.+)>$/.exec(token) ?? [token, '', token];
    const modifiers = [...prefix].reduce((bits, letter) => bits | (MODIFIER_BITS[letter] ?? 0), 0);
    const [key, windowsVirtualKeyCode] = NAMED[name.toLowerCase()] ?? [];
    if (key) return { key, code: key, windowsVirtualKeyCode, modifiers, text: key === 'Enter' ? '\r' : undefined };
    const char = CHARACTERS[name.toLowerCase()] ?? name;
    return [...char].length === 1 ? characterKey(char, modifiers) : [...token].map((each) => characterKey(each, 0));
  });
