import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { TransformStack } from '../../src'
import { mount } from '../support/mount.tsx'

describe('transform-stack', () => {
  test('the list is reordered, typed into, added to and dragged', async () => {
    const figure = await mount(TransformStack)
    await figure.click('Move transform 2 earlier')
    expect(figure.values.matrix.map((row) => row[2])).toEqual([6, 2, 1])

    const field = figure.getByRole('textbox', { name: 'Transform 2' })
    await userEvent.fill(field, 'scale two')
    await userEvent.keyboard('{Enter}')
    expect(figure.alert).toContain('“scale two”')
    expect(field.value).toBe('scale two')
    await userEvent.fill(field, 'scale 2 0')
    await userEvent.keyboard('{Enter}')
    await figure.ref.current.settled()
    expect(figure.root.textContent).toContain('there is no inverse')

    await figure.click('Remove transform 2')
    await figure.click('Add a transform')
    await figure.click('+ Rotate')
    expect(figure.params.transforms).toBe('translate 3 1; rotate 30 about z at 0 0')
    await figure.drag('Handle of transform 2', 40, 0)
    expect(figure.params.transforms).toMatch(/^translate 3 1; rotate 30 about z at 0\.\d 0$/)
    await figure.press('Handle of transform 1', '{ArrowUp}')
    expect(figure.values.matrices[0][1][2]).toBeGreaterThan(1)
  })

  test('in 3D, the model is drawn where the matrix takes it', async () => {
    const figure = await mount(
      TransformStack,
      { dimensions: 3, model: 'sphere', transforms: 'translate 4 0 0; rotate 90' },
      500,
    )
    const image = await figure.pixels()
    const redness = (point) =>
      image.at(...image.pixelOf(point)).reduce((sum, value, channel) => sum + value * (1 - channel), 0)
    expect(redness([0, 4, 0])).toBeGreaterThan(60)
    expect(redness([4, 0, 0])).toBeLessThan(0)
  })
})
