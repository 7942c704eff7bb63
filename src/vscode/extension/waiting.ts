// Waits for what VS Code may never do.
import type * as vscode from 'vscode';

export function within<Result>(milliseconds: number, work: Thenable<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`no answer in ${milliseconds / 1000} seconds`)), milliseconds);
    void work.then(resolve, reject).then(() => clearTimeout(timer));
  });
}

/** Looks again after each of the events. Returns false if the time runs out first. */
export async function comesTrue(
  holds: () => boolean,
  events: readonly vscode.Event<unknown>[],
  milliseconds: number,
): Promise<boolean> {
  let listeners: vscode.Disposable[] = [];
  const change = new Promise<true>((resolve) => (listeners = events.map((on) => on(() => holds() && resolve(true)))));
  const hasCome = await within(milliseconds, change).catch(() => false);
  for (const listener of listeners) listener.dispose();
  return hasCome;
}

/** Something that happens, or is given up on after a time. */
export class Moment {
  readonly passed: Promise<void>;
  pass!: () => void;

  constructor(patience: number) {
    this.passed = new Promise((resolve) => {
      const timer = setTimeout(resolve, patience);
      this.pass = () => resolve(clearTimeout(timer));
    });
  }
}
