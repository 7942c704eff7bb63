// The checks of options whose values have a syntax of their own.
import { skipDigits } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { parseCharSet } from '../../text/char-set';
import { displayWidth } from '../../text/columns';
import { vimError, type VimError } from '../../text/errors';
import { countChars, encodeCodePoint, splitChars, splitCodePoints } from '../../text/utf8';
import { invalidUnless, listOf, matching, splitItems } from './checks';
import type { Check } from './option';

function firstError<Item>(items: Item[], check: (item: Item) => VimError | undefined): VimError | undefined {
  for (const item of items) {
    const error = check(item);
    if (error) return error;
  }
  return undefined;
}

const extending = (base: Check, check: Check): Check => Object.assign(check, { choices: base.choices });

export const checkName = matching(/^[-\w.]*$/);
export const checkFileNamePart = matching(/^[^/\\*?[|;&<>\r\n]*$/);
export const checkEncoding = matching(/^[^,]*$/);
export const checkColorColumn = matching(/^([-+]?\d+(,[-+]?\d+)*)?$/);
export const checkCharSet: Check = (value) => invalidUnless(parseCharSet(value) !== undefined);
export const checkTerminal: Check = (value) => (value === '' ? vimError('E529') : undefined);

const backspaceWords = listOf('indent eol start nostop');
export const checkBackspace = extending(backspaceWords, (value) =>
  /^[0-3]$/.test(value) ? undefined : backspaceWords(value),
);

const clipboardWords = listOf('unnamed unnamedplus autoselect autoselectplus autoselectml html exclude:*');
/** The pattern after "exclude:" takes the rest of the value. */
export const checkClipboard = extending(clipboardWords, (value) => clipboardWords(value.replace(/exclude:.*/, '')));

const backupWords = listOf('yes auto no breaksymlink breakhardlink');
export const checkBackupCopy = extending(
  backupWords,
  (value) =>
    backupWords(value) ?? invalidUnless(splitItems(value).filter((item) => !item.startsWith('break')).length === 1),
);

const messageWords = listOf('hit-enter wait:# history:#');
export const checkMessages = extending(messageWords, (value) => {
  const isComplete = /hit-enter|wait:/.test(value) && value.includes('history:');
  return messageWords(value) ?? invalidUnless(isComplete && !value.match(/\d+/g)!.some((digits) => +digits > 10000));
});

const wildWords = listOf('full longest list lastused noselect');
export const checkWildMode = extending(wildWords, (value) => {
  const steps = value.split(',');
  return invalidUnless(steps.length <= 4) ?? firstError(steps, (step) => wildWords(step.replaceAll(':', ',')));
});

export const checkItemOrder: Check = (value) => invalidUnless(splitItems(value).sort().join() === 'abbr,kind,menu');

export const checkComments: Check = (value) =>
  firstError(splitItems(value), (item) => {
    const [flags] = item.replace(/^ +/, '').split(':', 1);
    const wrong = splitChars(flags).find((flag) => !/[-\dnbsmexflrO]/.test(flag));
    if (wrong) return vimError('E539', wrong);
    if (!item.includes(':')) return vimError('E524');
    return item.indexOf(':') === item.length - 1 ? vimError('E525') : undefined;
  });

export const checkCommentString: Check = (value) =>
  value === '' || value.includes('%s') ? undefined : vimError('E537', '%s');

export const checkComplete: Check = (value) =>
  firstError(splitItems(value.replace(/(^|,)[ ,]+/g, '$1')), (item) => {
    if (!'.wbuksid]tUFo'.includes(item[0])) return vimError('E539', splitChars(item)[0]);
    const caret = item.indexOf('^');
    if (caret >= 0 && !/^\d+$/.test(item.slice(caret + 1))) return vimError('E535', '^');
    return item.length > 1 && caret !== 1 && !'ksF'.includes(item[0]) ? vimError('E535', item[0]) : undefined;
  });

export const checkFoldMarker: Check = (value) => {
  const comma = value.indexOf(',');
  return comma < 0 ? vimError('E536') : invalidUnless(comma > 0 && comma < value.length - 1);
};

export const checkPairs: Check = (value) => {
  const chars = splitChars(value);
  for (let at = 0; at < chars.length; at += 4) {
    if (chars[at + 1] !== ':' || !chars[at + 2] || (chars[at + 3] ?? ',') !== ',') return vimError('E474');
  }
  return undefined;
};

export const checkTabStops: Check = (value) => {
  if (value === '' || value === '0') return undefined;
  return invalidUnless(
    /^\d+(,\d+)*$/.test(value) && value.split(',').every((width) => Number(width) >= 1 && Number(width) <= 9999),
  );
};

export const checkShowBreak: Check = (value) =>
  displayWidth(value) === countChars(value) ? undefined : vimError('E595');

export const checkCursorShapes: Check = (value) =>
  firstError(splitItems(value), (item) => {
    if (!item.includes(':')) return vimError('E545');
    if (!/^((n|v|ve|o|i|r|c|ci|cr|sm|a)[-:])+/.test(item)) return vimError('E546');
    if (/[-:](ver|hor|blinkwait|blinkon|blinkoff)(?!\d)/.test(item)) return vimError('E548');
    return /[-:](ver|hor)0+(?!\d)/.test(item) ? vimError('E549') : undefined;
  });

export const checkViminfo: Check = (value) =>
  firstError(splitItems(value.replace(/(^|,)n.*/, '')), (item) => {
    if (!'!"%\'/:<@cfhrs'.includes(item[0] ?? ',')) return vimError('E539', splitChars(item)[0] ?? ',');
    if (item[0] === 'r') return undefined;
    const end = '!hc'.includes(item[0]) ? 1 : skipDigits(item, 1);
    if (end === 1 && !'!hc%'.includes(item[0])) return vimError('E526', item[0]);
    return end < item.length ? vimError('E527') : undefined;
  }) ?? (value === '' || value.includes("'") ? undefined : vimError('E528'));

const STATUS_ITEMS = 'fFtcvVlLnkoObBrRhHyYwWmMqpPaNS{=*<#TX@[';

export const checkStatusLine: Check = (value) => {
  if (value.startsWith('%!')) return undefined;
  let depth = 0;
  for (let at = value.indexOf('%'); at >= 0; at = value.indexOf('%', at + 1)) {
    const prefix = /^-?\d*(\.\d*)?/.exec(value.slice(++at))![0];
    at += prefix.length;
    const item = value[at];
    if (item === '(') depth++;
    else if (item === ')' && prefix === '') {
      if (--depth < 0) break;
    } else if (item === '{') {
      const evaluatesTwice = value[at + 1] === '%';
      if (evaluatesTwice && value[at + 2] === '}') return vimError('E539', '}');
      at = value.indexOf(evaluatesTwice ? '%}' : '}', at + 1);
      if (at < 0) return vimError('E540');
    } else if (item !== '%' && !STATUS_ITEMS.includes(item)) return vimError('E539', item ?? '^@');
  }
  return depth === 0 ? undefined : vimError('E542');
};

/** A ruler may start with its width, as a group that has no end. */
export const checkRuler: Check = (value) =>
  checkStatusLine(value) && (checkStatusLine(value.replace(/^%-?\d+\(/, '')) ? checkStatusLine(value) : undefined);

/** The fields of 'listchars' or 'fillchars', each with its characters. Undefined if one has no name. */
export function parseCharFields(value: Bytes): Map<string, Bytes[]> | undefined {
  const fields = new Map<string, Bytes[]>();
  // The first character may be a comma, and so may the second of a tab.
  const field = /(\w+):((?<=tab:)[^\x80-\xff],(?=,|$)|,(?!\w+:)[^,]*|[^,]*)(?:,|$)/y;
  while (field.lastIndex < value.length) {
    const match = field.exec(value);
    if (!match) return undefined;
    const decoded = match[2].replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/g, (_, code: string) =>
      encodeCodePoint(parseInt(code.slice(1), 16)),
    );
    fields.set(match[1], splitCodePoints(decoded));
  }
  return fields;
}

function charFields(names: string): Check {
  const check: Check = (value) => {
    const fields = parseCharFields(value);
    if (!fields) return vimError('E474');
    for (const [name, chars] of fields) {
      if (!names.split(' ').includes(name)) return vimError('E474');
      const [least, most] = name.endsWith('tab') ? [2, 3] : name.endsWith('multispace') ? [1, Infinity] : [1, 1];
      if (chars.some((char) => displayWidth(char) !== 1)) return vimError('E1512', name);
      if (chars.length < least || chars.length > most) return vimError('E1511', name);
    }
    return fields.has('leadtab') && !fields.has('tab') ? vimError('E1572') : undefined;
  };
  return Object.assign(check, { choices: () => names.split(' ') });
}

export const checkListChars = charFields(
  'eol extends nbsp precedes space tab leadtab trail lead conceal multispace leadmultispace',
);
export const checkFillChars = charFields(
  'stl stlnc vert fold foldopen foldclose foldsep foldinner diff eob lastline tpl_vert trunc truncrl',
);
