import { writeFileSync } from 'node:fs'
import { attributesOf, built, PROSE_ELEMENTS } from './attributes.ts'

const EVENTS = {
  'gfx-change': 'The reader or a script changed the params, which are in `detail`.',
  'gfx-values': 'The model has new values, which are in `detail`.',
  'gfx-answer': 'A student answered the exercise. `detail` holds the marks.',
  'gfx-stop': 'The tour went to another stop. `detail` counts from 1, and is 0 off the tour.',
  'gfx-error': 'A setting was refused or the figure failed. `detail` is the Error.',
}

const MEMBERS = [
  ...['params', 'values'].map((name) => ({ kind: 'field', name, readonly: true })),
  { kind: 'field', name: 'stop' },
  ...['set', 'reset', 'next', 'previous', 'settled', 'snapshot', 'record', 'embedCode'].map((name) => ({
    kind: 'method',
    name,
  })),
]

/** dist/custom-elements.json, for editors, and dist/english.json, for translators. Needs the library build. */
export async function buildManifests() {
  const { definitions } = await built('figures/list')
  const { componentName } = await built('core/define/defineFigure')
  const attributes = await Promise.all(definitions.map(attributesOf))
  const declarations = definitions.map((definition, index) => ({
    kind: 'class',
    customElement: true,
    name: `${componentName(definition.id)}Element`,
    tagName: `gfx-${definition.id}`,
    description: definition.text.teaches,
    attributes: attributes[index],
    members: MEMBERS,
    events: Object.entries(EVENTS).map(([name, description]) => ({
      name,
      type: { text: 'CustomEvent' },
      description,
    })),
  }))
  for (const [tagName, { name, description, attributes }] of Object.entries(PROSE_ELEMENTS)) {
    const described = Object.entries(attributes).map(([name, description]) => ({ name, description }))
    declarations.push({ kind: 'class', customElement: true, name, tagName, description, attributes: described })
  }
  const exports = declarations.map(({ tagName, name }) => ({
    kind: 'custom-element-definition',
    name: tagName,
    declaration: { name },
  }))
  const modules = [{ kind: 'javascript-module', path: 'dist/embed/gfx-figures.js', declarations, exports }]
  writeFileSync('dist/custom-elements.json', JSON.stringify({ schemaVersion: '2.1.0', modules }))

  const frame = (await built('i18n/frameText')).englishFrame
  const messages = (await built('i18n/messages')).englishMessages
  const figures = Object.fromEntries(definitions.map(({ id, text }) => [id, text]))
  writeFileSync('dist/english.json', JSON.stringify({ en: { frame, messages, figures } }, null, 2))
}
