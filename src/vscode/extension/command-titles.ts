// What the palette calls each command. The API gives only their ids.
import * as vscode from 'vscode';

let titles: Promise<Map<string, string>> | undefined;

async function readTitles(): Promise<Map<string, string>> {
  const all = await vscode.commands.executeCommand<{ command: string; label: string }[]>('_getAllCommands');
  return new Map(all.map(({ command, label }) => [command, label]));
}

export async function commandTitle(id: string): Promise<string | undefined> {
  // That command is no promised part of the API.
  titles ??= readTitles().catch(() => new Map());
  return (await titles).get(id);
}
