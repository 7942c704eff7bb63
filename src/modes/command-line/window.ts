import type { Outcome, Session } from './session';

export function editInWindow({ editor }: Session): Outcome {
  editor.messages.fail();
}
