// Which rules may start in which place (:help :syn-contains, :syn-containedin, :syn-nextgroup).
import type { HighlightGroup } from '../../editor/highlighting/highlights';
import {
  Cluster,
  type GroupList,
  type Syntax,
  type SyntaxPattern,
  type SyntaxRule,
} from '../../editor/highlighting/syntax';
import type { LineMatch } from '../../regex/match';

/** A pattern that starts an item, with its last search: in which line's `pass`, from which column, and what it found. */
export interface Starter {
  readonly rule: SyntaxRule;
  readonly pattern: SyntaxPattern;
  pass: unknown;
  from: number;
  match: LineMatch | undefined;
}

export interface Candidates {
  /** The one that wins a tie comes first. */
  readonly starters: readonly Starter[];
  allows(rule: SyntaxRule): boolean;
}

/** What may start inside an item: 'top' for what may start outside everything. */
export type Contents = GroupList | 'top' | undefined;

/** A list with its clusters opened. Those that start with ALL, TOP or CONTAINED stay lists. */
interface Flattened {
  readonly groups: Set<HighlightGroup>;
  readonly lists: GroupList[];
}

/** It holds for one version of the rules. */
export class CandidateTable {
  /** Whether something may start inside an item that has no `contains`. */
  readonly hasGuests: boolean;
  private readonly starters: readonly Starter[];
  private readonly flattened = new Map<GroupList, Flattened>();
  private readonly known = new Map<Contents, Map<SyntaxRule | undefined, Candidates>>();

  /** With `isSyncing`, only the rules of `:syntax sync` start anything. */
  constructor(syntax: Syntax, isSyncing: boolean) {
    const haveGuest = (rules: readonly SyntaxRule[]) => rules.some(({ options }) => options.containedin);
    this.hasGuests =
      haveGuest(syntax.rules) || [...syntax.keywords.values(), ...syntax.foldedKeywords.values()].some(haveGuest);
    this.starters = (isSyncing ? syntax.sync.rules : syntax.rules)
      .toReversed()
      .flatMap((rule) => rule.starts.map((pattern) => ({ rule, pattern, pass: undefined, from: 0, match: undefined })));
  }

  /** `host` is the rule of the item around, for `containedin`. A `nextgroup` has none. */
  within(contents: Contents, host?: SyntaxRule): Candidates {
    const byHost = this.known.get(contents) ?? this.known.set(contents, new Map()).get(contents)!;
    const key = this.hasGuests ? host : undefined;
    let found = byHost.get(key);
    if (found) return found;
    const allows = (rule: SyntaxRule): boolean => {
      const { containedin, contained } = rule.options;
      if (host && containedin && this.accepts(containedin, host)) return true;
      return contents === 'top' ? !contained : contents !== undefined && this.accepts(contents, rule);
    };
    byHost.set(key, (found = { starters: this.starters.filter(({ rule }) => allows(rule)), allows }));
    return found;
  }

  /** Whether a cluster such as @Spell is among some contents. It counts as a top-level group. */
  holds(contents: Contents, cluster: Cluster): boolean {
    if (contents === 'top' || contents === undefined) return contents === 'top';
    const names = ({ members }: GroupList, seen: Set<Cluster>): boolean =>
      members.some(
        (each) => each === cluster || (each instanceof Cluster && !seen.has(each) && names(each.list, seen.add(each))),
      );
    const isNamed = names(contents, new Set());
    return contents.base ? contents.base !== 'CONTAINED' && contents.inclusion === 0 && !isNamed : isNamed;
  }

  private accepts(list: GroupList, rule: SyntaxRule, depth = 0): boolean {
    const { base, inclusion } = list;
    if (base && (rule.inclusion !== inclusion || (base !== 'ALL' && (base === 'TOP') !== rule.isTopLevel)))
      return false;
    const { groups, lists } = this.flatten(list);
    const isNamed = groups.has(rule.group) || (depth < 2 && lists.some((each) => this.accepts(each, rule, depth + 1)));
    return isNamed === (base === undefined);
  }

  private flatten(list: GroupList): Flattened {
    let found = this.flattened.get(list);
    if (found) return found;
    this.flattened.set(list, (found = { groups: new Set(), lists: [] }));
    // A set visits what is added to it meanwhile.
    const members = new Set(list.members);
    for (const member of members) {
      if (!(member instanceof Cluster)) found.groups.add(member);
      else if (member.list.base) found.lists.push(member.list);
      else for (const inner of member.list.members) members.add(inner);
    }
    return found;
  }
}
