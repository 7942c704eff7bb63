// A text that never changes, with line feeds between its lines. The window sends these to the host as they are.
export interface Point {
  readonly line: number;
  readonly character: number;
}

export class Lines {
  readonly all: string[];

  constructor(readonly text: string) {
    this.all = text.split('\n');
  }

  /** A point outside the text is moved to the nearest one inside. */
  offsetAt({ line, character }: Point): number {
    if (line >= this.all.length) return this.text.length;
    let offset = Math.min(character, this.all[line].length);
    for (let index = 0; index < line; index++) offset += this.all[index].length + 1;
    return offset;
  }

  pointAt(offset: number): Point {
    let [line, character] = [0, Math.max(Math.min(offset, this.text.length), 0)];
    while (character > this.all[line].length) character -= this.all[line++].length + 1;
    return { line, character };
  }
}
