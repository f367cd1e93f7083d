import type { Meta, StoryObj } from '@storybook/react-vite'
import type { FunctionComponent } from 'react'
import type { FigureHandle } from '../src'
import { componentName } from '../src/core/define/defineFigure'
import { isSame, type Param } from '../src/core/params/params'
import { definitions } from '../src/figures/list'

function controlFor(spec: Param) {
  if (spec.type === 'number' && spec.stops) return { control: 'inline-radio', options: spec.stops }
  if ('options' in spec) return { control: 'select', options: spec.options }
  if (spec.type !== 'number')
    return { control: spec.type === 'boolean' ? 'boolean' : typeof spec.default === 'string' ? 'text' : 'object' }
  const [min, max] = spec.slider ?? [spec.min, spec.max]
  return { control: { type: 'range', min, max, step: spec.step ?? (max - min) / 100 } }
}

const handles = new Set<FigureHandle>()

function keepHandle(handle: FigureHandle) {
  handles.add(handle)
  return () => handles.delete(handle)
}

/** Snapshot services shoot when a story's play function ends, so it ends when the picture is final. */
async function play() {
  await Promise.all(['1em', 'italic 1em'].map((style) => document.fonts.load(`${style} "Inter Pinned"`)))
  await Promise.all([...handles].map((handle) => handle.settled()))
}

/** The default export of a figure's story file, and a maker of its stories. */
export function figureStories<Props>(Figure: FunctionComponent<Props>) {
  const definition = definitions.find(({ id }) => componentName(id) === Figure.displayName)
  const specs = Object.entries(definition.params)
  const paramsOf = (preset: string) => ({
    ...Object.fromEntries(specs.map(([name, spec]) => [name, spec.default])),
    ...definition.presets[preset].params,
  })
  const meta: Meta<Props> = {
    component: Figure,
    parameters: { figure: definition.id },
    argTypes: {
      preset: { control: false },
      theme: { control: 'inline-radio', options: ['auto', 'light', 'dark'] },
      ...Object.fromEntries(
        specs.map(([name, spec]) => [name, { ...controlFor(spec), description: definition.text.params[name].help }]),
      ),
    },
    // Only what differs from the preset is passed, as on a real page: explicit params would outlast a change of preset.
    render(args) {
      const start = paramsOf(args.preset)
      return (
        <Figure
          ref={keepHandle}
          {...Object.fromEntries(Object.entries(args).filter(([name, value]) => !isSame(value, start[name])))}
        />
      )
    },
  }
  return {
    meta,
    story: (preset: string): StoryObj<Props> => ({ args: { preset, theme: 'light', ...paramsOf(preset) }, play }),
  }
}
