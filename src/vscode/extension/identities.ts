/** Numbers for VS Code's objects, so that the worker can name them. */
export class Identities<Thing extends object> {
  private readonly ids = new WeakMap<Thing, number>();
  private last = 0;

  constructor(private readonly living: () => readonly Thing[]) {}

  idOf(thing: Thing): number {
    if (!this.ids.has(thing)) this.ids.set(thing, ++this.last);
    return this.ids.get(thing)!;
  }

  find(id: number): Thing | undefined {
    return this.living().find((thing) => this.ids.get(thing) === id);
  }
}
