// Browsers draw the same pictures but not the same text, so snapshots can leave the text out.
import { commands } from 'vitest/browser'

/** How far a word may stand from where the baseline has it, in pixels. */
const TEXT_MARGIN = 5

/** Compares a specimen of the pinned fonts with its own baseline. */
export async function drawsTextLikeBaselines() {
  const specimen = document.body.appendChild(document.createElement('div'))
  specimen.style.cssText = 'position: fixed; inset: 0 auto auto 0; width: 420px; height: 44px; font-size: 14px'
  specimen.innerHTML = 'Depth <b>0.813</b> − <i>bias</i> ≤ λ, Shadow mapping<br><code>glStencilFunc(GL_EQUAL);</code>'
  await document.fonts.ready
  const problem = await commands.snapshot(
    'text',
    { x: 0, y: 0, width: 420, height: 44 },
    { asProof: !(await commands.isRecording('text')) },
  )
  specimen.remove()
  if (problem) await commands.tell("This browser's text differs from the baselines', so only pictures are compared.")
  return !problem
}

/** The boxes of a figure's pictures and of its text, from the figure's top left corner. */
export function pictureRegions(figure) {
  const origin = figure.getBoundingClientRect()
  const boxes = (selector, margin) =>
    [...figure.querySelectorAll(selector)].map((element) => {
      const { left, top, right, bottom } = element.getBoundingClientRect()
      return {
        left: left - origin.x - margin,
        top: top - origin.y - margin,
        right: right - origin.x + margin,
        bottom: bottom - origin.y + margin,
      }
    })
  return {
    pictures: boxes('.gfx-picture', 0),
    texts: boxes(
      '.gfx-label, .gfx-corner, .gfx-inset > span, .gfx-picture :is(text, foreignObject, button, label)',
      TEXT_MARGIN,
    ),
  }
}
