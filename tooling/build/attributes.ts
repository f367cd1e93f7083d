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
    ['tour', 'string', 'true starts on the tour, false hides its button, and a JSON list of stops is your own.'],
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

export const PROSE_ELEMENTS = {
  'gfx-link': {
    name: 'FigureLinkElement',
    description: 'Words that take a figure to a state. Any of its params may be an attribute too.',
    attributes: {
      for: 'The figure’s id.',
      preset: 'A named state.',
      step: 'A step, from 1.',
      stop: 'A stop of the tour, from 1.',
    },
  },
  'gfx-number': {
    name: 'FigureNumberElement',
    description: 'A live number: a param can be dragged or typed, and a value follows.',
    attributes: {
      for: 'The figure’s id.',
      name: 'A param or a value.',
      decimals: 'How many decimals show, from 0 to 9.',
    },
  },
}
