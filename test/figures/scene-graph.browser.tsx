import { describe, expect, test } from 'vitest'
import { SceneGraph } from '../../src'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

describe('scene-graph', () => {
  test('each link is drawn between the model’s joints, once the traversal has come to it', async () => {
    const figure = await mount(SceneGraph, { lengths: [2, 1], angles: [30, 60], theme: 'light', panels: undefined })
    async function warmthOf(link) {
      const [from, to] = figure.values.joints.slice(link)
      const image = await figure.pixels()
      const [red, , blue] = image.at(...image.pixelOf([(from[0] + to[0]) / 2, (from[1] + to[1]) / 2, 0]))
      return red - blue
    }
    expect(await warmthOf(0), 'orange').toBeGreaterThan(100)
    expect(await warmthOf(1), 'blue').toBeLessThan(-100)
    await figure.scrub(2)
    expect(await warmthOf(0)).toBeGreaterThan(100)
    expect(await warmthOf(1), 'a ghost').toBeGreaterThan(-60)
    await figure.click('Finger 2Finger 2')
    expect(figure.params.traversal).toBe(6)
  })

  test('the hand follows a drag with its elbow on the same side, and a link turns by keyboard', async () => {
    const figure = await mount(SceneGraph, { angles: [20, 60], panels: undefined })
    await figure.dragTo('Hand', [2.2, 1, 0])
    expectClose(figure.values.tip, [2.2, 1], 0.05)
    expect(figure.values.jointAngles[1]).toBeGreaterThan(0)
    await figure.press('Hand', '{ArrowUp>3/}')
    expect(figure.values.tip[1]).toBeGreaterThan(1.1)
    const [shoulder, elbow] = figure.values.jointAngles
    await figure.press('Link 1', '{ArrowUp>3/}')
    expect(figure.params.target).toBeNull()
    expect(figure.params.angles[0]).toBeGreaterThan(shoulder + 3)
    expectClose(figure.params.angles[1], elbow, 0.1)
  })
})
