// npm run references: records what check.html compares with. Run it after `npm run accept`.
import { writeFileSync } from 'node:fs'
import { launch } from './browser.ts'
import { serve } from './serve.ts'

const [server, browser] = await Promise.all([serve({ '/': 'dist/embed' }), launch()])
try {
  const page = await browser.newPage()
  await page.goto(`${server.url}/check.html`)
  const verdicts = await (await page.waitForFunction(() => window.gfxVerdicts, null, { timeout: 0 })).jsonValue()
  const lines = Object.entries(verdicts).map(([id, { isRight, note, thumbnails }]) => {
    if (note.startsWith('not drawn')) throw new Error(`${id} was ${note}`)
    if (!isRight) console.log(`${id}: ${note}`)
    return `"${id}": ${JSON.stringify(thumbnails)}`
  })
  writeFileSync('src/embed/check/references.json', `{\n${lines.join(',\n')}\n}\n`)
} finally {
  await browser.close()
  server.close()
}
