// Source files for Vim's indent and syntax scripts to work on. Each is one numbered piece, many times over.
const { raw } = String;

export const SAMPLES = {
  vim: (n) => raw`" Gathers the words of group ${n}.
function! s:Gather${n}(lines, ...) abort
  let found = {'count': 0,
        \ 'words': []}
  for line in a:lines
    if line =~# '^\s*\%(#\|$\)'
      continue
    elseif len(line) > ${n}
      call add(found.words, matchstr(line, '\k\+'))
    else
      echomsg "short: " .. line
    endif
  endfor
  return found
endfunction
nnoremap <silent> <Leader>${n} :call <SID>Gather${n}(getline(1, '$'))<CR>
`,
  python: (n) => raw`class Ledger${n}(Base):
    """Keeps the entries of book ${n}."""

    def total(self, entries, limit=${n}):
        result = {'count': 0,
                  'names': []}
        for entry in entries:
            if entry.amount > limit and not entry.void:  # large
                result['names'].append(f"{entry.name}\n")
            else:
                result['count'] += 1
        return result
`,
  javascript: (n) => raw`/** Keeps the entries of book ${n}. */
export function total${n}(entries, limit = ${n}) {
  const result = {
    count: 0,
    names: [],
  };
  for (const entry of entries) {
    if (entry.amount > limit && /^\w+$/.test(entry.name)) {
      result.names.push("name: " + entry.name); // large
    } else {
      result.count += 1;
    }
  }
  return result;
}
`,
  sh: (n) => raw`# Copies the files of set ${n}.
copy_${n}() {
  for file in "$1"/*.txt; do
    if [ -f "$file" ] && grep -q 'set ${n}' "$file"; then
      cp "$file" "$HOME/$(basename "$file")"
    else
      case "$file" in
        *.bak) echo "old: $file" >&2 ;;
        *) count=$((count + ${n})) ;;
      esac
    fi
  done
}
`,
  html: (n) => raw`<!-- Part ${n} -->
<div class="part" id="part${n}">
  <h2>Part ${n} &amp; more</h2>
  <ul>
    <li><a href="/parts/${n}">First</a></li>
    <li>
      <em>Second</em>, with <b>bold</b> text
    </li>
  </ul>
</div>
`,
};
