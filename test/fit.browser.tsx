// Conformance to the frame: every figure, in a page, on two slides and on a phone, in three languages.
import axe from 'axe-core'
import { describe, expect, test } from 'vitest'
import * as library from '../src'
import { componentName } from '../src/core/define/defineFigure'
import { definitions } from '../src/figures/list'
import { layoutFaults } from './support/faults.ts'
import {
  countNumbers,
  croppedHandles,
  croppedMarks,
  isPictureInSight,
  pictureShare,
  textsUnder,
  touchFaults,
} from './support/fit.ts'
import { proseOf } from './support/inspect.ts'
import { LIGHTER } from './support/lighter.ts'
import { mount } from './support/mount.tsx'

const SHAPES = {
  page: { width: 760 },
  slide: { width: 1280, height: 720 },
  'small slide': { width: 640, height: 360 },
  // 390 px, less a page's margins.
  phone: { width: 358 },
}
const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']
const numberCounts = []

async function axeFaults({ root }, runOnly) {
  const { violations } = await axe.run(root, { runOnly, resultTypes: ['violations'] })
  return violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 2).map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  )
}

describe.each(definitions.map((definition) => [definition.id, definition]))('%s', (id, definition) => {
  const show = (figure, shape, props) =>
    figure.rerender({ ...LIGHTER[id], theme: 'light', style: SHAPES[shape], ...props })

  function checkFirstSight({ root, heightBeforeLoading }, shape) {
    const { width, height } = SHAPES[shape]
    if (height) expect.soft([root.offsetWidth, root.offsetHeight], shape).toEqual([width, height])
    expect.soft(croppedHandles(root), `handles out of sight on a ${shape}`).toEqual([])
    expect.soft(croppedMarks(root), `marks out of sight on a ${shape}`).toEqual([])
    if (shape === 'slide') expect.soft(textsUnder(root, 20), 'text under 20 px on a slide').toEqual([])
    if (shape === 'phone') {
      expect.soft(root.offsetHeight, 'height on a phone').toBeLessThanOrEqual(664)
      expect.soft(touchFaults(root)).toEqual([])
    }
    if (shape !== 'page') return
    expect.soft(root.offsetHeight, 'height once loaded').toBe(heightBeforeLoading)
    expect.soft(root.offsetHeight, 'height in a page').toBeLessThanOrEqual(657)
    expect.soft(pictureShare(root), 'share of pictures').toBeGreaterThanOrEqual(id === 'shader-lab' ? 0.3 : 0.55)
    expect.soft(root.querySelector('.gfx-headline')?.textContent.trim(), 'a headline').toBeTruthy()
    expect.soft(root.querySelectorAll('.gfx-controls [data-param]').length, 'controls').toBeLessThanOrEqual(3)
    numberCounts.push(countNumbers(root))
  }

  function expectInSight({ root }, what) {
    expect.soft(root.dataset.state, what).toBe('ready')
    expect.soft(layoutFaults(root), what).toEqual([])
    // A question that the picture would answer covers it on purpose.
    if (!root.querySelector('[data-covered]'))
      expect.soft(isPictureInSight(root), `picture in sight: ${what}`).toBe(true)
  }

  async function checkDetails(figure, shape) {
    await show(figure, shape, { panels: true })
    for (const tab of figure.root.querySelectorAll('[role="tab"]')) {
      await figure.click(tab.textContent)
      expectInSight(figure, `${tab.textContent} on a ${shape}`)
      if (shape === 'phone') expect.soft(touchFaults(figure.root), tab.textContent).toEqual([])
      else expect.soft(await axeFaults(figure, WCAG), tab.textContent).toEqual([])
    }
    await figure.click('Numbers')
  }

  /** The picture keeps its size from one language to the next, so it is seldom drawn again. */
  async function inEachLanguage(figure, shape, what, props) {
    for (const lang of ['en', 'es', 'ca']) {
      await show(figure, shape, { ...props, lang })
      expectInSight(figure, `${what} on a ${shape} in ${lang}`)
      if (lang === 'en' && !props) checkFirstSight(figure, shape)
      const decimalPoint = lang === 'en' ? undefined : proseOf(figure.root).match(/.{0,30}\d\.\d.{0,20}/)?.[0]
      expect.soft(decimalPoint, `a decimal point in ${lang}`).toBeUndefined()
    }
  }

  test('fits', async () => {
    const props = { ...LIGHTER[id], theme: 'light', style: SHAPES.page, panels: undefined }
    const figure = await mount(library[componentName(id)], props)
    for (const shape of Object.keys(SHAPES)) await inEachLanguage(figure, shape, 'first sight')

    await checkDetails(figure, 'page')
    await show(figure, 'page', { panels: true, theme: 'dark' })
    expect.soft(await axeFaults(figure, ['color-contrast']), 'in the dark theme').toEqual([])
    await checkDetails(figure, 'phone')
    for (const shape of ['phone', 'page']) {
      await inEachLanguage(figure, shape, 'Details', { panels: true })
      await inEachLanguage(figure, shape, 'an alert', { loading: 'soon' })
      await inEachLanguage(figure, shape, 'an exercise', { exercise: Object.keys(definition.exercises)[0] })
    }
  })
})

test('on a slide, a stop with one of two pictures gives it the whole height', async () => {
  const figure = await mount(library.SceneGraph, { tour: true, panels: undefined, style: SHAPES.slide })
  const pictures = () => figure.root.querySelector('.gfx-pictures')
  expect(pictures().children).toHaveLength(1)
  expect(pictures().offsetHeight).toBeGreaterThan(0.85 * SHAPES.slide.height)
  await figure.click('Next stop')
  expect(pictures().children).toHaveLength(2)
  expect(pictures().offsetWidth).toBeGreaterThan(0.95 * SHAPES.slide.width)
})

test('the median figure opens with at most 10 numbers', () => {
  expect(numberCounts).toHaveLength(definitions.length)
  expect(numberCounts.toSorted((a, b) => a - b)[definitions.length >> 1]).toBeLessThanOrEqual(10)
})
