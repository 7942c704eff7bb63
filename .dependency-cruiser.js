// A folder imports only from rows above its own; folders on one row don't import each other.
const ROWS = [
  ['text'],
  ['regex', 'buffer', 'values', 'spelling'],
  ['options', 'host'],
  ['editor'],
  ['navigation'],
  ['files'],
  ['display'],
  ['editing'],
  ['workspace'],
  ['completion', 'drawing'],
  ['script'],
  ['python'],
  ['modes', 'ex', 'builtins'],
  ['plugins', 'cursors'],
  ['engine'],
  ['authoring'],
  ['face'],
  ['platform'],
  ['cli', 'vscode'],
];

const NODE_PLATFORM = '^src/platform/(?!browser/|(channel-protocol|clock|encodings|mailbox)[.]ts)';

/** The browser loads all the rest. */
const NODE_ONLY = ['^src/cli/', NODE_PLATFORM, '^src/vscode/(companion|extension|worker|extension/node-site)[.]ts'];

const layerRules = ROWS.flatMap((row, index) =>
  row.map((folder) => ({
    name: `layer-${folder}`,
    severity: 'error',
    from: { path: `^src/${folder}/` },
    to: { path: '^src/', pathNot: `^src/(${[folder, ...ROWS.slice(0, index).flat()].join('|')})/` },
  })),
);

module.exports = {
  forbidden: [
    ...layerRules,
    {
      name: 'hosts-use-the-face',
      severity: 'error',
      from: { path: '^src/(cli|vscode)/' },
      to: { path: '^src/', pathNot: '^src/(cli/|vscode/|text/|host/|platform/|face/index\\.ts$)' },
    },
    {
      // Types may refer to each other within a layer; code may not.
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
    {
      name: 'node-only-in-platform',
      severity: 'error',
      from: { path: '^src/', pathNot: NODE_PLATFORM },
      to: { dependencyTypes: ['core'], pathNot: '^vscode$' },
    },
    {
      name: 'no-node-in-the-browser',
      severity: 'error',
      from: { path: '^src/', pathNot: NODE_ONLY },
      to: { path: NODE_ONLY, dependencyTypesNot: ['type-only'] },
    },
    {
      name: 'vscode-only-in-vscode',
      severity: 'error',
      from: { path: '^src/', pathNot: '^src/vscode/' },
      to: { path: '^vscode$' },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    builtInModules: { add: ['vscode'] },
  },
};
