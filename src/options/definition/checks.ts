// The common shapes of an option's value. Words are given with spaces between them, and are split on use.
import type { Bytes } from '../../text/bytes';
import { vimError, type VimError } from '../../text/errors';
import { splitChars } from '../../text/utf8';
import type { Check } from './option';

export const invalidUnless = (isValid: boolean): VimError | undefined => (isValid ? undefined : vimError('E474'));

/** The items of a comma list. A comma after a backslash is part of its item, and a last empty item is none. */
export function splitItems(value: Bytes): Bytes[] {
  const items = value.split(/(?<!\\),/);
  if (items[items.length - 1] === '') items.pop();
  return items;
}

const withChoices = (choices: () => Bytes[], check: Check): Check => Object.assign(check, { choices });

/** A leading space allows the empty value. */
export const oneOf = (words: string): Check =>
  withChoices(
    () => words.split(' ').filter(Boolean),
    (value) => invalidUnless(words.split(' ').includes(value)),
  );

function fits(item: Bytes, word: string): boolean {
  const name = word.slice(0, word.indexOf(':') + 1);
  if (!item.startsWith(name)) return false;
  const [form, value] = [word.slice(name.length), item.slice(name.length)];
  if (form === '#') return /^\d+$/.test(value);
  if (form === '-#') return /^-?\d+$/.test(value);
  return form === '*' || form.split('/').includes(value);
}

/** After a word's colon, `#` is a number, `-#` one that may be negative, `*` any text and `a/b` a choice. */
export const listOf = (words: string): Check =>
  withChoices(
    () => words.split(' ').flatMap((word) => (word === '#' ? [] : word.replace(/:.*/, ':'))),
    (value) => invalidUnless(splitItems(value).every((item) => words.split(' ').some((word) => fits(item, word)))),
  );

export const nonEmpty = (check: Check): Check =>
  withChoices(check.choices!, (value) => invalidUnless(value !== '') ?? check(value));

export const flagsOf = (flags: string): Check =>
  withChoices(
    () => [...flags],
    (value) => {
      const wrong = splitChars(value).find((flag) => !flags.includes(flag));
      return wrong === undefined ? undefined : vimError('E539', wrong);
    },
  );

export const matching =
  (pattern: RegExp): Check =>
  (value) =>
    invalidUnless(pattern.test(value));
