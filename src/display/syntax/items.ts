// A syntax item is one match of a rule. Items never change, and each points to the one around it, so an item is also
// the whole state of the scan.
import type { HighlightGroup } from '../../editor/highlighting/highlights';
import { Cluster, type GroupList, type Syntax, type SyntaxRule } from '../../editor/highlighting/syntax';
import type { Bytes } from '../../text/bytes';
import type { Position } from '../../text/position';

export interface Item {
  readonly parent: Item | undefined;
  readonly rule: SyntaxRule;
  /** The rule's group, or the `matchgroup` for the start or the end of a region. */
  readonly group: HighlightGroup;
  readonly isDelimiter: boolean;
  /** What may start inside it: 'top' for what may start outside everything. */
  readonly contains: GroupList | 'top' | undefined;
  readonly start: Position;
  /** Unknown for a region, whose end is looked for line by line. */
  readonly end: Position | undefined;
  readonly highlightStart: Position;
  readonly highlightEnd: Position | undefined;
  /** Where a region starts to look for its end. */
  readonly bodyStart: Position;
  readonly externalGroups: readonly Bytes[] | undefined;
}

/** The bytes of a line from `start` up to `end`, whose innermost item is `item`. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly item: Item;
  /** The item that gives it its colour, if any. */
  readonly shown: Item | undefined;
}

function lists(members: GroupList['members'], group: HighlightGroup, seen = new Set<Cluster>()): boolean {
  return members.some((member) => {
    if (!(member instanceof Cluster)) return member === group;
    return !seen.has(member) && lists(member.members, group, seen.add(member));
  });
}

function accepts({ base, members, inclusion }: GroupList, rule: SyntaxRule): boolean {
  if (!base) return lists(members, rule.group);
  const isOfKind = base === 'ALL' || (base === 'CONTAINED') === (rule.options.contained ?? false);
  return isOfKind && rule.inclusion === inclusion && !lists(members, rule.group);
}

/** The rules that may start in one place. */
export interface Candidates {
  /** The one that wins a tie comes first. */
  readonly rules: readonly SyntaxRule[];
  allows(rule: SyntaxRule): boolean;
}

/** Works out once for each kind of place which rules apply there. */
export class CandidateTable {
  private readonly known = new Map<unknown, Map<unknown, Candidates>>();

  constructor(private readonly syntax: Syntax) {}

  inside(item: Item | undefined): Candidates {
    if (item?.isDelimiter || item?.rule.kind === 'keyword') return this.lookUp('nothing', undefined, () => false);
    const contains = item ? item.contains : 'top';
    // A transparent item that has no list of its own counts as the one around it.
    let host = item;
    while (host?.parent && host.rule.options.transparent && !host.rule.options.contains) host = host.parent;
    return this.lookUp(contains, host?.rule, (rule) => {
      const { containedin, contained } = rule.options;
      if (host && containedin && accepts(containedin, host.rule)) return true;
      return contains === 'top' ? !contained : contains !== undefined && accepts(contains, rule);
    });
  }

  after(nextgroup: GroupList): Candidates {
    return this.lookUp(nextgroup, undefined, (rule) => accepts(nextgroup, rule));
  }

  private lookUp(list: unknown, host: unknown, allows: (rule: SyntaxRule) => boolean): Candidates {
    if (!this.known.has(list)) this.known.set(list, new Map());
    const byHost = this.known.get(list)!;
    if (!byHost.has(host)) byHost.set(host, { rules: this.syntax.rules.filter(allows).reverse(), allows });
    return byHost.get(host)!;
  }
}
