// The workspace's files, problems, build task and version control.
import ignore from 'ignore';
import * as vscode from 'vscode';
import type { FilePlace } from '../../protocol/project';
import type { Documents } from '../documents';
import type { EngineLink } from '../engine-link';
import { kindOf, pathOf } from '../uris';
import { placesOf } from './places';

const { commands, languages, tasks, window, workspace } = vscode;

/** By `DiagnosticSeverity`. Hints are left out, as in the Problems view. */
const PROBLEM_TYPES = ['E', 'W', 'I'];

/** VS Code hands over what a task's matchers have found by a timer of this length, which it starts before it tells of the end. */
const MATCHER_DELAY_MS = 100;

function diagnostics(path?: string): Promise<FilePlace[]> {
  const files = languages.getDiagnostics().filter(([uri]) => path === undefined || pathOf(uri) === path);
  return placesOf(
    files.flatMap(([uri, problems]) =>
      problems.flatMap(({ range, message, severity }) =>
        PROBLEM_TYPES[severity] ? { uri, range, text: message, kind: PROBLEM_TYPES[severity] } : [],
      ),
    ),
  );
}

const readText = async (uri: vscode.Uri): Promise<string> =>
  workspace.decode(await workspace.fs.readFile(uri), { uri });

/** `findFiles` knows neither `search.exclude` nor `.gitignore`. */
async function searchedIn(folder: vscode.WorkspaceFolder): Promise<vscode.Uri[]> {
  const setting = (section: string) => workspace.getConfiguration(section, folder).get<object>('exclude');
  const globs = Object.entries({ ...setting('files'), ...setting('search') }).flatMap(([glob, isOn]) =>
    isOn === true ? glob : [],
  );
  const files = await workspace.findFiles(
    new vscode.RelativePattern(folder, '**'),
    globs.length > 0 ? `{${globs.join()}}` : null,
  );
  const rules = await Promise.all(
    files
      .filter(({ path }) => path.endsWith('/.gitignore'))
      .sort((a, b) => b.path.length - a.path.length)
      .map(async (uri) => ({
        base: uri.path.slice(0, -'.gitignore'.length),
        list: ignore({ ignorecase: false }).add(await readText(uri)),
      })),
  );
  // The nearest list that speaks of a file decides.
  const isIgnored = ({ path }: vscode.Uri) =>
    rules
      .filter(({ base }) => path.startsWith(base))
      .map(({ base, list }) => list.test(path.slice(base.length)))
      .find(({ ignored, unignored }) => ignored || unignored)?.ignored;
  return files.filter((uri) => !isIgnored(uri));
}

async function searchedFiles(): Promise<string[] | undefined> {
  const folders = workspace.workspaceFolders;
  return folders && (await Promise.all(folders.map(searchedIn))).flat().map(pathOf).sort();
}

/** A task that watches never ends, so it is only started. */
async function build(link: EngineLink): Promise<FilePlace[] | undefined> {
  const task = (await tasks.fetchTasks()).find(
    ({ group }) => group?.id === vscode.TaskGroup.Build.id && group.isDefault,
  );
  if (!task) return undefined;
  let watch: vscode.Disposable | undefined;
  const ended = new Promise(
    (resolve) => (watch = tasks.onDidEndTask(({ execution }) => execution.task.name === task.name && resolve(true))),
  );
  let execution: vscode.TaskExecution | undefined;
  try {
    execution = await tasks.executeTask(task);
    if (!task.isBackground) await link.unlessInterrupted(ended);
  } catch (error) {
    execution?.terminate();
    throw error;
  } finally {
    watch?.dispose();
  }
  await new Promise((resolve) => setTimeout(resolve, MATCHER_DELAY_MS));
  await commands.executeCommand('noop');
  return diagnostics();
}

/** Git's own extension serves this scheme; `~` is the index. */
const stagedText = (uri: vscode.Uri): Promise<string | undefined> =>
  readText(uri.with({ scheme: 'git', query: JSON.stringify({ path: pathOf(uri), ref: '~' }) })).catch(() => undefined);

export function serveWorkspace(link: EngineLink, documents: Documents): void {
  link.serve({
    diagnostics,
    searchedFiles,
    build: () => build(link),
    async counterpart(id) {
      const { uri } = documents.require(id);
      const input = window.tabGroups.activeTabGroup.activeTab?.input;
      const sides = input instanceof vscode.TabInputTextDiff ? [input.original, input.modified] : [];
      const side = sides.findIndex((each) => String(each) === String(uri));
      if (side >= 0) return { other: documents.describe(await workspace.openTextDocument(sides[1 - side])) };
      const text = kindOf(uri) === 'file' ? await stagedText(uri) : undefined;
      return text === undefined ? undefined : { text };
    },
  });
}
