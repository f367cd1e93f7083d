import js from '@eslint/js'
import hooks from 'eslint-plugin-react-hooks'
import globals from 'globals'
import ts from 'typescript-eslint'

/** Imports point down this list only. */
const LAYERS = ['embed', 'figures', 'raytracing', 'core', 'ui', 'stage', 'assets', 'math', 'i18n']

const forbid = (files, patterns) => ({ files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } })

const upwards = (layer) => ({
  regex: `^(#|(\\.\\./)+)(${['index', 'kit', 'catalog', 'fiber', ...LAYERS.slice(0, LAYERS.indexOf(layer))].join('|')})(/|$)`,
  message: `${layer}/ may import only from the layers below it.`,
})

const outOfFigure = (depth) => ({
  regex: `^(\\.\\./){${depth}}|^#\\w+/`,
  message: "A figure imports its own folder and each layer's door, such as #stage. Move what two share down a layer.",
})

export default ts.config(
  { ignores: ['dist', 'storybook-static', 'site', '.scratch'] },
  js.configs.recommended,
  { files: ['**/*.{ts,tsx}'], extends: ts.configs.recommended },
  { files: ['src/**/*.{ts,tsx}'], rules: { '@typescript-eslint/no-import-type-side-effects': 'error' } },
  {
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: "VariableDeclarator[id.type='ArrayPattern'][init.type='ArrayExpression']",
          message: 'Declare each name by itself.',
        },
      ],
    },
  },
  {
    files: ['**/*.{js,ts,tsx}'],
    languageOptions: {
      globals: { ...globals.browser, ...globals.node },
    },
    plugins: { 'react-hooks': hooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error', eqeqeq: 'error' },
  },
  ...LAYERS.map((layer) => forbid(`src/${layer}/**`, [upwards(layer)])),
  forbid('src/figures/*/*/*', [upwards('figures'), outOfFigure(1)]),
  forbid('src/figures/*/*/*/**', [upwards('figures'), outOfFigure(2)]),
)
