// Reading the settings takes longer than reading or writing a file, and they differ only by workspace folder.
import * as vscode from 'vscode';

const { workspace } = vscode;

/** What the settings say for a file, kept until they change. */
export class PerFolder<Value> implements vscode.Disposable {
  private readonly values = new Map<string, Value>();
  private readonly listener = workspace.onDidChangeConfiguration(() => this.values.clear());

  constructor(private readonly read: (uri: vscode.Uri) => Value) {}

  for(uri: vscode.Uri): Value {
    const folder = String(workspace.getWorkspaceFolder(uri)?.uri);
    if (!this.values.has(folder)) this.values.set(folder, this.read(uri));
    return this.values.get(folder)!;
  }

  dispose(): void {
    this.listener.dispose();
  }
}
