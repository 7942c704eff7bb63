/** The system's steady clock may stand still while the machine sleeps. The time of day then gets this far ahead of it. */
const SLEPT_MS = 1000;

/** Milliseconds since 1970, with a fraction. It never goes back, and it counts the time that the machine has slept. */
export function createClock(steady: () => number, timeOfDay = Date.now): () => number {
  let origin = timeOfDay() - steady();
  return () => {
    const elapsed = steady();
    const lag = timeOfDay() - (origin + elapsed);
    if (lag > SLEPT_MS) origin += lag;
    return origin + elapsed;
  };
}
