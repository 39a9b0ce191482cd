import { builtinModules } from 'node:module';
import js from '@eslint/js';
import officeAddins from 'eslint-plugin-office-addins';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of src/. Each imports only from those before it, and what runs in a browser never meets what needs Node. */
const PORTABLE = [
  'base',
  'validation',
  'settings',
  'sheet',
  'files',
  'export',
  'replies',
  'tracking',
  'protocol',
  'library',
];
const IN_BROWSER = ['excel', 'taskpane'];
const ON_NODE = ['omega', 'gateway', 'cli'];
const LAYERS = Object.fromEntries(
  [IN_BROWSER, ON_NODE].flatMap((side) =>
    [...PORTABLE, ...side].map((name, index, all) => [name, all.slice(0, index)]),
  ),
);

function layer([name, allowed]) {
  const barred = [...Object.keys(LAYERS), 'preview'].filter((other) => other !== name && !allowed.includes(other));
  // The pane has a gateway folder of its own. All of it but these two files is fetched on demand.
  const own = name === 'taskpane' ? '(?!\\.\\./gateway/(link|parts)$)' : '';
  const patterns = [{ regex: `^${own}(\\.\\./)+(${barred.join('|')})(/|$)`, message: 'Imports flow one way.' }];
  if (!ON_NODE.includes(name)) patterns.push({ regex: `^(node:.*|${builtinModules.join('|')})$`, message: 'No Node.' });
  if (name !== 'taskpane') patterns.push({ regex: '^(react|@fluentui)', message: 'React belongs to the pane.' });
  const barredGlobals = [
    ...(name === 'excel' ? [] : ['Office', 'Excel', 'OfficeExtension']),
    ...(ON_NODE.includes(name) ? [] : ['process', 'Buffer', 'fetch', 'XMLHttpRequest', 'WebSocket']),
    ...(IN_BROWSER.includes(name) ? [] : ['window', 'document']),
  ];
  return {
    files: [`src/${name}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }], 'no-restricted-globals': ['error', ...barredGlobals] },
  };
}

/** A text that has parameters or French punctuation must go through src/base/wording.ts. */
const UNDECLARED_TEXT = {
  selector:
    "Property[key.name='fr'] Literal[value=/ [:;?!»]|« |\\{\\w+\\}/]:not(CallExpression[callee.name=/^(phrase|wording|messages|defineErrors|defineCallErrors)$/] Literal)",
  message: 'Declare this text with phrase() or wording().',
};

export default tseslint.config(
  { ignores: ['dist', 'coverage'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['**/*.{js,cjs}'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['{src,preview}/**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error', eqeqeq: 'error' },
  },
  {
    files: ['{src,preview}/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['{src,preview}/**/*.{ts,tsx}'],
    // Stored titles keep their ordinary spaces.
    ignores: ['src/sheet/result-columns/check-column.ts'],
    rules: { 'no-restricted-syntax': ['error', UNDECLARED_TEXT] },
  },
  // A rule's `check` takes its types from `Rule`, which this lint rule cannot see through an array.
  { files: ['src/validation/rules/**'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'off' } },
  {
    files: ['src/excel/**'],
    plugins: { 'office-addins': officeAddins },
    rules: { 'office-addins/no-empty-load': 'error', 'office-addins/no-office-initialize': 'error' },
  },
  ...Object.entries(LAYERS).map(layer),
  // The one file of the pane that makes requests.
  {
    files: ['src/taskpane/gateway/wire/call.ts'],
    rules: {
      'no-restricted-globals': ['error', 'Office', 'Excel', 'process', 'Buffer', 'XMLHttpRequest', 'WebSocket'],
    },
  },
);
