import { fireEvent, render, waitFor } from '@testing-library/react'
import { createRef, StrictMode } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { expect, test, vi } from 'vitest'
import { commands, userEvent } from 'vitest/browser'
import { FigureProvider, FrustumClip, ShadowMapDemo, StencilMirror, TextureFilter } from '../../src'
import { sharedRenderer } from '../../src/stage/gl/sharedContext'
import { expectClose } from '../support/close.ts'
import { hasContent, pictureSignature } from '../support/inspect.ts'
import { mount } from '../support/mount.tsx'
import { readPixels } from '../support/pixels.ts'

const SMALL = { model: 'cube', mapSize: 64 }

test('props set the start, the reader changes it, and a prop that changes wins again', async () => {
  const onChange = vi.fn()
  const onValues = vi.fn()
  const props = { ...SMALL, preset: 'acne', onChange, onValues }
  const figure = await mount(ShadowMapDemo, { ...props, bias: 0.01 }, 400)
  expect(figure.params).toMatchObject({ bias: 0.01, mapSize: 64, probe: [1.06, 0, 1.4] })
  await figure.click('Settings')
  await figure.click('PCF 3×3')
  fireEvent.change(figure.getByRole('slider', { name: 'Bias' }), { target: { value: 0.05 } })
  await figure.rerender({ ...props, bias: 0.01 })
  expect(figure.params).toMatchObject({ bias: 0.05, filterSize: 3 })
  expect(onChange).toHaveBeenLastCalledWith(figure.params)
  expect(onValues).toHaveBeenLastCalledWith(figure.values)
  await figure.rerender({ ...props, bias: 0.02 })
  expect(figure.params).toMatchObject({ bias: 0.02, filterSize: 3 })
  await figure.act('Reset')
  expect(figure.params).toMatchObject({ bias: 0.02, filterSize: 1 })
})

test('a bad prop shows its message, and the figure draws with the default', async () => {
  const onError = vi.fn()
  const figure = await mount(ShadowMapDemo, { ...SMALL, bias: 'lots', caption: '<b>mine</b>', onError }, 400)
  expect(figure.alert).toBe('bias is “lots”, but must be a number from −1 to 1.')
  expect(onError.mock.calls.map(([error]) => error.message)).toEqual([figure.alert])
  expect([figure.params.bias, figure.root.dataset.state, hasContent(figure.root)]).toEqual([0.002, 'ready', true])
  expect(figure.root.querySelector('.gfx-caption').textContent).toBe('<b>mine</b>')
  await figure.rerender({ ...SMALL, bias: 0.1 })
  expect(figure.alert).toBeUndefined()
})

test('controls and panels reduce a figure to one slider, or to its picture', async () => {
  const figure = await mount(ShadowMapDemo, { ...SMALL, controls: ['bias'], panels: [] }, 400)
  const shown = () =>
    [...figure.root.querySelectorAll('.gfx-frame > :not(.gfx-middle, .gfx-foot), :is(.gfx-middle, .gfx-foot) > *')]
      .filter((child) => child.checkVisibility())
      .map((child) => child.className)
  expect([...figure.root.querySelectorAll('[data-param]')].map(({ dataset }) => dataset.param)).toEqual(['bias'])
  expect(shown()).toEqual(['gfx-body', 'gfx-talk'])
  await figure.rerender({ ...SMALL, panels: false })
  expect(shown()).toEqual(['gfx-body'])
})

test('an error in one figure leaves the others working', async () => {
  const Broken = () => {
    throw new Error('no such mesh')
  }
  vi.stubGlobal('reportError', () => {})
  const sound = await mount(ShadowMapDemo, SMALL, 400)
  const broken = await mount(StencilMirror, { children: <Broken /> }, 400)
  expect([broken.root.dataset.state, broken.alert]).toEqual(['error', expect.stringMatching('no such mesh')])
  const before = pictureSignature(sound.root)
  broken.unmount()
  await sound.set({ bias: 0.3 })
  expect(pictureSignature(sound.root)).not.toBe(before)
  console.error.mockClear()
  vi.unstubAllGlobals()
})

test('a figure far down the page waits, until settled() asks for it', async () => {
  const ref = createRef()
  const { container } = render(<ShadowMapDemo ref={ref} {...SMALL} style={{ marginTop: 9000, width: 400 }} />)
  const root = container.firstChild
  await new Promise((resolve) => setTimeout(resolve, 200))
  expect([root.dataset.state, root.querySelector('canvas')]).toEqual(['idle', null])
  expect(root.querySelector('.gfx-poster-notes').textContent).toBe('Still picture of the default state')
  const picture = await createImageBitmap(await ref.current.snapshot())
  expect([root.dataset.state, picture.width]).toEqual(['ready', root.querySelector('canvas').width])
  expect(hasContent(root)).toBe(true)
})

test.each([true, false])(
  'a lost context recovers with the reader’s state (restored by the browser: %s)',
  async (restores) => {
    const figure = await mount(ShadowMapDemo, SMALL, 400)
    await figure.set({ bias: 0.2 })
    const expected = pictureSignature(figure.root)
    await figure.set({ bias: 0 })
    vi.spyOn(console, 'log').mockImplementation(() => {})
    const { domElement } = sharedRenderer()
    const extension = sharedRenderer().getContext().getExtension('WEBGL_lose_context')
    if (restores)
      domElement.addEventListener('webglcontextlost', () => setTimeout(() => extension.restoreContext()), {
        once: true,
      })
    extension.loseContext()
    await figure.set({ bias: 0.2 })
    expect(pictureSignature(figure.root)).toBe(expected)
    expect(sharedRenderer().domElement === domElement).toBe(restores)
  },
)

test('the theme and the CSS properties reach the GPU', async () => {
  const Themed = (props) => (
    <FigureProvider theme="dark">
      <ShadowMapDemo {...SMALL} {...props} />
    </FigureProvider>
  )
  const figure = await mount(Themed, {}, 400)
  const corner = () => readPixels(figure.root.querySelector('canvas')).at(2, 2)
  expect(corner()).toEqual([0x1a, 0x1f, 0x2b])
  figure.root.style.setProperty('--gfx-stage', 'rgb(10 200 30)')
  await waitFor(() => expect(corner()).toEqual([10, 200, 30]))
})

test('the keyboard turns the view, and a changed value is announced once the reader pauses', async () => {
  const figure = await mount(ShadowMapDemo, SMALL, 400)
  const spoken = figure.root.querySelector('.gfx-spoken[aria-live]')
  const before = pictureSignature(figure.root)
  figure.getByRole('application').focus()
  await userEvent.keyboard('{ArrowLeft}+')
  await figure.ref.current.settled()
  expect(pictureSignature(figure.root)).not.toBe(before)
  expect(spoken.textContent).toBe('')
  await figure.press('Probe P', '{Shift>}{ArrowDown}{/Shift}')
  await waitFor(() =>
    expect(spoken.textContent).toMatch(`Depth of P, p/q ${figure.values.fragmentDepth.toFixed(2).slice(0, 3)}`),
  )
})

test('a drag that draws slowly takes half the pixels, until it ends', async () => {
  const figure = await mount(ShadowMapDemo, SMALL, 860)
  const canvas = figure.root.querySelector('[data-main] canvas')
  const grip = figure.grip('Light')
  const { x, y } = grip.getBoundingClientRect()
  const share = async (type, right) => {
    fireEvent[type](grip, { clientX: x + right, clientY: y })
    await figure.ref.current.settled()
    return (canvas.width * canvas.height) / (canvas.clientWidth * canvas.clientHeight)
  }
  // Each reading of the clock is 15 ms after the last, so drawing both pictures is slow on any machine.
  let now = performance.now()
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 15))
  const shares = [await share('pointerDown', 0), await share('pointerMove', 10), await share('pointerMove', 20)]
  expectClose([...shares, await share('pointerUp', 20)], [1, 1, 0.5, 1], 0.01)
})

test('a change that resizes a picture has settled only at the new size', async () => {
  const figure = await mount(TextureFilter, {}, 420)
  await figure.set({ preset: 'tiling' })
  const canvas = figure.root.querySelector('[data-main] canvas')
  expect(canvas.width).toBe(canvas.clientWidth)
})

test('server-rendered markup hydrates under StrictMode with no warning and no shift', async () => {
  const ref = createRef()
  const page = (
    <StrictMode>
      <FrustumClip ref={ref} />
    </StrictMode>
  )
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = await commands.renderOnServer()
  const height = container.offsetHeight
  const onRecoverableError = vi.fn()
  const root = hydrateRoot(container, page, { onRecoverableError })
  await waitFor(() => expect(ref.current).not.toBeNull())
  await ref.current.settled()
  expect([container.offsetHeight, hasContent(container), onRecoverableError.mock.calls]).toEqual([height, true, []])
  root.unmount()
  container.remove()
})

test('Details is closed unless the author asks for the readouts, and its tabs work by keyboard', async () => {
  const figure = await mount(ShadowMapDemo, { ...SMALL, panels: undefined })
  const tabs = () =>
    figure.queryAllByRole('tab').map((tab) => tab.textContent + (tab.ariaSelected === 'true' ? '*' : ''))
  expect([tabs(), figure.root.querySelector('.gfx-aside')]).toEqual([[], null])
  await figure.click('Details')
  figure.getByRole('tab', { name: 'Numbers' }).focus()
  await userEvent.keyboard('{ArrowRight}')
  expect(tabs()).toEqual(['Numbers', 'Settings*', 'Code', 'Pixel'])
  const controls = [...figure.root.querySelectorAll('[data-param]')].map(({ dataset }) => dataset.param)
  expect(controls.sort(), 'every control, once').toEqual(Object.keys(figure.params).sort())
  await figure.act('Reset')
  expect(tabs()).toContain('Settings*')
  await figure.click('Details')

  await figure.rerender({ ...SMALL, panels: ['readouts'], controls: ['floor'] })
  expect(tabs()).toEqual(['Numbers*'])
  await figure.rerender({ ...SMALL, panels: true })
  expect(figure.ref.current.embedCode('jsx')).toMatch('panels={true}')
})

test('an alert that takes room from the picture has settled only at the new size', async () => {
  const figure = await mount(ShadowMapDemo, { ...SMALL, panels: undefined })
  const canvas = figure.root.querySelector('[data-main] canvas')
  const before = canvas.height
  await figure.rerender({ ...SMALL, loading: 'soon' })
  expect([canvas.height < before, canvas.height]).toEqual([true, canvas.clientHeight])
})
