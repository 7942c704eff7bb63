/** A buffer's :syntax rules. */
export class Syntax {
  foldLevel(_line: number): number {
    return 0;
  }
}
