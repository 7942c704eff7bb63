/** What can stand before a command (:help :command-modifiers). Names are in `d[elete]` notation. */
export const MODIFIERS: readonly { readonly names: readonly string[]; readonly summary: string }[] = [
  { names: ['sil[ent]'], summary: "Hide the command's messages; with [!], its errors too." },
  { names: ['uns[ilent]'], summary: "Show the command's messages even under `:silent`." },
  {
    names: ['verb[ose]'],
    summary: "Run the command with 'verbose' at [count], so that listings say where things were set.",
  },
  {
    names: ['filt[er]'],
    summary: "Show only the entries of the command's listing that match {pattern}; with [!], the others.",
  },
  { names: ['san[dbox]'], summary: 'Run the command in the sandbox, where it can change no text and no file.' },
  { names: ['noa[utocmd]'], summary: 'Run the command with no autocommands.' },
  { names: ['keepa[lt]'], summary: 'Leave the alternate file as it is.' },
  { names: ['keepj[umps]'], summary: 'Leave the jump list, the change list and their marks as they are.' },
  { names: ['kee[pmarks]'], summary: 'Keep the marks of the lines that a filter replaces.' },
  { names: ['keepp[atterns]'], summary: 'Leave the last pattern and the search history as they are.' },
  { names: ['loc[kmarks]'], summary: 'Move no marks when the command adds or deletes lines.' },
  { names: ['hid[e]'], summary: "Run the command as if 'hidden' were set." },
  { names: ['conf[irm]'], summary: 'Ask about unsaved changes, where the command would fail.' },
  { names: ['abo[veleft]', 'lefta[bove]'], summary: 'Open a new window above or to the left of the current one.' },
  { names: ['bel[owright]', 'rightb[elow]'], summary: 'Open a new window below or to the right of the current one.' },
  { names: ['to[pleft]'], summary: 'Open a new window across the top, or down the left side.' },
  { names: ['bo[tright]'], summary: 'Open a new window across the bottom, or down the right side.' },
  { names: ['vert[ical]'], summary: 'Split side by side, or act on widths.' },
  { names: ['ho[rizontal]'], summary: 'Make `:wincmd =` act on widths only.' },
  { names: ['tab'], summary: 'Open a new tab page, after page [count], where the command would split.' },
  { names: ['bro[wse]', 'nos[wapfile]'], summary: 'Accepted, and change nothing.' },
];

export const MODIFIER_NAMES: ReadonlySet<string> = new Set(
  MODIFIERS.flatMap(({ names }) => names.map((name) => name.replace(/[[\]]/g, ''))),
);
