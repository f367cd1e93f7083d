import { existsSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import * as library from '../src'
import { catalog, compute } from '../src/catalog'
import { shapeOf } from '../src/core/exercise/answers'
import { COMMON_NAMES } from '../src/core/params/commonProps'
import { setupFromProps } from '../src/core/state/setup'
import { definitions } from '../src/figures/list'

describe.each(catalog.map((entry, index) => [entry.id, entry, definitions[index]]))('%s', (id, entry, definition) => {
  test('is declared completely', () => {
    expect(library[entry.name].displayName).toBe(entry.name)
    expect(entry.presets.length).toBeGreaterThanOrEqual(3)
    expect(entry.presets[0].params).toEqual({})
    expect(definition.controls.length).toBeGreaterThan(0)
    expect(Object.keys(definition.rules ?? {})).toEqual(Object.keys(definition.text.rules ?? {}))
    const reserved = [
      ...COMMON_NAMES.filter((name) => name !== 'seed'),
      'id',
      'style',
      'title',
      'hidden',
      'slot',
      'dir',
      'key',
      'ref',
      'figure',
      'children',
    ]
    expect(Object.keys(entry.params).filter((name) => reserved.includes(name))).toEqual([])
    expect(existsSync(`test/figures/${id}.browser.tsx`)).toBe(true)
  })

  test('has a tour of four to seven short stops, with a task', async () => {
    const stops = Object.entries(definition.tour)
    expect(entry.tour.map((stop) => stop.id)).toEqual(Object.keys(definition.text.tour))
    expect(stops.length).toBeGreaterThanOrEqual(4)
    expect(stops.length).toBeLessThanOrEqual(7)
    expect(stops.some(([, stop]) => stop.isDone)).toBe(true)
    const translated = await Promise.all(Object.values(definition.translations).map((load) => load()))
    for (const [name, { isDone, preset, controls = [] }] of stops) {
      expect(Boolean(definition.text.tour[name].task), `${name} words its task`).toBe(Boolean(isDone))
      expect(Object.keys(definition.presets)).toContain(preset ?? entry.presets[0].id)
      expect(controls.length, `controls at ${name}`).toBeLessThanOrEqual(2)
      for (const { text } of [definition, ...translated])
        expect.soft(text.tour[name].text.split(/\s+/).length, text.tour[name].text).toBeLessThanOrEqual(40)
    }
  })

  test('computes plain JSON in Node, from valid defaults and presets', async () => {
    const defaults = Object.fromEntries(Object.entries(entry.params).map(([name, spec]) => [name, spec.default]))
    for (const [index, preset] of entry.presets.entries()) {
      const params = { ...defaults, ...preset.params }
      const shown = definition.controls.filter((name) => definition.relevant?.[name]?.(params) ?? true)
      expect(shown.length, 'controls shown at first').toBeLessThanOrEqual(4)
      const values = await compute(id, params)
      expect(Object.keys(values)).toEqual(entry.values)
      expect(
        JSON.stringify(values, (_, value) => (value === undefined || value !== value ? 'unsound' : value)),
      ).not.toMatch('unsound')
      if (index === 1) expect(await compute(id, { preset: preset.id })).toEqual(values)
    }
  })

  test('poses exercises that can be answered, with other numbers for other seeds', async () => {
    expect(entry.exercises.map((one) => one.id)).toEqual(Object.keys(definition.text.exercises))
    for (const { id: exercise, ask } of entry.exercises) {
      const named = [...ask, ...definition.exercises[exercise].given.filter((name) => !definition.params[name])]
      expect(named.filter((name) => !definition.text.valueLabels[name])).toEqual([])
      const posed = Array.from({ length: 40 }, (_, seed) => setupFromProps(definition, { exercise, seed }))
      expect(posed.flatMap(({ problems }) => problems)).toEqual([])
      expect(new Set(posed.map(({ params }) => JSON.stringify(params))).size).toBeGreaterThan(3)
      for (const seed of [1, 2, 3]) {
        const values = await compute(id, { exercise, seed })
        for (const name of ask) {
          expect(shapeOf(values[name]), name).toBeDefined()
          if (typeof values[name] === 'string')
            expect(definition.text.choices?.[name], name).toHaveProperty([values[name]])
        }
      }
    }
  })
})

test('compute names an unknown figure and suggests the right one', async () => {
  await expect(compute('frustrum-clip')).rejects.toThrow(
    'There is no figure “frustrum-clip”. Did you mean “frustum-clip”?',
  )
})
