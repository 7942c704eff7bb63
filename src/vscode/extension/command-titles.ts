// The API gives only the ids of commands. An extension's titles are in its manifest, and VS Code's own are in the schema
// with which it completes keybindings.json.
import * as vscode from 'vscode';

const SCHEMA = 'vscode://schemas/keybindings';
/** Some commands have a paragraph of documentation there. */
const LONGEST_TITLE = 60;

interface Declared {
  readonly command?: string;
  readonly title?: string | { readonly value: string };
}

let builtIn: Promise<Map<string, string>> | undefined;

async function readSchema(): Promise<Map<string, string>> {
  const schema = JSON.parse(new TextDecoder().decode(await vscode.workspace.fs.readFile(vscode.Uri.parse(SCHEMA))));
  const names: { enum: string[]; enumDescriptions: string[] } = schema.definitions.commandNames;
  return new Map(names.enum.map((id, index) => [id, names.enumDescriptions[index]]));
}

export async function commandTitle(id: string): Promise<string | undefined> {
  const declared: Declared[] = vscode.extensions.all.flatMap(
    ({ packageJSON }) => packageJSON.contributes?.commands ?? [],
  );
  const { title } = declared.find(({ command }) => command === id) ?? {};
  if (title) return typeof title === 'string' ? title : title.value;
  // The schema is no promised part of the API.
  const described = (await (builtIn ??= readSchema().catch(() => new Map()))).get(id);
  return described && described.length <= LONGEST_TITLE ? described : undefined;
}
