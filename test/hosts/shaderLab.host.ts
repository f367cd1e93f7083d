import { expect, test } from 'vitest'
import { createSite, expectDrawn, FOLDER, LOADER, shownBy } from './site.ts'

const { server, open, visit } = await createSite()
const TAG = 'gfx-shader-lab'

test('the editor is downloaded on the first click, and works under a strict security policy', async () => {
  const headers = { 'content-security-policy': "default-src 'self'; img-src 'self' data: blob:" }
  const page = await open(`${LOADER}<${TAG}></${TAG}>`, { headers })
  const before = await expectDrawn(page.locator(TAG))
  expect(server.requests.join()).not.toMatch(/codeMirror/)

  await page.getByText('fragColor = phong').click()
  await page.locator('.cm-focused').waitFor()
  expect(server.requests.join()).toMatch(/codeMirror/)
  expect(await page.locator('.cm-scroller').evaluate((scroller) => getComputedStyle(scroller).display)).toBe('flex')
  await page.keyboard.type('.bgra;')
  await page.keyboard.press('Enter')
  await page.locator('.faulty').waitFor()
  await page.keyboard.press('Control+z')
  await page.keyboard.press('Control+z')
  await page.keyboard.type(' fragColor.b = 1;')
  const after = await expectDrawn(page.locator(TAG))
  expect(after.params.fragmentShader).toContain('(normalEye)); fragColor.b = 1;')
  expect(after.picture).not.toBe(before.picture)
})

test('the iframe page runs a shader from its address only after a click', async () => {
  const fragmentShader = 'out vec4 color;\nvoid main() { color = vec4(1, 0, 1, 1); }'
  const page = await visit(`${FOLDER}embed.html?${new URLSearchParams({ figure: 'shader-lab', fragmentShader })}`)
  expect((await expectDrawn(page.locator(TAG))).params.fragmentShader).not.toBe(fragmentShader)
  await page.getByRole('button', { name: 'Run the code' }).click()
  const shown = await shownBy(page.locator(TAG))
  expect(shown.params.fragmentShader).toBe(fragmentShader)
  expect(shown.colors).toBeLessThan(10)
})
