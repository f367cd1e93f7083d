import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { expectClose } from '../support/close.ts'
import { dracoGltf, dracoStream, meshoptGltf } from '../support/packedGltf.ts'
import { createSite, expectDrawn, FOLDER, LOADER } from './site.ts'

const { server, open, excuse } = await createSite({ '/files/': 'test/fixtures/files' })
const STRICT = "default-src 'self'; img-src 'self' data: blob:"
const STANDALONE = `<script src="${FOLDER}gfx-figures.standalone.js"></script>`
const MESHES = {
  '/draco.gltf': JSON.stringify(dracoGltf(await dracoStream())),
  '/meshopt.gltf': JSON.stringify(await meshoptGltf()),
  '/long.off': readFileSync('test/fixtures/files/pyramid.off') + '#\n'.repeat(60_000),
}

function countWorkers() {
  window.finished = 0
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args)
      this.addEventListener('message', ({ data }) => data.kind === 'end' && window.finished++)
    }
  }
}

test.each([
  ['the folder, under a strict policy', LOADER, STRICT, 7],
  ['the standalone script', STANDALONE, undefined, 7],
  ['the folder, where workers are forbidden', LOADER, `${STRICT}; worker-src 'none'`, 0],
])('every decoder works from %s', async (_, script, policy, workers) => {
  for (const [path, content] of Object.entries(MESHES)) server.routes.set(path, (response) => response.end(content))
  const page = await open(
    `${script}<gfx-mesh-topology></gfx-mesh-topology>
    <gfx-shadow-map-demo model="files/materials.obj"></gfx-shadow-map-demo>`,
    { before: countWorkers, headers: policy && { 'content-security-policy': policy } },
  )
  const shownWith = async (tag, name, value) => {
    await page.locator(tag).evaluate((figure, pair) => figure.setAttribute(...pair), [name, value])
    return expectDrawn(page.locator(tag))
  }
  for (const path of [...Object.keys(MESHES), 'files/pyramids.dae']) {
    const { values } = await shownWith('gfx-mesh-topology', 'model', path)
    expectClose(values.surfaceArea, path in MESHES ? 96 : 120)
  }
  const pictures = [await expectDrawn(page.locator('gfx-shadow-map-demo'))]
  for (const name of ['forms/piz.exr', 'halves.hdr'])
    pictures.push(await shownWith('gfx-shadow-map-demo', 'texture', `files/${name}`))
  expect(new Set(pictures.map(({ picture }) => picture)).size).toBe(3)
  expect(server.requests).toContain('/files/halves.png')
  expect(await page.evaluate(() => window.finished)).toBe(workers)
  if (workers === 0) excuse(/worker/i)
})
