// The grid of editor groups, in the form that `vscode.getEditorLayout` gives. Directions alternate from the root's.
export interface Layout {
  readonly orientation?: 0 | 1;
  readonly size?: number;
  readonly groups?: Layout[];
}

export const countLeaves = ({ groups }: Layout): number =>
  groups ? groups.reduce((sum, group) => sum + countLeaves(group), 0) : 1;

/** Puts what `replace` gives in the place of one leaf. It is told the direction of the leaf's parent. */
function replaceLeaf(root: Layout, index: number, replace: (leaf: Layout, orientation: number) => Layout[]): Layout {
  const visit = (groups: Layout[], orientation: number): Layout[] =>
    groups.flatMap((node) => {
      if (!node.groups) return index-- === 0 ? replace(node, orientation) : node;
      const inner = visit(node.groups, 1 - orientation);
      return inner.length > 1
        ? { ...node, groups: inner }
        : (inner[0]?.groups ?? inner.map(() => ({ size: node.size })));
    });
  const groups = visit(root.groups, root.orientation);
  const isTurned = groups.length === 1 && groups[0].groups;
  return isTurned ? { orientation: 1 - root.orientation, groups: groups[0].groups } : { ...root, groups };
}

export const removeLeaf = (root: Layout, index: number) => replaceLeaf(root, index, () => []);

export const addLeaf = (root: Layout, index: number, wanted: 0 | 1) =>
  replaceLeaf(root, index, ({ size }, orientation) =>
    orientation === wanted ? [{ size: size / 2 }, { size: size / 2 }] : [{ size, groups: [{ size }, { size }] }],
  );

/** Sizes that are given as shares, or not at all, come back as pixels. */
export function inPixels({ groups, ...rest }: Layout): Layout {
  const total = groups?.reduce((sum, { size = 1 }) => sum + size, 0);
  const scaled = groups?.map((group) => inPixels({ ...group, size: Math.round((1000 * (group.size ?? 1)) / total) }));
  return scaled ? { ...rest, groups: scaled } : rest;
}
