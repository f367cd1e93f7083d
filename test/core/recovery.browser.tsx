import { expect, test } from 'vitest'
import { Subdivision } from '../../src'
import { mount } from '../support/mount.tsx'

test('a figure whose model refuses its first params draws once they are corrected', async () => {
  const figure = await mount(Subdivision, { model: 'teapot', levels: 6, panels: undefined })
  expect(figure.root.dataset.state).toBe('error')
  await figure.operate('levels', 0)
  expect([figure.root.dataset.state, figure.alert]).toEqual(['ready', undefined])
})
