/** The highlight groups. */
export class Highlights {
  isLoadingScheme = false;
  applyDefaults(_background: string): void {}
}
