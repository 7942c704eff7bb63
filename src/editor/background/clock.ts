import type { Host } from '../../host/host';

/** The time of day, as undo and the buffer list note it. */
export class Clock {
  private fixed = 0;

  constructor(private readonly host: Pick<Host, 'now'>) {}

  /** Whole seconds since 1970. */
  get seconds(): number {
    return this.fixed || Math.floor(this.host.now() / 1000);
  }

  /** Stops it at a time, as `test_settime()` does. 0 lets it run again. */
  fix(seconds: number): void {
    this.fixed = seconds;
  }
}
