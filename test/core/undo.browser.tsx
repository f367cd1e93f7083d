import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { ShadowMapDemo } from '../../src'
import { mount } from '../support/mount.tsx'

const UNDO = '{Control>}z{/Control}'
const REDO = '{Control>}{Shift>}z{/Shift}{/Control}'

test('each drag is one change, which the keys undo and redo', async () => {
  const figure = await mount(ShadowMapDemo)
  const places = [figure.params.lightPosition]
  for (const right of [30, 20]) {
    await figure.drag('Light', right, 10)
    places.push(figure.params.lightPosition)
  }
  expect(new Set(places.map(String)).size).toBe(3)
  for (const [keys, place] of [
    [UNDO, 1],
    [UNDO, 0],
    [UNDO, 0],
    [REDO, 1],
    ['{Control>}y{/Control}', 2],
  ]) {
    await figure.press('Light', keys)
    expect(figure.params.lightPosition).toEqual(places[place])
  }
})

test('the menu undoes a preset and a reset, and a new change leaves nothing to redo', async () => {
  const changes = []
  const figure = await mount(ShadowMapDemo, { onChange: ({ bias }) => changes.push(bias) })
  await figure.choose('Acne')
  await figure.act('Reset')
  await figure.act('Undo')
  await figure.act('Undo')
  await figure.act('Redo')
  expect(changes).toEqual([0, 0.002, 0, 0.002, 0])
  await figure.press('Light', '{ArrowLeft}')
  await figure.click('More actions')
  expect([figure.queryByText('Undo'), figure.queryByText('Redo')].map(Boolean)).toEqual([true, false])
})

test('undo never takes back what the page has set, and leaves a text field its own keys', async () => {
  const figure = await mount(ShadowMapDemo)
  await figure.drag('Light', 30, 10)
  const dragged = figure.params.lightPosition
  figure.root.querySelector('input[type="text"]').focus()
  await userEvent.keyboard(UNDO)
  expect(figure.params.lightPosition).toEqual(dragged)
  await figure.set({ bias: 0.05 })
  await figure.press('Light', UNDO)
  expect(figure.params).toMatchObject({ bias: 0.05, lightPosition: dragged })
})
