import { afterEach, describe, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { ShadowMapDemo, StencilMirror } from '../../src'
import { compute } from '../../src/catalog'
import { mount } from '../support/mount.tsx'

const PLAIN = { panels: undefined, model: 'cube' }
const wordsOf = ({ root }) => root.querySelector('.gfx-stop').textContent
const controlsOf = ({ root }) =>
  [...root.querySelectorAll('.gfx-controls [data-param]')].map((one) => one.dataset.param)
const stateOf = ({ ref }) => new URL(ref.current.embedCode('link')).searchParams.get('gfx')

describe('a figure’s own tour', () => {
  test('starts on request, counts from 1, and gives the reader’s state back at its end', async () => {
    const onStop = vi.fn()
    const figure = await mount(ShadowMapDemo, { ...PLAIN, onStop })
    const { current } = figure.ref
    await figure.operate('bias', 0.05)
    expect([current.stop, current.previous()]).toEqual([0, false])
    await figure.click('Show me')
    expect([current.stop, figure.params.bias, figure.params.model]).toEqual([1, 0.002, 'cube'])
    expect([current.previous(), current.next(), current.previous()]).toEqual([false, true, true])
    await figure.goTo(7)
    expect([current.next(), current.stop]).toEqual([false, 7])
    await figure.click('Leave the tour')
    expect(figure.params.bias).toBe(0.05)
    expect(onStop.mock.calls.flat()).toEqual([1, 2, 1, 7, 0])
  })

  test('has no button when it is switched off, or in an exercise', async () => {
    const figure = await mount(ShadowMapDemo, { ...PLAIN, tour: false })
    expect(figure.queryByText('Show me')).toBeNull()
    await figure.rerender({ ...PLAIN, exercise: 'shadow-test' })
    expect([figure.queryByText('Show me'), figure.ref.current.next()]).toEqual([null, false])
  })

  test('travels in a link, with what the reader has changed at the stop', async () => {
    const figure = await mount(ShadowMapDemo, { ...PLAIN, tour: true })
    await figure.goTo(4)
    await figure.operate('bias', 0.001)
    const opened = await mount(ShadowMapDemo, { ...PLAIN, state: stateOf(figure) })
    expect([opened.ref.current.stop, opened.params, wordsOf(opened)]).toEqual([4, figure.params, wordsOf(figure)])
  })

  test('a task stays ticked at its stop, starts afresh on return, and never blocks the way', async () => {
    const figure = await mount(StencilMirror, { ...PLAIN, tour: true })
    const isTicked = () => 'done' in figure.root.querySelector('.gfx-task').dataset
    await figure.goTo(5)
    await figure.operate('flipWinding', true)
    await figure.operate('flipWinding', false)
    expect(isTicked()).toBe(true)
    await figure.goTo(6)
    expect([isTicked(), figure.ref.current.next()]).toEqual([false, true])
    await figure.goTo(5)
    expect(isTicked()).toBe(false)
  })

  test('a screen reader hears each stop once, and nothing else with it', async () => {
    const figure = await mount(ShadowMapDemo, { ...PLAIN, tour: true })
    const heard = []
    const observer = new MutationObserver((records) =>
      heard.push(
        ...records.flatMap(({ addedNodes, type, target }) => (type === 'childList' ? [...addedNodes] : [target])),
      ),
    )
    for (const region of figure.root.querySelectorAll('[aria-live], [role="status"]'))
      observer.observe(region, { childList: true, characterData: true, subtree: true })
    await figure.goTo(4)
    await new Promise((resolve) => setTimeout(resolve, 1500))
    observer.disconnect()
    expect(heard.map((node) => node.textContent).filter(Boolean)).toEqual([wordsOf(figure)])
  })
})

describe('a lecturer’s tour', () => {
  const tour = [
    { title: 'Ours', text: '<img src=x> **as typed**' },
    { preset: 'acne', params: { mapSize: 64 }, controls: ['filterSize'] },
    { step: 1 },
  ]

  test('builds on the props, and its words stay text', async () => {
    const figure = await mount(ShadowMapDemo, { ...PLAIN, coneAngle: 50, tour })
    expect(wordsOf(figure)).toBe('Ours<img src=x> **as typed**')
    expect(controlsOf(figure)).toEqual(['bias', 'mapSize', 'closeUp'])
    await figure.goTo(2)
    expect(figure.params).toMatchObject({ bias: 0, mapSize: 64, coneAngle: 50 })
    expect(controlsOf(figure)).toEqual(['filterSize'])
    await figure.goTo(3)
    expect([figure.params.bias, (await figure.pixels()).passes.at(-1).id]).toEqual([0.002, 'depth'])
  })

  test('keeps its stop when the page renders an equal list again', async () => {
    const figure = await mount(ShadowMapDemo, { ...PLAIN, tour })
    await figure.goTo(2)
    await figure.rerender({ ...PLAIN, tour: structuredClone(tour) })
    expect(figure.ref.current.stop).toBe(2)
  })

  test.each([
    [[{}, { title: 'Two', preset: 'acnee' }], /[Ss]top 2 \(“Two”\).*“acnee”.*“acne”/],
    [[{ params: { bias: 'lots' } }], /[Ss]top 1.*bias.*“lots”/],
    [[{ bias: 0 }], /[Ss]top 1.*“bias”.*"params"/],
    [[{}, {}, { step: 9 }], /[Ss]top 3.*step/],
    [[{}, 7], /[Ss]top 2/],
    ['[{"title": "One"', /tour.*JSON/],
    [[], /tour/],
  ])('%j gets a message, and the figure still draws', async (bad, message) => {
    const figure = await mount(ShadowMapDemo, { ...PLAIN, tour: bad })
    expect(figure.alert).toMatch(message)
    expect(figure.root.dataset.state).toBe('ready')
  })
})

describe('a glide', () => {
  afterEach(() => commands.allowMotion(false))

  /** Every state that is shown until the figure settles. */
  async function watch(figure, act) {
    const { current } = figure.ref
    const frames = []
    let isSettled = false
    act()
    void current.settled().then(() => (isSettled = true))
    while (!isSettled) {
      await new Promise(requestAnimationFrame)
      frames.push({ params: current.params, values: current.values, x: figure.grip('Probe P').offsetLeft })
    }
    return frames
  }

  test('passes through true values in order, and tells of the change once', async () => {
    await commands.allowMotion(true)
    const onChange = vi.fn()
    const figure = await mount(ShadowMapDemo, { ...PLAIN, onChange, tour: [{}, { params: { bias: 0.01 } }] }, 400)
    const frames = await watch(figure, figure.ref.current.next)
    const biases = frames.map(({ params }) => params.bias)
    expect(biases).toEqual(biases.toSorted((a, b) => a - b))
    expect(biases.at(-1)).toBe(0.01)
    const between = frames.filter(({ params }) => params.bias > 0.002 && params.bias < 0.01)
    expect(between.length).toBeGreaterThan(0)
    for (const { params, values } of between) expect(values).toEqual(await compute('shadow-map-demo', params))
    expect(onChange.mock.calls.map(([{ bias }]) => bias)).toEqual([0.01])
  })

  test('moves the camera to a preset’s, while `set` is instant', async () => {
    await commands.allowMotion(true)
    const figure = await mount(ShadowMapDemo, { ...PLAIN, tour: true }, 400)
    await figure.goTo(5)
    const frames = await watch(figure, figure.ref.current.next)
    expect(new Set(frames.map(({ x }) => x)).size).toBeGreaterThan(2)
    figure.ref.current.set({ preset: 'peter-panning' })
    expect(figure.params.bias).toBe(0.11)
  })

  test('ends where the reader takes over', async () => {
    await commands.allowMotion(true)
    const figure = await mount(ShadowMapDemo, { ...PLAIN, tour: [{}, { params: { bias: 0.1, coneAngle: 40 } }] }, 400)
    figure.ref.current.next()
    await figure.operate('bias', 0.03)
    expect(figure.params).toMatchObject({ bias: 0.03, coneAngle: 40 })
  })

  test('is instant for a reader who asks for less motion', async () => {
    const figure = await mount(ShadowMapDemo, { ...PLAIN, tour: [{}, { params: { bias: 0.1 } }] }, 400)
    figure.ref.current.next()
    expect(figure.params.bias).toBe(0.1)
  })
})
