import { attributeName, componentName } from '../src/figure/defineFigure'
import { allowedValues } from '../src/figure/parseParam'

const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replaceAll('<', '&lt;')).join(' | ')} |`
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map(row).join('\n')

function defaultText(value) {
  const text = JSON.stringify(value)
  return text.length > 60 ? 'built in' : `\`${text}\``
}

/** A figure's params, values and presets as Markdown tables, for Storybook and docs/figures.md. */
export function referenceOf({ params, values, presets, text }) {
  const paramRows = Object.entries(params).map(([name, spec]) => [
    attributeName(name) === name ? `\`${name}\`` : `\`${name}\` (\`${attributeName(name)}\`)`,
    defaultText(spec.default),
    allowedValues(spec).replace(/, such as .*/, ''),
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
  ].join('\n\n')
}

export function snippetOf({ id, presets }) {
  const [name, preset] = [componentName(id), Object.keys(presets)[1]]
  return `import { ${name} } from 'gfx-figures'\nimport 'gfx-figures/styles.css'\n\n<${name} preset="${preset}" />`
}
