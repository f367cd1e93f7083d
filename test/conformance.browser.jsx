// What every figure must do. A new figure gets all of this by being in the catalog.
import axe from 'axe-core'
import { describe, expect, test } from 'vitest'
import * as library from '../src'
import { componentName } from '../src/figure/defineFigure'
import { definitions } from '../src/figures/list'
import { countGlObjects } from './support/glObjects.js'
import { hasContent, layoutFaults, pictureSignature, unsoundValues } from './support/inspect.js'
import { mount } from './support/mount.jsx'
import { waysToOperate } from './support/operateControl.js'

/** Small pictures draw sooner. */
const NARROW = 320
/** A solver at its largest budget is not waited for: what it shows meanwhile must be sound too. */
const PATIENCE_MS = 800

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

describe.each(definitions.map((definition) => [definition.id, definition]))('%s', (id, definition) => {
  const Figure = library[componentName(id)]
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

  test('each preset draws a picture of its own that fits a phone, and all is freed afterwards', async () => {
    const { live } = countGlObjects()
    ;(await mount(library.FrustumClip, {}, NARROW)).unmount()
    const liveBefore = new Set(live.keys())

    const figure = await mount(Figure, {}, NARROW)
    expect(figure.root.offsetHeight, 'height once loaded').toBe(figure.heightBeforeLoading)
    await document.fonts.ready
    const seen = new Set()
    for (const preset of presets) {
      await figure.set({ preset })
      expectSound(figure, preset)
      expect(figure.alert).toBeUndefined()
      expect(hasContent(figure.root), preset).toBe(true)
      expect(layoutFaults(figure.root), preset).toEqual([])
      seen.add(pictureSignature(figure.root))
    }
    expect(seen.size).toBe(presets.length)

    await figure.set({ preset: presets[0] })
    for (let step = 1; step < (definition.steps?.(defaults).length ?? 0); step++) {
      await figure.set({ step })
      expectSound(figure, `step ${step}`)
    }
    figure.unmount()
    expect([...live].filter(([object]) => !liveBefore.has(object)).map(([, kind]) => kind)).toEqual([])
  })

  test('axe finds nothing in either theme, with everything open', async () => {
    const figure = await mount(Figure, { theme: 'light' }, 700)
    expect(layoutFaults(figure.root)).toEqual([])
    for (const button of figure.root.querySelectorAll('.gfx-disclosure')) await figure.click(button.textContent)
    const faults = async (runOnly) => {
      const { violations } = await axe.run(figure.root, { runOnly, resultTypes: ['violations'] })
      return violations.flatMap(({ id: rule, nodes }) =>
        nodes.map((node) => `${rule}: ${node.html} ${node.failureSummary}`),
      )
    }
    expect(await faults(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])).toEqual([])
    await figure.rerender({ theme: 'dark' })
    expect(await faults(['color-contrast'])).toEqual([])
    expectSound(figure, 'dark')
  })

  test('every control changes the picture or a value', async () => {
    const figure = await mount(Figure, { controls: Object.keys(defaults) }, NARROW)
    const signature = () => pictureSignature(figure.root) + JSON.stringify(figure.values)
    const hasEffect = async (name, spec) => {
      const presetValues = presets.map((preset) => paramsOf(preset)[name]).filter((value) => value !== defaults[name])
      for (const state of statesUsing(name)) {
        await figure.set(state)
        const before = signature()
        const control = figure.root.querySelector(`[data-param="${name}"]`)
        for (const operate of waysToOperate(control, spec, figure.params[name], presetValues)) {
          operate()
          await figure.ref.current.settled()
          if (signature() !== before) return true
        }
      }
      return false
    }
    for (const [name, spec] of Object.entries(definition.params)) expect(await hasEffect(name, spec), name).toBe(true)
  })

  test('the extremes of every param give no NaN', async () => {
    const figure = await mount(Figure, { controls: false }, NARROW)
    for (const [name, spec] of Object.entries(definition.params)) {
      for (const value of extremesOf(spec)) {
        await Promise.race([
          figure.set({ ...statesUsing(name)[0], [name]: value }),
          new Promise((resolve) => setTimeout(resolve, PATIENCE_MS)),
        ])
        expectSound(figure, `${name} = ${JSON.stringify(value)}`)
      }
    }
  })
})
