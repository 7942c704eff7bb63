/** The highlight groups. */
export class Highlights {
  isLoadingScheme = false;
  isDrawing = false;
  applyDefaults(_background: string): void {}
}
