// Labels over the text, and the keys that choose one. They are only painted: the buffer doesn't change.
import type { Editor } from '../../editor/editor';
import { type Bytes, toBytes, toUnicode } from '../../text/bytes';
import type { Position } from '../../text/position';
import { splitCodePoints } from '../../text/utf8';
import type { Colour } from '../../drawing/look';
import type { Canvas } from '../../drawing/canvas';
import { settingColour } from '../../drawing/colours';
import type { LabelColour, PluginSettings } from '../definition/settings';
import { readChars } from './motion';
import { makeLabels } from './targets';

interface Label {
  readonly position: Position;
  /** Those that are still to be typed. */
  readonly keys: readonly Bytes[];
}

export class LabelPicker {
  private labels: readonly Label[] = [];
  private readonly keys: readonly Bytes[];

  constructor(
    private readonly editor: Editor,
    private readonly settings: PluginSettings,
  ) {
    this.keys = [...new Set(splitCodePoints(toBytes(settings.easymotionKeys)))];
  }

  /** A single target needs no label. Undefined after a key that is no label's. */
  pick(targets: readonly Position[]): Position | undefined {
    this.labels = makeLabels(this.keys, targets.length).map((keys, index) => ({ keys, position: targets[index] }));
    try {
      if (targets.length === 1) return targets[0];
      while (this.labels[0]?.keys.length > 0) {
        const typed = readChars(this.editor, 1);
        const left = this.labels.filter(({ keys }) => keys[0] === typed);
        this.labels = left.map(({ position, keys }) => ({ position, keys: keys.slice(1) }));
      }
      return this.labels[0]?.position;
    } finally {
      this.labels = [];
    }
  }

  colour(setting: LabelColour, otherwise: Colour): Colour {
    return settingColour(this.settings[`easymotion${setting}`]) ?? otherwise;
  }

  paint(canvas: Canvas): void {
    if (this.labels.length === 0) return;
    const { first, last } = canvas.lines;
    const { colours } = canvas.theme;
    if (this.settings.easymotionDimBackground) {
      const end = { line: last, col: canvas.text.get(last).length };
      canvas.paint({ foreground: this.colour('DimColor', colours.faint) }, { line: first, col: 0 }, end);
    }
    const background = this.colour('MarkerBackgroundColor', colours.background);
    const bold = /^(bold(er)?|[6-9]00)$/.test(this.settings.easymotionMarkerFontWeight);
    const single = this.colour('MarkerForegroundColorOneChar', colours.error);
    const pair = [
      this.colour('MarkerForegroundColorTwoCharFirst', colours.warning),
      this.colour('MarkerForegroundColorTwoCharSecond', colours.info),
    ];
    for (const { position, keys } of this.labels) {
      keys.forEach((key, gap) => {
        const foreground = keys.length === 1 ? single : pair[gap];
        canvas.paint(
          { inserted: { text: toUnicode(key), overlays: true, gap, foreground, background, bold } },
          position,
        );
      });
    }
  }
}
