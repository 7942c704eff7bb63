import type { Setting } from '../../src/vscode/protocol/settings/setting';
import { SETTING_SECTIONS } from '../../src/vscode/protocol/settings/table';

function propertyOf({ schema, description, scope = 'window', runs, isFriendly, isIgnored, ...setting }: Setting) {
  const sentences = [
    description,
    isFriendly && 'The default holds when there is no vimrc.',
    runs && "A workspace's value needs vim.vimrc.workspace.",
  ];
  return {
    ...schema,
    default: setting.default,
    scope,
    description: sentences.filter(Boolean).join(' '),
    ...(isIgnored && { deprecationMessage: description }),
  };
}

export const configuration = () =>
  Object.entries(SETTING_SECTIONS).map(([title, settings]) => ({
    title,
    properties: Object.fromEntries(Object.entries(settings).map(([name, row]) => [`vim.${name}`, propertyOf(row)])),
  }));

/** VS Code itself withholds an untrusted workspace's values of these, and says so in its settings editor. */
export const restrictedConfigurations = () =>
  Object.values(SETTING_SECTIONS).flatMap((settings) =>
    Object.keys(settings).flatMap((name) => (settings[name].runs ? `vim.${name}` : [])),
  );
