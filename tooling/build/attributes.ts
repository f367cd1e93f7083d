import { pathToFileURL } from 'node:url'

export const built = (path) => import(pathToFileURL(`dist/${path}.js`))
const oneOf = (options) => options.map((option) => `'${option}'`).join(' | ')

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

/** An element's attributes, each with its type and help. Needs the library build. */
export async function attributesOf(definition) {
  const { attributeName } = await built('core/define/defineFigure')
  const { allowedValues } = await built('core/params/parseParam')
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
  return [...own, ...commonAttributes(definition)]
}
