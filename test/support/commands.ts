// What browser tests ask of Node: real input, and files.
import { existsSync, writeFileSync } from 'node:fs'
import { runnerImport } from 'vite'
import { plugins } from '../../tooling/plugins.ts'
import { compareSnapshot, isAccepting } from './snapshots.ts'

export const commands = {
  async drag({ page }, [x, y], [right, down]) {
    await page.mouse.move(x, y)
    await page.mouse.down()
    await page.mouse.move(x + right, y + down, { steps: 2 })
    await page.mouse.up()
    await page.mouse.move(0, 0)
  },

  async swipe({ page }, [x, y], [right, down]) {
    const session = await page.context().newCDPSession(page)
    const touch = (type, touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints })
    await touch('touchStart', [{ x, y }])
    for (let step = 1; step <= 6; step++)
      await touch('touchMove', [{ x: x + (right * step) / 6, y: y + (down * step) / 6 }])
    await touch('touchEnd', [])
    await session.detach()
  },

  allowMotion: ({ page }, isAllowed) => page.emulateMedia({ reducedMotion: isAllowed ? 'no-preference' : 'reduce' }),

  /** Returns what is wrong, or null. See `compareSnapshot` for the options. */
  async snapshot({ page }, name, clip, options) {
    await page.mouse.move(999, 0)
    return compareSnapshot(name, await page.screenshot({ clip, timeout: 120_000 }), options)
  },

  /** Whether this baseline is missing and may be written. */
  isRecording: (_, name) => isAccepting && !existsSync(`test/snapshots/${name}.png`),

  tell: (_, text) => console.log(text),

  /** Returns whether the poster was written. */
  offerPoster(_, folder, dataUrl) {
    if (isAccepting) writeFileSync(`src/figures/${folder}/poster.webp`, Buffer.from(dataUrl.split(',')[1], 'base64'))
    return isAccepting
  },

  renderOnServer: async () => (await runnerImport('./test/support/serverPage.tsx', { plugins: plugins() })).module.html,
}
