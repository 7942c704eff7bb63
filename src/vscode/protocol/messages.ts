// All that crosses between the extension and its worker: the engine makes calls, and the extension sends events.
import type { DocumentCalls, DocumentEvents } from './documents';
import type { EditorCalls, EditorEvents } from './editors';
import type { ElsewhereCalls, ElsewhereEvents } from './elsewhere';
import type { InputCalls, InputEvents } from './input';
import type { PaintCalls, PaintEvents } from './paint';
import type { ProjectCalls } from './project';
import type { SetupCalls, SetupEvents } from './setup';
import type { StatusCalls } from './status';
import type { TerminalCalls } from './terminals';

export type Calls = DocumentCalls &
  EditorCalls &
  ElsewhereCalls &
  InputCalls &
  PaintCalls &
  ProjectCalls &
  SetupCalls &
  StatusCalls &
  TerminalCalls;
export type Events = DocumentEvents & EditorEvents & ElsewhereEvents & InputEvents & PaintEvents & SetupEvents;

export interface CallMessage {
  readonly call: keyof Calls;
  readonly args: unknown[];
  /** The worker blocks until the reply comes. */
  readonly waits: boolean;
}

export interface EventMessage {
  readonly event: keyof Events;
  readonly args: unknown[];
}

export interface ReplyMessage {
  readonly event: 'reply';
  readonly value?: unknown;
  readonly error?: string;
  /** Ctrl-C has ended the wait. The call may yet have its effect. */
  readonly isInterrupted?: boolean;
}
