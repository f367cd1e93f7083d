import { writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'

const built = (path) => import(pathToFileURL(`dist/${path}.js`))
const oneOf = (options) => options.map((option) => `'${option}'`).join(' | ')

const EVENTS = {
  'gfx-change': 'The reader or a script changed the params, which are in `detail`.',
  'gfx-values': 'The model has new values, which are in `detail`.',
  'gfx-answer': 'A student answered the exercise. `detail` holds the marks.',
  'gfx-error': 'A setting was refused or the figure failed. `detail` is the Error.',
}

const MEMBERS = [
  ...['params', 'values'].map((name) => ({ kind: 'field', name, readonly: true })),
  ...['set', 'reset', 'settled', 'snapshot', 'embedCode'].map((name) => ({ kind: 'method', name })),
]

function commonAttributes({ presets, exercises = {}, params, values }) {
  return [
    ['preset', oneOf(Object.keys(presets)), 'A named state with a caption.'],
    ['step', 'number', 'The step shown first, from 1.'],
    ['controls', 'string', 'true, false, or the params whose controls show.'],
    ['panels', 'string', 'true, false, or some of header, readouts, steps, code and caption.'],
    ['caption', 'string', 'Replaces the caption.'],
    ['theme', oneOf(['auto', 'light', 'dark']), 'The colour scheme.'],
    ['loading', oneOf(['lazy', 'eager']), 'Whether to wait until the figure nears the screen.'],
    ['poster', 'string', 'The URL of a picture to show until the figure is drawn.'],
    ['state', 'string', 'A saved state, as written by "Copy embed code".'],
    ['ask', 'string', `Values to hide until the student has answered: ${values.join(', ')}.`],
    ['exercise', oneOf(Object.keys(exercises)), 'A ready exercise.'],
    ['answer-tolerance', 'number', 'How far an answer may be off, relative to the right one.'],
    ...('seed' in params ? [] : [['seed', 'string', 'Gives each student other numbers.']]),
  ].map(([name, text, description]) => ({ name, type: { text }, description }))
}

/** dist/custom-elements.json, for editors, and dist/english.json, for translators. Needs the library build. */
export async function buildManifests() {
  const { definitions } = await built('figures/list')
  const { attributeName, componentName } = await built('core/define/defineFigure')
  const { allowedValues } = await built('core/params/parseParam')
  const declarations = definitions.map((definition) => {
    const own = Object.entries(definition.params).map(([name, spec]) => ({
      name: attributeName(name),
      type: {
        text:
          spec.type === 'choice'
            ? oneOf(spec.options)
            : spec.type === 'boolean'
              ? oneOf([true, false])
              : spec.type === 'number'
                ? 'number'
                : 'string',
      },
      description: `${definition.text.params[name].help} Allowed: ${allowedValues(spec)}.`,
      default: spec.type === 'data' ? undefined : JSON.stringify(spec.default),
    }))
    return {
      kind: 'class',
      customElement: true,
      name: `${componentName(definition.id)}Element`,
      tagName: `gfx-${definition.id}`,
      description: definition.text.teaches,
      attributes: [...own, ...commonAttributes(definition)],
      members: MEMBERS,
      events: Object.entries(EVENTS).map(([name, description]) => ({
        name,
        type: { text: 'CustomEvent' },
        description,
      })),
    }
  })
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
