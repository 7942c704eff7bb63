import { referencePages } from '../../src/engine/reference';
import { BUILTINS, EX_COMMANDS } from '../../src/engine/tables';

const NOTICE = 'Made from the tables by `npm run generate`.';

const code = (text: string) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text === ' ' ? '<Space>' : text}\``);

/** Angle brackets outside code would be read as HTML. */
const prose = (text: string) => text.replace(/`[^`]*`|[<*]/g, (found) => (found.length > 1 ? found : `\\${found}`));

export const table = (headings: string[], rows: string[][]) =>
  [headings, headings.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');

const page = (title: string, sections: [string, string][]) =>
  `${[`# ${title}`, NOTICE, ...sections.flatMap(([heading, body]) => [`## ${heading}`, body])].join('\n\n')}\n`;

function settingsPage(configuration) {
  const rowOf = ([name, setting]) => [
    code(name),
    code(JSON.stringify(setting.default ?? null)),
    prose(setting.markdownDescription ?? setting.description),
  ];
  const sections = configuration.map(({ title, properties }) => [
    title,
    table(['Setting', 'Default', 'Meaning'], Object.entries(properties).map(rowOf)),
  ]);
  return page('Settings', sections);
}

export function referenceFiles(manifest): Record<string, string> {
  const pages = referencePages(EX_COMMANDS, BUILTINS).map(({ name, title, sections }) => {
    const rowOf = ({ forms, summary }) => [forms.map(code).join(' '), prose(summary)];
    const tables = Object.entries(sections).map(([heading, entries]) => [
      heading,
      table(['Name', 'Meaning'], entries.map(rowOf)),
    ]);
    return [`docs/reference/${name}.md`, page(title, tables as [string, string][])];
  });
  return {
    ...Object.fromEntries(pages),
    'docs/reference/settings.md': settingsPage(manifest.contributes.configuration),
  };
}
