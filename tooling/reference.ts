import { attributeName, componentName } from '../src/core/define/defineFigure'
import { allowedValues } from '../src/core/params/parseParam'

const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replaceAll('<', '&lt;')).join(' | ')} |`
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map(row).join('\n')

function defaultText(value) {
  const text = JSON.stringify(value)
  return text.length > 60 ? 'built in' : `\`${text}\``
}

/** A figure's params, values, presets, exercises and tour as Markdown tables, for Storybook and docs/figures/. */
export function referenceOf({ params, values, presets, exercises = {}, tour = {}, text }) {
  const paramRows = Object.entries(params).map(([name, spec]) => [
    attributeName(name) === name ? `\`${name}\`` : `\`${name}\` (\`${attributeName(name)}\`)`,
    defaultText(spec.default),
    allowedValues(spec).english.replace(/, such as .*/, ''),
    text.params[name].help,
  ])
  return [
    table(['Param', 'Default', 'Allowed', 'Meaning'], paramRows),
    table(
      ['Value', 'Meaning'],
      values.map((name) => [`\`${name}\``, text.values[name]]),
    ),
    table(
      ['Preset', 'Point'],
      Object.keys(presets).map((id) => [`\`${id}\``, text.presets[id].caption]),
    ),
    table(
      ['Exercise', 'Asks for'],
      Object.entries(exercises).map(([id, { ask }]) => [`\`${id}\``, ask.map((name) => `\`${name}\``).join(', ')]),
    ),
    `Tour: ${Object.keys(tour)
      .map((id, index) => `(${index + 1}) ${text.tour[id].title}`)
      .join(' ')}`,
  ].join('\n\n')
}

export function snippetOf({ id, presets }) {
  const name = componentName(id)
  const preset = Object.keys(presets)[1]
  return `import { ${name} } from 'gfx-figures'\nimport 'gfx-figures/styles.css'\n\n<${name} preset="${preset}" />`
}

const page = (blocks) => `${blocks.join('\n\n')}\n`

/** docs/figures/<id>.md */
export function figurePage(definition) {
  const { id, chapter, text } = definition
  return page([
    `# ${componentName(id)}`,
    `![${text.title}](../../src/figures/${chapter}/${id}/poster.webp)`,
    `\`<gfx-${id}>\`. ${text.teaches}`,
    referenceOf(definition),
    '[All figures](../figures.md) · [Props of every figure](../embedding.md#props-of-every-figure)',
  ])
}

/** docs/figures.md */
export function contentsPage(definitions) {
  const chapters = [...new Set(definitions.map(({ chapter }) => chapter))]
  const link = ({ id }) => `[${componentName(id)}](figures/${id}.md)`
  const linksOf = (chapter) => definitions.filter((one) => one.chapter === chapter).map(link)
  return page([
    '# Figure reference',
    'The figures are in teaching order. `npm run docs` generates these pages from their definitions. The props that all figures share are in [embedding](embedding.md#props-of-every-figure).',
    table(
      ['Chapter', 'Figures'],
      chapters.map((chapter) => [componentName(chapter), linksOf(chapter).join(', ')]),
    ),
  ])
}
