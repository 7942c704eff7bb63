// Making, removing and finding mappings and abbreviations.
import type { Editor } from '../../editor/editor';
import type { Mapping, MappingDefinition, MappingTable } from '../../editor/input/mappings';
import { trimBlanksEnd } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';

interface TableChoice {
  readonly abbreviations: boolean;
  readonly local: boolean;
}

export function tableFor(editor: Editor, { abbreviations, local }: TableChoice): MappingTable {
  const mappings = local ? editor.buffer.mappings : editor.mappings;
  return abbreviations ? mappings.abbreviations : mappings.keys;
}

/** `simple` is the left-hand side as a terminal sends it, where that differs. */
export function defineMapping(table: MappingTable, definition: MappingDefinition, simple?: Bytes): void {
  if (simple !== undefined) table.add({ ...definition, lhs: simple, aliasOf: definition.lhs });
  table.add(definition);
}

/** Returns whether there was one. Trailing blanks don't count, and an abbreviation is also found by its expansion. */
export function removeMapping(table: MappingTable, modes: number, exact: Bytes, simple?: Bytes): boolean {
  const findLoosely = (lhs: Bytes) => {
    const found = table.find(lhs, modes);
    return found.length > 0 || trimBlanksEnd(lhs) === '' ? found : table.find(trimBlanksEnd(lhs), modes);
  };
  let found = findLoosely(exact);
  if (found.length === 0 && table.holdsAbbreviations) {
    found = table.all().filter((mapping) => mapping.modes & modes && mapping.rhs === exact);
  }
  const aliases = simple === undefined ? [] : findLoosely(simple).filter(({ aliasOf }) => aliasOf !== undefined);
  for (const mapping of [...found, ...aliases]) table.removeModes(mapping, modes);
  return found.length > 0;
}

export interface FoundMapping {
  readonly mapping: Mapping;
  readonly local: boolean;
}

/** The current buffer's and then the global ones, in the order of a listing. */
export function mappingsInReach(editor: Editor, abbreviations: boolean, modes = -1): FoundMapping[] {
  return [true, false].flatMap((local) =>
    tableFor(editor, { abbreviations, local })
      .all()
      .filter((mapping) => mapping.modes & modes)
      .map((mapping) => ({ mapping, local })),
  );
}

export const sharesStart = (a: Bytes, b: Bytes): boolean => a.startsWith(b) || b.startsWith(a);
