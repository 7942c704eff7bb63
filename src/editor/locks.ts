/** What scripts may not do at the moment. */
export class Locks {
  /** Above 0, text and windows can't change (:help textlock). */
  text = 0;
  sandbox = 0;
}
