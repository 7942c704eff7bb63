// The size of the editor area. No event tells of a change, so it is looked at now and then, while a script cares.
import * as vscode from 'vscode';
import type { EngineLink } from '../engine-link';

const { commands, window } = vscode;

const LOOK_EVERY_MS = 400;

interface Group {
  readonly size: number;
  readonly groups?: readonly Group[];
}

interface Size {
  readonly layout: string;
  /** In pixels. The layout tells only of the directions in which it is divided, and of one if it is not. */
  readonly width: number | undefined;
  readonly height: number | undefined;
  /** For each editor whose text fills it: what it shows from where, and the line that it ends with. */
  readonly ends: ReadonlyMap<string, number>;
}

const total = (groups: readonly Group[] | undefined) => groups?.reduce((sum, { size }) => sum + size, 0);

async function measure(): Promise<Size> {
  const layout = await commands.executeCommand<{ orientation: number; groups: Group[] }>('vscode.getEditorLayout');
  const [along, across] = [total(layout.groups), total(layout.groups.find(({ groups }) => groups)?.groups)];
  const ends = new Map<string, number>();
  for (const { viewColumn, document, visibleRanges } of window.visibleTextEditors) {
    const [shown] = visibleRanges;
    if (viewColumn && visibleRanges.length === 1 && shown.end.line < document.lineCount - 1)
      ends.set(`${viewColumn} ${document.uri} ${document.version} ${shown.start.line}`, shown.end.line);
  }
  const [width, height] = layout.orientation === 1 ? [across, along] : [along, across];
  return { layout: JSON.stringify(layout), width, height, ends };
}

function differ(before: Size, now: Size): boolean {
  // A NaN, for a direction that one of them lacks, is no difference.
  if ((['width', 'height'] as const).some((side) => Math.abs(before[side]! - now[side]!) > 1)) return true;
  const hasNewEnd = ([key, end]: [string, number]) => (before.ends.get(key) ?? end) !== end;
  return before.layout === now.layout && now.ends.size > 0 && [...now.ends].every(hasNewEnd);
}

export function serveSize(link: EngineLink): vscode.Disposable {
  let timer: ReturnType<typeof setInterval> | undefined;
  let known: Size | undefined;
  const look = async () => {
    const size = await measure();
    if (known && differ(known, size)) link.emit('resized');
    known = size;
  };
  link.serve({
    async widths() {
      const { width, layout } = await measure();
      return width === undefined
        ? undefined
        : `${layout} ${vscode.workspace.getConfiguration('editor').get('fontSize')}`;
    },
    watchSize(watches) {
      clearInterval(timer);
      known = undefined;
      if (!watches) return;
      void look();
      timer = setInterval(() => void look(), LOOK_EVERY_MS);
    },
  });
  // A split tells of another direction, which is then known before it can change.
  const splits = window.tabGroups.onDidChangeTabGroups(() => known && void look());
  return vscode.Disposable.from(splits, { dispose: () => clearInterval(timer) });
}
