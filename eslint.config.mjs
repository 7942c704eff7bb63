import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const CORRUPTS_BYTES = 'It corrupts UTF-8 bytes: use text/ascii or text/case.';
const NOT_IN_BROWSER = 'The browser has none: use text/binary, or go through the host.';

export default typescript.config(
  { ignores: ['dist', '.cache', 'coverage'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      'no-control-regex': 'off',
      'max-lines': ['error', 600],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  { files: ['**/*.{js,cjs}'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['test/**'], languageOptions: { globals: { ...globals.mocha, ...globals.browser } } },
  {
    files: ['src/**'],
    ignores: ['src/cli/**', 'src/platform/*.ts', 'src/text/binary.ts', 'src/vscode/extension/node-site.ts'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['Buffer', 'process', 'setImmediate'].map((name) => ({ name, message: NOT_IN_BROWSER })),
      ],
    },
  },
  {
    files: ['src/**'],
    ignores: ['src/vscode/**', 'src/platform/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'CallExpression[arguments.length=0] > MemberExpression[property.name=/^(trim|trimStart|trimEnd|to(Lower|Upper)Case)$/]',
          message: CORRUPTS_BYTES,
        },
        { selector: 'Literal[regex.flags=/i/]', message: CORRUPTS_BYTES },
        { selector: 'Literal[regex.pattern=/(^|[^\\\\])\\\\[sS]/]', message: CORRUPTS_BYTES },
      ],
    },
  },
);
