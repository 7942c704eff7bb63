// The chain of running scripts and functions, as scripts and error messages see it.
import type { SourceLocation } from '../../editor/scripting/messages';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { toDict } from '../../values/data';
import { Funcref, List } from '../../values/value';
import { type Frame, TypedFunction } from './frame';

const nameOf = (frame: Frame): Bytes | undefined => frame.callee?.name ?? frame.details?.label;
const kindOf = (frame: Frame): Bytes => (frame.callee ? 'function ' : frame.details?.lines ? 'script ' : '');

/** Outermost first. */
function namedFrames(innermost: Frame): Frame[] {
  const frames: Frame[] = [];
  for (let frame: Frame | undefined = innermost; frame; frame = frame.caller) {
    if (nameOf(frame) !== undefined) frames.push(frame);
  }
  return frames.reverse();
}

/** Such as `/a.vim[3]..function Outer[1]..Inner`. */
function describe(frames: readonly Frame[], withLastLine: boolean): Bytes {
  const parts = frames.map((frame, index) => {
    const previousKind = index === 0 ? 'script ' : kindOf(frames[index - 1]);
    const showsLine = frame.line > 0 && (withLastLine || index < frames.length - 1);
    return (kindOf(frame) === previousKind ? '' : kindOf(frame)) + nameOf(frame) + (showsLine ? `[${frame.line}]` : '');
  });
  return parts.join('..');
}

export function locate(innermost: Frame): SourceLocation | undefined {
  const frames = namedFrames(innermost);
  const last = frames.at(-1);
  if (!last) return undefined;
  const context = describe(frames, false);
  return { context, name: nameOf(last)!, line: last.line, path: last.script?.path, fileLine: last.fileLine };
}

/** What `getstacktrace()` gives. The frames' lines are read at once, and the List is only built on demand. */
export function traceStack(innermost: Frame): () => List {
  const entries = namedFrames(innermost)
    .filter(({ script, callee }) => script ?? callee)
    .map((frame) => ({ frame, lnum: frame.fileLine }));
  return () =>
    new List(
      entries.map(({ frame: { callee, details, script }, lnum }) =>
        toDict({
          funcref: callee && new Funcref(callee.name, [], undefined, callee.isAnonymous ? callee : undefined),
          event: details?.lines ? undefined : details?.label,
          lnum,
          filepath: script?.path ?? '',
        }),
      ),
    );
}

export type SpecialName = 'sfile' | 'stack' | 'script' | 'slnum' | 'sflnum' | 'SID';

export function expandSpecial(frame: Frame, name: SpecialName): Bytes {
  const frames = namedFrames(frame);
  const last = frames.at(-1);
  switch (name) {
    case 'sfile':
      if (!last) throw vimError('E498');
      if (last.callee instanceof TypedFunction) throw vimError('E1245');
      return last.details?.lines ? nameOf(last)! : describe(frames, false);
    case 'stack':
      if (!last) throw vimError('E489');
      return describe(frames, true);
    case 'script':
      if (!last?.script) throw vimError('E1274');
      return last.script.path;
    case 'slnum':
      if (!last?.line) throw vimError('E842');
      return String(last.line);
    case 'sflnum':
      if (frame.fileLine === 0) throw vimError('E961');
      return String(frame.fileLine);
    case 'SID':
      if (!frame.script) throw vimError('E81');
      return `<SNR>${frame.script.number}_`;
  }
}
