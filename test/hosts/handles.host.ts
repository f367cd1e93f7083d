import { expect, test } from 'vitest'
import { catalog } from '../../dist/catalog.js'
import { unsoundValues } from '../support/faults.ts'
import { createSite, LOADER } from './site.ts'

const { open } = await createSite()

/** Runs in the page: pulls each handle into each corner of its picture, and returns what showed there. */
async function dragToCorners(figure, preset) {
  const seen = []
  const grips = () => [...figure.shadowRoot.querySelectorAll('.gfx-grip')]
  figure.setAttribute('preset', preset)
  await figure.settled()
  for (const name of grips().map((grip) => grip.ariaLabel)) {
    for (const corner of ['left top', 'right top', 'right bottom', 'left bottom']) {
      const grip = grips().find(({ ariaLabel }) => ariaLabel === name)
      // A handle may go with its subject, as a hit does when the ray misses.
      if (!grip) continue
      const [from, picture] = [grip, grip.parentElement].map((element) => element.getBoundingClientRect())
      const send = (type, [clientX, clientY]) =>
        grip.dispatchEvent(new PointerEvent(type, { bubbles: true, composed: true, isPrimary: true, clientX, clientY }))
      const to = corner.split(' ').map((side) => picture[side])
      send('pointerdown', [from.x + from.width / 2, from.y + from.height / 2])
      send('pointermove', to)
      send('pointerup', to)
      await figure.settled()
      seen.push({
        where: `${preset}: ${name} at ${corner}`,
        state: figure.dataset.state,
        alert: figure.shadowRoot.querySelector('[role="alert"]')?.textContent,
        nonsense: figure.shadowRoot
          .querySelector('.gfx-figure')
          .innerHTML.match(/.{0,60}(NaN|undefined|Infinity)/)?.[0],
        values: figure.values,
      })
    }
  }
  return seen
}

test.each(catalog)('$id stays sound with each handle at its extremes', async ({ tag, presets }) => {
  const page = await open(`${LOADER}<${tag} style="width: 320px" loading="eager"></${tag}>`)
  await page.locator(`${tag}[data-state="ready"]`).waitFor()
  for (const { id } of presets) {
    for (const { where, values, ...shown } of await page.locator(tag).evaluate(dragToCorners, id)) {
      expect.soft(shown, where).toEqual({ state: 'ready' })
      expect.soft(unsoundValues(values), where).toEqual([])
    }
  }
})
