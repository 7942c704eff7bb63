/** Insert mode completion. */
export class Completion {
  isActive = false;
  isEngaged = false;
  reset(): void {
    this.isActive = false;
  }
}
