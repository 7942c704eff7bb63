// The arguments and results of commands cross to the worker as JSON. A Uri is {"$uri": text}, a Position is
// {"line", "character"} and a Range is {"start", "end"}.
import * as vscode from 'vscode';
import { toPoint } from './points';
import { uriOf } from './uris';

const { Position, Range, Uri } = vscode;

/** A value that has no such form is lost. */
export function toJson(value: unknown): unknown {
  function replace(this: Record<string, unknown>, key: string, plain: unknown): unknown {
    const held = this[key];
    if (held instanceof Uri) return { $uri: held.toString() };
    return held instanceof Range ? { start: toPoint(held.start), end: toPoint(held.end) } : plain;
  }
  try {
    return JSON.parse(JSON.stringify(value, replace) ?? 'null');
  } catch {
    return null;
  }
}

export function fromJson(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(fromJson);
  if (typeof value !== 'object' || value === null) return value;
  const fields = Object.fromEntries(Object.entries(value).map(([key, field]) => [key, fromJson(field)]));
  const { $uri, line, character, start, end } = fields;
  const size = Object.keys(fields).length;
  if (size === 1 && typeof $uri === 'string') return /^[a-z][\w+.-]+:/i.test($uri) ? Uri.parse($uri) : uriOf($uri);
  if (size === 2 && typeof line === 'number' && typeof character === 'number') return new Position(line, character);
  return size === 2 && start instanceof Position && end instanceof Position ? new Range(start, end) : fields;
}
