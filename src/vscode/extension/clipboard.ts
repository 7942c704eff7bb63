// The clipboard. A browser that may not read it asks the user, or VS Code shows a notice, and the read lasts until that
// is answered. The keys can't wait for it, so such a read fails, and what it gives later serves the next one.
import * as vscode from 'vscode';
import type { EngineLink } from './engine-link';

const { commands, env } = vscode;

/** What a read is allowed beyond the way to the window and back. It is less while an earlier one is still open. */
const PATIENCE_MS = 700;
const SHORT_PATIENCE_MS = 100;
const LATE_TEXT_LASTS_MS = 10_000;

async function timeOut(milliseconds: number): Promise<undefined> {
  await commands.executeCommand('noop');
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  await commands.executeCommand('noop');
}

export function serveClipboard(link: EngineLink): void {
  let openReads = 0;
  let late: { text: string; at: number } | undefined;
  link.serve({
    async readClipboard() {
      const reading = env.clipboard.readText();
      const text = await Promise.race([reading, timeOut(openReads > 0 ? SHORT_PATIENCE_MS : PATIENCE_MS)]);
      if (text !== undefined) return text;
      openReads++;
      void Promise.resolve(reading)
        .then(
          (text) => (late = text === '' ? late : { text, at: Date.now() }),
          () => undefined,
        )
        .finally(() => openReads--);
      if (late && Date.now() - late.at < LATE_TEXT_LASTS_MS) return late.text;
      throw new Error('The browser has not allowed reading the clipboard');
    },
    async writeClipboard(text) {
      late = undefined;
      await env.clipboard.writeText(text);
      return true as const;
    },
  });
}
