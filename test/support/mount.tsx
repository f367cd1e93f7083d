import { fireEvent, render, within } from '@testing-library/react'
import { createRef } from 'react'
import { commands, userEvent } from 'vitest/browser'
import { operateTo } from './operateControl.ts'
import { hideGuides, readPixels } from './pixels.ts'

/** A real mouse drag that starts on an element's centre. */
export async function dragBy(element, right, down) {
  element.scrollIntoView({ block: 'nearest' })
  const { x, y, width, height } = element.getBoundingClientRect()
  await commands.drag([x + width / 2, y + height / 2], [right, down])
}

/**
 * Renders a figure and waits for its picture. Every action on the result waits for it again. Details is open, so that
 * tests can read the numbers, unless the first props name `panels`.
 */
export async function mount(Figure, props = {}, width = 800) {
  const ref = createRef()
  const element = (all) => (
    <div style={{ width }}>
      <Figure ref={ref} {...('panels' in props ? {} : { panels: true })} {...all} />
    </div>
  )
  const rendered = render(element(props))
  const root = rendered.container.querySelector('.gfx-figure')
  const heightBeforeLoading = root.offsetHeight
  const settling =
    (act) =>
    async (...args) => {
      await act(...args)
      await ref.current.settled()
    }
  const named = (selector, name) => {
    const found = [...root.querySelectorAll(selector)].find((one) => (one.ariaLabel ?? one.textContent).trim() === name)
    if (!found) throw new Error(`No ${selector} is named “${name}”.`)
    return found
  }
  const grip = (name) => named('.gfx-grip', name)
  const canvasAt = (which) =>
    which === undefined ? root.querySelector('[data-main] canvas') : root.querySelectorAll('canvas')[which]

  const figure = {
    ...within(root),
    ...{ root, ref, heightBeforeLoading, grip, unmount: rendered.unmount },
    get params() {
      return ref.current.params
    },
    get values() {
      return ref.current.values
    },
    get alert() {
      return root.querySelector('[role="alert"]')?.textContent
    },
    set: settling((params) => ref.current.set(params)),
    resize: settling(async (next) => {
      root.parentElement.style.width = `${next}px`
      // Resize observers report just after the first frame's callbacks.
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame)
    }),
    rerender: settling((next) => rendered.rerender(element(next))),
    /** Drags the handle with this name by CSS pixels, with a real mouse. */
    drag: settling((name, right, down) => dragBy(grip(name), right, down)),
    /** Drags the handle with this name to a point of the main viewport's scene, with a real mouse. */
    dragTo: settling((name, point) => {
      const pixels = readPixels(canvasAt())
      const [x, y] = pixels.pixelOf(point)
      const canvas = canvasAt().getBoundingClientRect()
      const from = grip(name).getBoundingClientRect()
      const right = canvas.left + ((x + 0.5) / pixels.width) * canvas.width - (from.left + from.width / 2)
      const down = canvas.bottom - ((y + 0.5) / pixels.height) * canvas.height - (from.top + from.height / 2)
      return dragBy(grip(name), right, down)
    }),
    /** Focuses a handle and types real keys, such as `{ArrowLeft}`. */
    press: settling((name, keys) => (grip(name).focus(), userEvent.keyboard(keys))),
    /** Clicks the button, or the line of the GL listing, with this text. */
    click: settling((name) => fireEvent.click(named('button, label', name))),
    /** Picks the option with this text, from the presets, the steps or any other list. */
    choose: settling((name) => {
      const { parentElement, value } = named('option', name)
      fireEvent.change(parentElement, { target: { value } })
    }),
    /** Gives a param this value through its control, which must be in view. */
    operate: settling((name, value) => operateTo(root, name, value)),
    /** Moves the timeline's slider. */
    scrub: settling((value) => fireEvent.change(root.querySelector('.gfx-timeline input'), { target: { value } })),
    goTo: settling((stop) => (ref.current.stop = stop)),
    /** Opens the menu and clicks one of its actions. */
    async act(name) {
      await figure.click('More actions')
      await figure.click(name)
    },
    /** The main viewport's pixels, or those of the nth canvas, without its lines and arrows. */
    async pixels(which) {
      await settling(hideGuides)(canvasAt(which))
      return readPixels(canvasAt(which))
    },
    /** The pixel history as the reader sees it: a record per pass. */
    async history() {
      await figure.click('Pixel')
      const records = [...root.querySelectorAll('[data-tab="pixel"] .gfx-section')].map((record) => {
        const [pass, color, depth, stencil] = [...record.querySelectorAll('.gfx-heading, .gfx-value')].map(
          (cell) => cell.textContent,
        )
        return {
          pass: pass.replace('After pass: ', ''),
          color: color.split(', ').map(Number),
          depth: Number(depth),
          stencil: Number(stencil),
        }
      })
      await figure.click('Numbers')
      return records
    },
  }
  await ref.current.settled()
  return figure
}
