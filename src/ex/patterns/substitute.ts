import { substitute, type SubstituteCommand } from '../../editing/substitute/substitute';
import { parseSubstitute } from '../../editing/substitute/syntax';
import { type ExCommand, exCommand } from '../../script/ex-command';

const substitution = (name: string, summary: string, kind: SubstituteCommand['kind'], magic?: boolean): ExCommand =>
  exCommand({
    names: [name],
    summary,
    range: { unit: 'lines', default: 'current' },
    argument: { ends: (text, { options }) => parseSubstitute(text, magic ?? options.magic, kind === 'substitute').end },
    run: (editor, { argument, range }) => substitute(editor, { kind, argument, range, magic }),
  });

export const substituteCommands = [
  substitution('s[ubstitute]', 'Replace the matches of /{pattern}/ in [range] with {string}.', 'substitute'),
  substitution('sm[agic]', "As :substitute, with 'magic' on.", 'substitute', true),
  substitution('sno[magic]', "As :substitute, with 'magic' off.", 'substitute', false),
  substitution('&', 'Repeat the last :substitute in [range].', '&'),
  substitution('~', 'Repeat the last :substitute in [range], with the pattern that was used last.', '~'),
];

export const nohlsearch = exCommand({
  names: ['noh[lsearch]'],
  summary: "Stop the highlighting of 'hlsearch' until the next search.",
  allowedInSandbox: true,
  run({ search }) {
    search.highlightOff = true;
  },
});
