import type { Editor } from '../../editor/editor';
import { type ExCommand, exCommand, type Invocation } from '../../script/ex-command';

export interface TwinCommand extends Omit<ExCommand, 'names' | 'run' | 'range'> {
  /** The names for the quickfix list, and those for the location list. */
  readonly names: readonly [readonly string[], readonly string[]];
  readonly range?: ExCommand['range'] | ((isLocation: boolean) => ExCommand['range']);
  run(editor: Editor, invocation: Invocation, isLocation: boolean): void;
}

/** A quickfix command and its twin for the window's location list. `{list}` in the summary names the one or the other. */
export const twins = ({ names, summary, range, run, ...rest }: TwinCommand): ExCommand[] =>
  [false, true].map((isLocation) =>
    exCommand({
      ...rest,
      names: names[Number(isLocation)],
      summary: summary.replace('{list}', isLocation ? 'location list' : 'quickfix list'),
      range: typeof range === 'function' ? range(isLocation) : range,
      run: (editor, invocation) => run(editor, invocation, isLocation),
    }),
  );

/** For a command whose only number is a count, before or after its name. */
export const COUNTED = { range: { unit: 'unsigned', default: 'current' }, count: true } as const;

export const givenCount = ({ addressCount, range }: Invocation): number | undefined =>
  addressCount > 0 ? range.last : undefined;
