// Clocks, dates and timers.
import type { Editor } from '../../editor/editor';
import type { Timer } from '../../editor/background/timers';
import { builtin } from '../../script/builtin';
import { any, boolean, dict, number, optional, strictNumber, string } from '../../script/parameters';
import { formatTime } from '../../text/clock';
import { vimError } from '../../text/errors';
import { parseTime } from '../../text/parse-time';
import { zoneAt } from '../../text/time-zone';
import { asInteger } from '../../values/convert';
import type { DataRecord } from '../../values/data';
import { Float, List, type Value } from '../../values/value';
import { resolveCallback } from '../script/callbacks';

const MILLION = 1_000_000;
/** What a JavaScript date can hold, in seconds. */
const LAST_TIME = 8e12;

const clockSeconds = ({ host }: Editor): number => Math.floor(host.now() / 1000);

export const localtime = builtin({
  name: 'localtime',
  summary: 'The time in seconds since 1970.',
  params: [],
  returns: 'number',
  run: clockSeconds,
});

export const testSetTime = builtin({
  name: 'test_settime',
  summary: 'Make {expr} the time of day for undo and the buffer list, or with 0 go back to the clock.',
  params: [number('expr')],
  returns: 'void',
  run({ clock }, seconds) {
    clock.fix(seconds);
  },
});

export const strftime = builtin({
  name: 'strftime',
  summary: 'The local time, now or at {time}, written by a {format} as in C.',
  params: [string('format'), optional(number('time'))],
  returns: 'string',
  run(editor, format, time = clockSeconds(editor)) {
    return Math.abs(time) > LAST_TIME
      ? '(Invalid)'
      : formatTime(format, time, zoneAt(time, editor.environment.get('TZ')));
  },
});

export const strptime = builtin({
  name: 'strptime',
  summary: 'The time that {timestring} gives by {format}, in seconds since 1970; 0 if it does not fit.',
  params: [string('format'), string('timestring')],
  returns: 'number',
  run: ({ environment }, format, text) => parseTime(format, text, environment.get('TZ')) ?? 0,
});

/** A value of reltime() is [seconds, microseconds]. */
function microsecondsOf(time: Value): number | undefined {
  if (!(time instanceof List) || time.items.length !== 2) return undefined;
  return asInteger(time.items[0]) * MILLION + asInteger(time.items[1]);
}

export const reltime = builtin({
  name: 'reltime',
  summary: 'The time now, the time since {start}, or the time from {start} to {end}, for the other reltime functions.',
  params: [optional(any('start', 'list<number>')), optional(any('end', 'list<number>'))],
  returns: 'list',
  run({ host, script }, start, end) {
    const from = start === undefined ? 0 : microsecondsOf(start);
    const to = end === undefined ? Math.round(host.now() * 1000) : microsecondsOf(end);
    if ((from === undefined || to === undefined) && script.isVim9) throw vimError('E474');
    if (from === undefined || to === undefined) return [];
    const seconds = Math.floor((to - from) / MILLION);
    return [seconds, to - from - seconds * MILLION];
  },
});

export const reltimefloat = builtin({
  name: 'reltimefloat',
  summary: 'A value of reltime() in seconds, as a Float.',
  params: [any('time', 'list<number>')],
  returns: 'float',
  run: (_editor, time) => new Float((microsecondsOf(time) ?? 0) / MILLION),
});

export const reltimestr = builtin({
  name: 'reltimestr',
  summary: 'A value of reltime() in seconds, as text with six decimals.',
  params: [any('time', 'list<number>')],
  returns: 'string',
  run(_editor, time) {
    const microseconds = microsecondsOf(time);
    return microseconds === undefined ? '' : (microseconds / MILLION).toFixed(6).padStart(10);
  },
});

export const timerStart = builtin({
  name: 'timer_start',
  summary:
    'Call {callback} with the id of a new timer after {time} milliseconds, as often as "repeat" in {options} says.',
  params: [number('time'), any('callback'), optional(dict('options'))],
  unsafe: true,
  returns: 'number',
  failure: -1,
  run(editor, delay, given, options) {
    const callback = resolveCallback(editor, given);
    const count = asInteger(options?.entries.get('repeat') ?? 1);
    const run = (id: number) => editor.script.call(callback, [id]);
    return editor.timers.add(
      { delay, repeat: count < 0 ? Infinity : Math.max(count, 1), callback, run },
      editor.host.now(),
    );
  },
});

export const timerStop = builtin({
  name: 'timer_stop',
  summary: 'Stop the timer {timer}, if it exists.',
  params: [strictNumber('timer')],
  returns: 'void',
  run: ({ timers }, id) => void timers.byId.delete(id),
});

export const timerStopAll = builtin({
  name: 'timer_stopall',
  summary: 'Stop every timer.',
  params: [],
  returns: 'void',
  run: ({ timers }) => timers.byId.clear(),
});

export const timerPause = builtin({
  name: 'timer_pause',
  summary: 'Keep a timer from running, or let it run again.',
  params: [any('timer', 'number'), boolean('paused')],
  returns: 'void',
  run({ timers }, id, isPaused) {
    if (typeof id !== 'number') throw vimError('E39');
    const timer = timers.byId.get(id);
    if (timer) timer.isPaused = isPaused;
  },
});

const describeTimer = ({ id, request, due, runsLeft, isRunning, isPaused }: Timer, now: number): DataRecord => ({
  id,
  time: request.delay,
  remaining: Math.trunc(due - now) + 0,
  repeat: runsLeft === Infinity ? -1 : runsLeft - Number(isRunning),
  paused: isPaused,
  callback: request.callback,
});

export const timerInfo = builtin({
  name: 'timer_info',
  summary: 'A List with the state of the timer {id}, or of every timer.',
  params: [optional(strictNumber('id'))],
  returns: 'list<dict>',
  run: ({ timers, host }, id) =>
    [...timers.byId.values()]
      .filter((timer) => id === undefined || timer.id === id)
      .map((timer) => describeTimer(timer, host.now()))
      .reverse(),
});
