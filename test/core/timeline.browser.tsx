import { act, fireEvent } from '@testing-library/react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { Curves, RayTree } from '../../src'
import { mount } from '../support/mount.tsx'

const takeTheClock = () =>
  vi.useFakeTimers({
    toFake: ['performance', 'requestAnimationFrame', 'cancelAnimationFrame', 'setTimeout', 'clearTimeout'],
  })
const wait = (milliseconds) => act(() => vi.advanceTimersByTimeAsync(milliseconds))
const press = (figure, name) => fireEvent.click(figure.getByRole('button', { name }))

afterEach(() => vi.useRealTimers())

describe('the timeline', () => {
  test('plays only when asked, in real time, and stops at the end', async () => {
    const figure = await mount(Curves, { t: 0.2, panels: undefined })
    takeTheClock()
    await wait(1000)
    expect(figure.params.t).toBe(0.2)
    press(figure, 'Play')
    await wait(1008)
    expect(figure.params.t, 'a quarter of four seconds later').toBe(0.45)
    await wait(3000)
    expect(figure.params.t).toBe(1)
    press(figure, 'Play')
    await wait(400)
    expect(figure.params.t, 'from the start again').toBe(0.1)
  })

  test('a step or a scrub pauses it, and a whole play is undone at once', async () => {
    const figure = await mount(Curves, { t: 0.2, panels: undefined })
    takeTheClock()
    press(figure, 'Play')
    await wait(400)
    press(figure, 'Forward')
    await wait(400)
    expect(figure.params.t).toBe(0.35)
    vi.useRealTimers()
    await figure.scrub(0.8)
    expect(figure.params.t).toBe(0.8)
    await figure.act('Undo')
    expect(figure.params.t).toBe(0.2)
  })

  test.each([
    [Curves, { t: 0 }],
    [RayTree, { panels: undefined }],
  ])('playing stops off the screen', async (Figure, props) => {
    const figure = await mount(Figure, props)
    const [play] = figure.getAllByRole('button', { name: 'Play' })
    fireEvent.click(play)
    // Still near enough to the screen to be drawn.
    figure.root.style.marginTop = `${innerHeight + 50}px`
    expect(play.ariaLabel).toBe('Pause')
    for (let frame = 0; frame < 3; frame++) await act(() => new Promise(requestAnimationFrame))
    expect(play.ariaLabel).toBe('Play')
  })

  test('an exercise has none', async () =>
    expect((await mount(Curves, { exercise: 'de-casteljau' })).root.querySelector('.gfx-timeline')).toBeNull())
})
