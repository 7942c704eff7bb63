// Reads the language configurations that extensions contribute. The API offers only their paths.
// The package's main file hides its imports from bundlers.
import { parse } from 'jsonc-parser/lib/esm/main.js';
import * as vscode from 'vscode';
import type { LanguagePattern, LanguageRules } from '../protocol/setup';
import type { Site } from './site';

type Pattern = string | { pattern: string; flags?: string };

export interface LanguageConfiguration {
  comments?: { lineComment?: string | { comment: string }; blockComment?: [string, string] };
  brackets?: [string, string][];
  indentationRules?: {
    increaseIndentPattern?: Pattern;
    decreaseIndentPattern?: Pattern;
    indentNextLinePattern?: Pattern;
  };
  onEnterRules?: {
    beforeText: Pattern;
    afterText?: Pattern;
    previousLineText?: Pattern;
    action?: { indent?: string };
  }[];
}

const patternOf = (pattern: Pattern): LanguagePattern =>
  typeof pattern === 'string' ? [pattern, ''] : [pattern.pattern, pattern.flags ?? ''];

export async function configurationOf(languageId: string, readNow?: Site['readNow']): Promise<LanguageConfiguration> {
  const merged: LanguageConfiguration = {};
  for (const { packageJSON, extensionUri } of vscode.extensions.all) {
    const languages: { id?: string; configuration?: string }[] = [packageJSON.contributes?.languages ?? []].flat();
    for (const { id, configuration } of languages) {
      if (id !== languageId || !configuration) continue;
      const uri = vscode.Uri.joinPath(extensionUri, configuration);
      const bytes = readNow?.(uri) ?? (await vscode.workspace.fs.readFile(uri).then(undefined, () => undefined));
      Object.assign(merged, parse(new TextDecoder().decode(bytes)));
    }
  }
  return merged;
}

export function languageRules(languageId: string, configuration: LanguageConfiguration): LanguageRules {
  const { comments, brackets = [], indentationRules: rules, onEnterRules = [] } = configuration;
  const optional = (pattern: Pattern | undefined) => (pattern ? patternOf(pattern) : undefined);
  const lineComment = comments?.lineComment;
  return {
    lineComment: typeof lineComment === 'string' ? lineComment : lineComment?.comment,
    blockComment: comments?.blockComment,
    brackets,
    increaseIndent: optional(rules?.increaseIndentPattern),
    decreaseIndent: optional(rules?.decreaseIndentPattern),
    indentNextLine: optional(rules?.indentNextLinePattern),
    indentAfter: onEnterRules
      .filter(
        ({ action, afterText, previousLineText }) => action?.indent === 'indent' && !afterText && !previousLineText,
      )
      .map(({ beforeText }) => patternOf(beforeText)),
    autoIndents: vscode.workspace.getConfiguration('editor', { languageId }).get('autoIndent') !== 'none',
  };
}
