// What every figure must do. A new figure gets all of this by being in the catalog.
import { fireEvent } from '@testing-library/react'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import * as library from '../src'
import { componentName } from '../src/core/define/defineFigure'
import { setupFromProps } from '../src/core/state/setup'
import { definitions } from '../src/figures/list'
import { sharedRenderer } from '../src/stage/gl/sharedContext'
import releasedLines from './fixtures/gl-lines.json'
import { layoutFaults, unsoundValues } from './support/faults.ts'
import { countGlObjects } from './support/glObjects.ts'
import { hasContent, pictureSignature, switchableLines } from './support/inspect.ts'
import { LIGHTER } from './support/lighter.ts'
import { mount } from './support/mount.tsx'
import { waysToOperate } from './support/operateControl.ts'

const NARROW = 358
/** Small pictures draw sooner. */
const TINY = 200
/** A solver at its largest budget is not waited for: what it shows meanwhile must be sound too. */
const PATIENCE_MS = 800
/** Only to end a hang: PathTracer's presets take minutes on a busy machine. */
const HANG_MS = 480_000

/** Values to type for params that no preset sets. */
const TYPED = { 'shader-lab': { bindings: [{ normal: 'position' }] } }

function extremesOf(spec) {
  const filled = (value) =>
    spec.type === 'points' ? spec.default.map((point) => point.map(() => value)) : Array(spec.size).fill(value)
  const limits = spec.min < 0 && spec.max > 0 ? [spec.min, 0, spec.max] : [spec.min, spec.max]
  if (spec.type === 'number') return limits
  if (spec.type === 'vector' || spec.type === 'points') return limits.map(filled)
  if (spec.type === 'model') return ['plane']
  return spec.type === 'choice' ? spec.options.filter((option) => option !== spec.default) : []
}

function expectSound(figure, note) {
  expect(figure.root.dataset.state, `${note}: ${figure.alert}`).toBe('ready')
  expect(unsoundValues(figure.values), note).toEqual([])
  expect(figure.root.innerHTML.match(/.{0,80}(NaN|undefined|Infinity|\{\w+\}).{0,20}/)?.[0], note).toBeUndefined()
}

const { live } = countGlObjects()
// The context itself, with three's few blank textures, stays for the page's life.
beforeAll(() => void sharedRenderer())

describe.each(definitions.map((definition) => [definition.id, definition]))('%s', (id, definition) => {
  const Figure = library[componentName(id)]
  const theme = 'light'
  const presets = Object.keys(definition.presets)
  const defaults = Object.fromEntries(Object.entries(definition.params).map(([name, spec]) => [name, spec.default]))
  const paramsOf = (preset) => ({ ...defaults, ...definition.presets[preset].params })

  /** States in which a param's control shows: the presets, or else the default with one choice changed. */
  function statesUsing(name) {
    const changes = Object.entries(definition.params).flatMap(([other, spec]) =>
      (spec.type === 'boolean' ? [!spec.default] : spec.type === 'choice' ? spec.options : []).map((value) => ({
        [other]: value,
      })),
    )
    const states = [
      ...presets.map((preset) => ({ preset })),
      ...changes.map((change) => ({ preset: presets[0], ...change })),
    ]
    return states.filter((state) => definition.relevant?.[name]?.({ ...paramsOf(state.preset), ...state }) ?? true)
  }

  async function checkPresetsAndSteps(figure) {
    const seen = new Set()
    const lines = []
    for (const preset of presets) {
      await figure.set({ preset })
      expectSound(figure, preset)
      expect(figure.alert).toBeUndefined()
      expect.soft(hasContent(figure.root), `${preset} is not blank`).toBe(true)
      expect.soft(layoutFaults(figure.root), `${preset} at ${NARROW} px`).toEqual([])
      const state = new URL(figure.ref.current.embedCode('link')).searchParams.get('gfx')
      const { params, problems } = setupFromProps(definition, { state })
      expect.soft({ params, problems }, `${preset} from its link`).toEqual({ params: figure.params, problems: [] })
      seen.add(pictureSignature(figure.root))
      lines.push(...switchableLines(figure.root))
    }
    const lost = releasedLines[id]?.split(' ').filter((line) => !lines.includes(line)) ?? []
    expect.soft(lost, 'lines that saved links may have switched off').toEqual([])
    expect.soft(seen.size, 'presets that look different').toBe(presets.length)
    for (let step = 1; step < (definition.steps?.(defaults).length ?? 0); step++) {
      await figure.set({ preset: presets[0], step })
      expectSound(figure, `step ${step}`)
      expect.soft(layoutFaults(figure.root), `step ${step} at ${NARROW} px`).toEqual([])
    }
  }

  async function controlHasEffect(figure, name, spec) {
    const signature = () => pictureSignature(figure.root) + JSON.stringify(figure.values)
    const presetValues = presets.map((preset) => paramsOf(preset)[name]).filter((value) => value !== defaults[name])
    // Going on from the state that the last control left saves a drawing.
    const isUsedNow = definition.relevant?.[name]?.(figure.params) ?? true
    for (const state of [...(isUsedNow ? [{}] : []), ...statesUsing(name)]) {
      await figure.set(state)
      const before = signature()
      const control = figure.root.querySelector(`[data-param="${name}"]`)
      for (const operate of waysToOperate(control, spec, figure.params[name], TYPED[id]?.[name] ?? presetValues)) {
        operate()
        await figure.ref.current.settled()
        if (signature() !== before) return true
      }
    }
    return false
  }

  async function checkExtremes(figure, name, spec) {
    for (const value of extremesOf(spec)) {
      const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))
      await Promise.race([figure.set({ ...statesUsing(name)[0], [name]: value }), patience])
      expectSound(figure, `${name} = ${JSON.stringify(value)}`)
    }
  }

  /** Types the right answers as a student would, to four decimals. */
  async function checkExercise(figure, exercise) {
    const onAnswer = vi.fn()
    await figure.rerender({ theme, exercise, onAnswer })
    expect(figure.root.querySelector('.gfx-aside')).toBeNull()
    const typed = (value) => (typeof value === 'number' ? value.toFixed(4) : `${value ?? 'none'}`)
    figure.root.querySelectorAll('.gfx-answers > div').forEach((answer, index) => {
      const fields = answer.querySelectorAll('input, select')
      const texts = [figure.values[definition.exercises[exercise].ask[index]]].flat(2).map(typed)
      fields.forEach((field, cell) =>
        fireEvent.change(field, { target: { value: fields.length > 1 ? texts[cell] : texts.join(' ') || 'none' } }),
      )
    })
    await figure.click('Check')
    expectSound(figure, exercise)
    expect(onAnswer.mock.calls[0]?.[0].correct, `${exercise}: ${figure.alert}`).toBe(true)
  }

  // One test, since mounting compiles the figure's shaders and that takes longer than most checks.
  test('conforms', { timeout: HANG_MS }, async () => {
    const liveBefore = new Set(live.keys())
    const figure = await mount(Figure, { theme, panels: undefined }, NARROW)
    await checkPresetsAndSteps(figure)
    await figure.set({ preset: presets[0] })

    await figure.resize(TINY)
    await figure.rerender({ theme, ...LIGHTER[id], controls: Object.keys(defaults), panels: ['readouts'] })
    const specs = Object.entries(definition.params)
    for (const [name, spec] of specs)
      expect.soft(await controlHasEffect(figure, name, spec), `${name} has an effect`).toBe(true)
    await figure.rerender({ theme, ...LIGHTER[id], controls: false, panels: ['readouts'] })
    for (const [name, spec] of specs) await checkExtremes(figure, name, spec)
    for (const exercise of Object.keys(definition.exercises)) await checkExercise(figure, exercise)

    figure.unmount()
    const left = [...live].filter(([object]) => !liveBefore.has(object))
    expect(
      left.map(([, kind]) => kind),
      'GPU objects left',
    ).toEqual([])
  })
})
