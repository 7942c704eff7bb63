import { asciiLower } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { DEFAULT_GROUPS } from './defaults';
import type { ScriptOrigin } from '../ports';

/** In the order in which `:highlight` lists them. */
export const HIGHLIGHT_KEYS = [
  'term',
  'start',
  'stop',
  'cterm',
  'ctermfg',
  'ctermbg',
  'ctermul',
  'ctermfont',
  'gui',
  'guifg',
  'guibg',
  'guisp',
  'font',
] as const;

export type HighlightKey = (typeof HIGHLIGHT_KEYS)[number];
type HighlightSettings = Partial<Record<HighlightKey, Bytes>>;

const LONGEST_NAME = 200;
const MOST_GROUPS = 20000;
const LONGEST_CHAIN = 100;

export class HighlightGroup {
  settings: HighlightSettings = {};
  link: HighlightGroup | undefined;
  /** What `:highlight clear` goes back to. */
  defaultLink: { target: HighlightGroup; origin?: ScriptOrigin } | undefined;
  origin: ScriptOrigin | undefined;
  /** The keys that a script has given; the others of a standard group follow the theme. */
  readonly customized = new Set<HighlightKey>();
  isStandard = false;

  constructor(
    readonly id: number,
    readonly name: Bytes,
  ) {}

  get hasSettings(): boolean {
    return Object.keys(this.settings).length > 0;
  }

  get isCleared(): boolean {
    return !this.link && !this.hasSettings;
  }

  /** The group at the end of its links. */
  get resolved(): HighlightGroup {
    let group = this.link;
    for (let steps = 0; group?.link && steps < LONGEST_CHAIN; steps++) group = group.link;
    return group ?? this;
  }

  clear(): void {
    this.settings = {};
    this.customized.clear();
    this.isStandard = false;
    this.link = this.defaultLink?.target;
    this.origin = this.defaultLink?.origin;
  }
}

/** The highlight groups. Case doesn't matter in their names. */
export class Highlights {
  /** Changes whenever a group does. */
  version = 0;
  private background = 'light';
  /** In lower case, and as first written. */
  private readonly byName = new Map<Bytes, HighlightGroup>();
  private readonly byId: HighlightGroup[] = [];
  private readonly lowerNames: Bytes[] = [];

  /** In the order of their ids. The standard groups are made on first use. */
  get all(): readonly HighlightGroup[] {
    if (this.byId.length === 0) {
      for (const entry of DEFAULT_GROUPS) this.add(entry.split(' ', 1)[0]);
      this.applyDefaults(this.background);
    }
    return this.byId;
  }

  names(): Bytes[] {
    return this.all.map(({ name }) => name);
  }

  find(name: Bytes): HighlightGroup | undefined {
    return this.all && (this.byName.get(name) ?? this.byName.get(asciiLower(name)));
  }

  withId(id: number): HighlightGroup | undefined {
    return this.all[id - 1];
  }

  /** Whatever the case, in the order of their ids. */
  startingWith(prefix: Bytes): readonly HighlightGroup[] {
    const lower = asciiLower(prefix);
    return this.all.filter((_, index) => this.lowerNames[index].startsWith(lower));
  }

  /** Finds a group, or makes it. */
  obtain(name: Bytes): HighlightGroup {
    const group = this.find(name);
    if (group) return group;
    if (name.length > LONGEST_NAME) throw vimError('E1249');
    if (/[\x00-\x1f\x7f]/.test(name)) throw vimError('E669');
    if (this.byId.length >= MOST_GROUPS) throw vimError('E849');
    return this.add(name);
  }

  /** Gives the standard groups their settings for a background, apart from what scripts have set. */
  applyDefaults(background: string): void {
    this.background = background;
    this.version++;
    if (this.byId.length === 0) return;
    DEFAULT_GROUPS.forEach((entry, index) => {
      const group = this.byId[index];
      const words = (background === 'dark' ? entry.replace('|', ' ') : entry.split('|')[0]).split(' ').slice(1);
      if (words[0]?.startsWith('>')) {
        group.defaultLink ??= { target: this.obtain(words[0].slice(1)) };
        if (group.isCleared) group.link = group.defaultLink.target;
        return;
      }
      for (const key of HIGHLIGHT_KEYS) if (!group.customized.has(key)) delete group.settings[key];
      for (const [key, value] of words.map((word) => word.split('=') as [HighlightKey, Bytes])) {
        if (!group.customized.has(key)) group.settings[key] = value;
      }
      group.isStandard = true;
    });
  }

  private add(name: Bytes): HighlightGroup {
    const group = new HighlightGroup(this.byId.length + 1, name);
    this.byId.push(group);
    const lower = asciiLower(name);
    this.lowerNames.push(lower);
    this.byName.set(lower, group).set(name, group);
    return group;
  }
}
