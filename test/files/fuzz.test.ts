import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { loadAsset } from '../../src/assets/load'
import { Problem } from '../../src/i18n/phrases'
import * as files from '../support/meshFiles.ts'

const FOLDER = 'test/fixtures/files'
const samples = (ending) =>
  readdirSync(FOLDER, { recursive: true })
    .filter((name) => ending.test(name))
    .map((name) => readFileSync(`${FOLDER}/${name}`))

const WORDS = [
  '-1',
  '0',
  '1e30',
  '1e999',
  '4294967295',
  '99999',
  'NaN',
  '0.5',
  '',
  '\n',
  '/',
  '-',
  'constructor',
  'null',
  '[]',
]

/** Overwrites a byte, cuts or repeats a stretch, or swaps a number for an awkward word. */
const damage = fc.tuple(fc.nat(4), fc.nat(9999), fc.nat(255)).map(([kind, place, value]) => (text) => {
  const at = place % (text.length + 1)
  if (kind === 0) return text.slice(0, at) + String.fromCharCode(value) + text.slice(at + 1)
  if (kind === 1) return text.slice(0, at) + text.slice(at + value)
  if (kind === 2) return text.slice(0, at + value) + text.slice(at)
  return text.slice(0, at) + text.slice(at).replace(/-?[\d.]+/, WORDS[value % WORDS.length])
})

function expectSound(kind, asset) {
  if (kind === 'texture') return expect(Math.max(asset.width, asset.height)).toBeLessThanOrEqual(8192)
  const { index, attributes } = asset.geometry
  expect(index.count > 0 && index.count % 3 === 0 && index.array.every((at) => at < attributes.position.count)).toBe(
    true,
  )
  for (const [name, { array }] of Object.entries(attributes)) expect(array.every(Number.isFinite), name).toBe(true)
}

test.each([
  ['OBJ', 'model', samples(/\.obj$/)],
  ['PLY', 'model', samples(/\.ply$/)],
  ['STL', 'model', [files.textStl, files.binaryStl]],
  ['OFF', 'model', samples(/\.off$/)],
  ['COLLADA', 'model', samples(/\.dae$/)],
  ['3DS', 'model', samples(/\.3ds$/)],
  ['glTF', 'model', [files.glb, ...samples(/\.gltf$/)]],
  ['TGA', 'texture', samples(/\.tga$/)],
  ['PPM and PFM', 'texture', samples(/\.p[pf]m$/)],
  ['HDR', 'texture', samples(/\.hdr$/)],
  ['PNG, GIF and BMP headers', 'texture', samples(/\.(png|gif|bmp)$/)],
])('damaged %s gives a result or a message', (_, kind, whole) =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...whole),
      fc.array(damage, { minLength: 1, maxLength: 3 }),
      async (sample, steps) => {
        const bytes = Buffer.from(
          steps.reduce((text, step) => step(text), Buffer.from(sample).toString('latin1')),
          'latin1',
        )
        await loadAsset(kind, new File([bytes], 'damaged')).then(
          (asset) => expectSound(kind, asset),
          (error) => expect(error.cause).toBeInstanceOf(Problem),
        )
      },
    ),
    { numRuns: 150 },
  ),
)

test('a damaged material library never costs the mesh', () =>
  fc.assert(
    fc.asyncProperty(fc.array(damage, { maxLength: 4 }), async (steps) => {
      const library = steps.reduce(
        (text, step) => step(text),
        'newmtl paint\nKd 1 1 0\nnewmtl print\nmap_Kd -s 2 2 1 -o 0.5 a.png',
      )
      const chosen = [new File(samples(/^materials\.obj$/), 'a.obj'), new File([library], 'materials.mtl')]
      expectSound('model', await loadAsset('model', chosen))
    }),
  ))
