import { builtinModules } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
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
const IN_BROWSER = ['excel', 'taskpane', 'requests-page'];
const ON_NODE = ['omega', 'gateway', 'cli'];
const LAYERS = Object.fromEntries(
  [IN_BROWSER, ON_NODE].flatMap((side) =>
    [...PORTABLE, ...side].map((name, index, all) => [name, all.slice(0, index)]),
  ),
);

/** The rooms of the pane, each with those that it may import. `app` may import them all, and a feature no other feature. */
const ROOMS = {
  kernel: [],
  ui: ['kernel'],
  workbook: ['kernel'],
  features: ['kernel', 'ui', 'workbook'],
  team: ['kernel', 'ui', 'workbook'],
};

function layer([name, allowed]) {
  const barredGlobals = [
    ...(name === 'excel' ? [] : ['Office', 'Excel', 'OfficeExtension']),
    ...(ON_NODE.includes(name) ? [] : ['process', 'Buffer', 'fetch', 'XMLHttpRequest', 'WebSocket']),
    ...(IN_BROWSER.includes(name) ? [] : ['window', 'document']),
  ];
  return {
    files: [`src/${name}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: barredImports(name, allowed) }],
      'no-restricted-globals': ['error', ...barredGlobals],
    },
  };
}

function barredImports(name, allowed) {
  const barred = [...Object.keys(LAYERS), 'preview'].filter((other) => other !== name && !allowed.includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${barred.join('|')})(/|$)`, message: 'Imports flow one way.' }];
  if (!ON_NODE.includes(name)) patterns.push({ regex: `^(node:.*|${builtinModules.join('|')})$`, message: 'No Node.' });
  if (name !== 'taskpane' && name !== 'requests-page')
    patterns.push({ regex: '^(react|@fluentui)', message: 'React belongs to the pane and the page.' });
  return patterns;
}

/** Checks each import of the pane, static or not, by the file that it leads to. */
const paneRooms = {
  create(context) {
    const placeOf = (path) => relative(join(import.meta.dirname, 'src/taskpane'), path).split(sep);
    const [room, feature] = placeOf(context.filename);
    const look = ({ source }) => {
      if (typeof source?.value !== 'string' || !Object.hasOwn(ROOMS, room)) return;
      const bar = (message) => context.report({ node: source, message });
      if (/^(react|@fluentui)/.test(source.value) && (room === 'kernel' || room === 'workbook'))
        bar(`No React in ${room}.`);
      if (!source.value.startsWith('.')) return;
      const [other, inner] = placeOf(join(dirname(context.filename), source.value));
      if (other === '..') {
        if (room === 'ui' && inner !== 'base') bar('The components of ui know nothing of gas.');
      } else if (other !== room && !ROOMS[room].includes(other)) bar(`${room} may not import ${other}.`);
      else if (room === 'features' && other === room && inner !== feature) bar('A feature may not import another.');
    };
    return {
      ImportDeclaration: look,
      ImportExpression: look,
      ExportNamedDeclaration: look,
      ExportAllDeclaration: look,
    };
  },
};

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
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }] } },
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
  { files: ['src/taskpane/**'], plugins: { pane: { rules: { rooms: paneRooms } } }, rules: { 'pane/rooms': 'error' } },
  // The one file of the pane that makes requests.
  {
    files: ['src/taskpane/team/call.ts'],
    rules: {
      'no-restricted-globals': ['error', 'Office', 'Excel', 'process', 'Buffer', 'XMLHttpRequest', 'WebSocket'],
    },
  },
);
