import type { Colour } from '../../../face';

const hex = (...parts: number[]): Colour => `#${parts.map((part) => part.toString(16).padStart(2, '0')).join('')}`;

const channelsOf = (colour: Colour): number[] | undefined =>
  /^#[\da-f]{6}$/i.test(colour) ? [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16)) : undefined;

/** Black, white or a grey between them. */
export function isNeutral(colour: Colour): boolean {
  const channels = channelsOf(colour);
  return channels ? Math.max(...channels) - Math.min(...channels) < 32 : !/^terminal\.(?!.*(Black|White))/.test(colour);
}

/** A colour made darker for a light ground, or lighter for a dark one, until it can be read there. */
export function legible(colour: Colour, onDark: boolean): Colour {
  let channels = channelsOf(colour);
  if (!channels) return colour;
  const luminance = ([red, green, blue]: number[]) =>
    0.2126 * (red / 255) ** 2.2 + 0.7152 * (green / 255) ** 2.2 + 0.0722 * (blue / 255) ** 2.2;
  while (onDark ? luminance(channels) < 0.22 : luminance(channels) > 0.17)
    channels = channels.map((value) => (onDark ? Math.round(value * 0.92 + 255 * 0.08) : Math.floor(value * 0.92)));
  return hex(...channels);
}
