import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { Box3, Triangle, Vector3 } from 'three'
import { afterAll, describe, expect, test } from 'vitest'
import { loadAsset } from '../../src/assets/load'
import { serve } from '../../tooling/serve.ts'
import { expectClose } from '../support/close.ts'
import * as files from '../support/meshFiles.ts'

const read = (content, name = 'mesh') => loadAsset('model', new File([content], name))
const fixture = (name) => read(readFileSync(`test/fixtures/obj/${name}.obj`), `${name}.obj`)

function measure({ geometry: { index, attributes } }) {
  const triangles = Array.from({ length: index.count / 3 }, (_, at) =>
    new Triangle().setFromAttributeAndIndices(attributes.position, ...index.array.subarray(3 * at, 3 * at + 3)),
  )
  return [triangles.length, triangles.reduce((sum, triangle) => sum + triangle.getArea(), 0)]
}

describe('OBJ files as people save them', () => {
  test.each(['clean', 'decimal-comma', 'cr-line-ends', 'utf16', 'trailing-comment', 'continued-line'])(
    '%s',
    async (name) => expectClose(measure(await fixture(name)), [2, 3]),
  )

  test('a concave polygon is cut inside its outline', async () =>
    expectClose(measure(await fixture('concave')), [4, 3]))

  test('any star-shaped polygon keeps its shoelace area', () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 4, maxLength: 14 }), async (radii) => {
        const step = (2 * Math.PI) / radii.length
        const lines = radii.map((r, at) => `v ${r * Math.cos(at * step)} 0.5 ${r * Math.sin(at * step)}`)
        const area = radii.reduce((sum, r, at) => sum + (r * radii[(at + 1) % radii.length] * Math.sin(step)) / 2, 0)
        const mesh = await read(`${lines.join('\n')}\nf ${radii.map((_, at) => at + 1).join(' ')}`)
        expectClose(measure(mesh)[1], area, 1e-4)
      }),
    ))

  test.each([
    ['a byte-order mark and CRLF', `\ufeff${files.obj.replaceAll('\n', '\r\n')}`],
    ['big-endian UTF-16', Buffer.from(`\ufeff${files.obj}`, 'utf16le').swap16()],
    ['a Latin-1 comment', Buffer.from(`# cañón\n${files.obj}`, 'latin1')],
    ['negative indices', files.obj.replace('f 1 2 3 4', 'f -4 -3 -2 -1')],
    ['other number spellings', files.obj.replace('2 1.5 0', '+2. 15E-1 −0').replace('0 1.5', '.0\t1.5D+0')],
    ['normals on some faces only', files.obj.replace('f 1 2 3 4', 'vn 0 0 1\nf 1//1 2//1 3//1\nf 1 3 4')],
  ])('%s', async (_, content) => {
    const mesh = await read(content)
    expectClose(measure(mesh), [2, 3])
    const { array, count } = mesh.geometry.attributes.normal
    expectClose(array, Array(count).fill([0, 0, 1]))
  })
})

describe('every format', () => {
  const formats = {
    obj: files.obj,
    'text PLY': files.textPly,
    'binary PLY': files.binaryPly,
    'text STL': files.textStl,
    'binary STL': files.binaryStl,
    GLB: files.glb,
    glTF: files.gltf(`data:application/octet-stream;base64,${Buffer.from(files.gltfBuffer).toString('base64')}`),
  }

  test.each(Object.entries(formats))('%s is told by its content, completed, centred and scaled', async (_, content) => {
    const mesh = await read(content)
    expectClose(measure(mesh), [2, 3])
    expect(mesh.topology.positions.length).toBe(12)
    const { position, normal, uv } = mesh.geometry.attributes
    expectClose(normal.array, Array(position.count).fill([0, 0, 1]))
    expect(new Set(uv.array)).toEqual(new Set([0, 1, 0.75]))
    const box = new Box3().setFromBufferAttribute(position).applyMatrix4(mesh.fit)
    expectClose([...box.getCenter(new Vector3()), ...box.max], [0, 0, 0, 1, 0.75, 0])
  })

  test.each(Object.entries(formats).slice(1))('%s is refused wherever it is cut off', async (name, content) => {
    // The name after "endsolid", and a last line end, may be missing.
    const needed = content.length - (name === 'text STL' ? 13 : name === 'text PLY' ? 1 : 0)
    for (let length = 6; length < needed; length++)
      await expect(read(content.slice(0, length), 'part'), `${length} bytes`).rejects.toThrow(
        /^Could not load part: .*(cut off|is not an OBJ)/,
      )
  })

  test('a glTF finds its side file among those chosen with it', async () => {
    const chosen = [new File([files.gltfBuffer], 'My Mesh.bin'), new File([files.gltf('data/my%20mesh.bin')], 'a.gltf')]
    expectClose(measure(await loadAsset('model', chosen)), [2, 3])
  })
})

describe('a bad file is named with its cause', () => {
  test.each([
    [
      'index past the end',
      () => fixture('index-past-end'),
      /index-past-end\.obj: line 5 uses index 9, but only 4 vertices/,
    ],
    ['a web page', () => fixture('not-found-page'), /this is a web page, not a mesh/],
    ['an empty file', () => read('', 'a.obj'), /a\.obj: the file is empty/],
    ['a bad number', () => read('v 0 0 0\nv 1 x 0'), /line 2: “x” is not a number/],
    ['points only', () => read('v 0 0 0\n'), /no triangles/],
    ['a zip', () => read('PK\x03\x04....'), /archive/],
    ['a missing side file', () => read(files.gltf('shape.bin')), /side file shape\.bin is missing/],
    ['too many triangles', () => read(files.textPly.replace('face 1', 'face 2000001')), /2 million triangles/],
    ['too many bytes', () => read(new Uint8Array(101 * 2 ** 20)), /100 MB/],
  ])('%s', (_, load, cause) => expect(load()).rejects.toThrow(cause))
})

describe('by URL', async () => {
  const server = await serve({})
  afterAll(server.close)
  const load = (path, options) => loadAsset('model', server.url + path, options)
  server.routes.set('/m/a.gltf', (response) => response.end(files.gltf('a.bin')))
  server.routes.set('/m/a.bin', (response) => response.writeHead(200, { 'content-length': 60 }).end(files.gltfBuffer))
  server.routes.set('/lost.gltf', (response) => response.end(files.gltf('lost.bin')))
  server.routes.set('/far.gltf', (response) =>
    response.end(files.gltf(`${server.url.replace('127.0.0.1', 'localhost')}/far.bin`)),
  )
  server.routes.set('/cut.obj', (response) =>
    response.writeHead(200, { 'content-length': 999 }).write(files.obj, () => response.destroy()),
  )
  server.routes.set('/huge.obj', (response) => response.writeHead(200, { 'content-length': 2 ** 30 }).write('v'))

  test('a side file comes from beside its glTF, with progress', async () => {
    const fractions = []
    expectClose(measure(await load('/m/a.gltf', { onProgress: (fraction) => fractions.push(fraction) })), [2, 3])
    expect(fractions.at(-1)).toBe(1)
  })

  test('a side file on another host is not fetched', async () => {
    await expect(load('/far.gltf')).rejects.toThrow('on another host')
    expect(server.requests).not.toContain('/far.bin')
  })

  test.each([
    ['/none.obj', /none\.obj: the server answered 404/],
    ['/lost.gltf', /side file lost\.bin failed: the server answered 404/],
    ['/cut.obj', /the download was cut off/],
    ['/huge.obj', /100 MB/],
  ])('%s', (path, cause) => expect(load(path)).rejects.toThrow(cause))
})
