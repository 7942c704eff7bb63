/** Deadlines with callbacks. */
export class Timers {}
