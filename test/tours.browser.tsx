// Walks every tour on a phone, as a student would. Its tasks and claims are in test/tours/<figure-id>.ts.
import { describe, expect, test } from 'vitest'
import * as library from '../src'
import { componentName } from '../src/core/define/defineFigure'
import { definitions } from '../src/figures/list'
import { layoutFaults, unsoundValues } from './support/faults.ts'
import { croppedHandles, isPictureInSight, touchFaults } from './support/fit.ts'
import { hasContent, pictureSignature } from './support/inspect.ts'
import { mount } from './support/mount.tsx'

const PHONE = 358
const walks = import.meta.glob('./tours/*.ts', { eager: true, import: 'stops' })

describe.each(definitions.map((definition) => [definition.id, definition]))('%s', (id, { tour, text }) => {
  test('its tour is true, and each task can be done', async () => {
    const walk = walks[`./tours/${id}.ts`]
    expect(Object.keys(walk), 'a claim for each stop').toEqual(Object.keys(tour))
    const figure = await mount(library[componentName(id)], { theme: 'light', panels: undefined, tour: true }, PHONE)
    const { root } = figure
    const isTicked = () => root.querySelector('.gfx-task[data-done]') !== null
    const seen = new Set()

    for (const [name, stop] of Object.entries(tour)) {
      expect(root.dataset.state, `${name}: ${figure.alert}`).toBe('ready')
      expect(figure.alert, name).toBeUndefined()
      expect(root.querySelector('.gfx-stop-title').textContent).toBe(text.tour[name].title)
      expect.soft(figure.params, `${name} is valid`).toMatchObject(stop.params ?? {})
      expect.soft(unsoundValues(figure.values), name).toEqual([])
      expect.soft(hasContent(root) && isPictureInSight(root), `${name} shows a picture`).toBe(true)
      expect.soft([...layoutFaults(root), ...touchFaults(root), ...croppedHandles(root)], name).toEqual([])
      expect.soft(root.offsetHeight, `height at ${name}`).toBeLessThanOrEqual(664)
      expect.soft(Boolean(root.querySelector('.gfx-ring')), `${name} points`).toBe(Boolean(stop.pointsAt))
      seen.add(pictureSignature(root))

      const { assertionCalls } = expect.getState()
      await walk[name].holds(figure)
      expect(expect.getState().assertionCalls, `the claim of ${name} asserts something`).toBeGreaterThan(assertionCalls)
      if (stop.isDone) {
        expect.soft(isTicked(), `${name} is ticked beforehand`).toBe(false)
        await walk[name].task(figure)
        expect.soft(isTicked(), `${name} is ticked afterwards`).toBe(true)
      }
      await figure.click(root.querySelector('.gfx-go').ariaLabel)
    }
    expect.soft(seen.size, 'stops that look different').toBe(Object.keys(tour).length)
    expect(figure.ref.current.stop, 'the last button ends the tour').toBe(0)
  })
})
