import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { loadAsset } from '../../src/assets/load'
import { triangulate } from '../../src/assets/readers/triangulate'
import { compute } from '../../src/catalog'
import { fileText, fileTextCa, fileTextEs } from '../../src/i18n/fileText'
import { expectClose } from '../support/close.ts'
import { dracoGltf, dracoStream, meshoptGltf } from '../support/packedGltf.ts'

const bytesOf = (name) => readFileSync(`test/fixtures/files/${name}`)
const textOf = (name) => bytesOf(name).toString()
const fixture = (name) => new File([bytesOf(name)], name)
const file = (content) => new File([content.asset ? JSON.stringify(content) : content], 'mesh')
const read = (model) => loadAsset('model', model)
const notesOf = async (model) => (await read(model)).notes.join(' ')

async function measure(model) {
  const { triangleCount, surfaceArea } = await compute('mesh-topology', { model })
  return [triangleCount, surfaceArea]
}

/** The colours of the vertices at this height. */
async function colorsAt(model, y) {
  const { position, color } = (await read(model)).geometry.attributes
  const found = [...Array(position.count).keys()].filter((at) => position.getY(at) === y)
  return [...new Set(found.map((at) => color.array.subarray(3 * at, 3 * at + 3).join(' ')))].sort()
}

const PYRAMID = [6, 96]

test.each([
  ['far-from-origin.obj', [2, 1.05]],
  ['face-texcoords.ply', PYRAMID],
  ['face-colours.ply', PYRAMID],
  ['tristrips.ply', [8, 4]],
  ['mixed-line-ends.ply', PYRAMID],
  ['pyramid.off', PYRAMID],
  ['pyramids.dae', [12, 120]],
  ['pyramid.3ds', PYRAMID],
  ['materials.obj', [12, 192]],
  ['two-images.gltf', [12, 192]],
  ['texture-transform.gltf', PYRAMID],
  ['second-texcoord.gltf', PYRAMID],
  ['instances.gltf', [18, 288]],
  ['morph-weights.gltf', [6, 81]],
])('%s has its triangles and area, and nothing to report', async (name, expected) => {
  expectClose(await measure(fixture(name)), expected, 1e-5)
  expect(await notesOf(fixture(name))).toBe('')
})

test('a twisted quad is two triangles', async () => {
  const [count, area] = await measure(fixture('twisted-quad.obj'))
  expect([count, ['6.291', '7.165'].includes(area.toFixed(3))]).toEqual([2, true])
})

test('any n corners give n − 2 triangles', () =>
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(4), fc.nat(4), fc.nat(1)), { minLength: 3, maxLength: 12 }), (points) => {
      expect(triangulate([...points.keys()], points.flat()).length).toBe(3 * (points.length - 2))
    }),
    { numRuns: 500 },
  ))

test('a concave polygon with corners along its edges keeps them, and its area', async () => {
  const corners = ['0 0', '1 0', '2 0', '2 1', '1 1', '1 2', '0 2', '0 1']
  expectClose(await measure(file(`${corners.map((one) => `v ${one} 0\n`).join('')}f 1 2 3 4 5 6 7 8`)), [6, 3])
})

test('strips all face one way', async () => {
  const { array, count } = (await read(fixture('tristrips.ply'))).geometry.attributes.normal
  expectClose(array, Array(count).fill([0, 0, 1]))
})

test('colours on vertices and on faces', async () => {
  expect([await colorsAt(fixture('pyramid.off'), 4), await colorsAt(fixture('pyramid.off'), 0)]).toEqual([
    ['1 1 0'],
    ['0 0 1'],
  ])
  const { index, attributes } = (await read(fixture('face-colours.ply'))).geometry
  expect([...index.array].map((vertex) => attributes.color.getZ(vertex)).join('')).toBe('000111000111111111')
  expect(await colorsAt(file('OFF 3 1 0\n0 0 0\n1 0 0\n0 0 1\n3 0 1 2 1.0 0.0 0.0 1.0'), 0)).toEqual(['1 0 0'])
})

describe('one flaw costs one line', () => {
  test.each(['two-corner-face.obj', 'one-bad-index.obj', 'thousands-comma.obj'])('%s', async (name) => {
    expectClose(await measure(fixture(name)), PYRAMID)
    expect(await notesOf(fixture(name))).toMatch(new RegExp(`^${name}: .* Line 9 was skipped`))
  })

  test('a bad vertex takes only its own faces along', async () => {
    const model = file(textOf('one-bad-index.obj').replace('v 0 4 0', 'v 0 four 0'))
    expectClose(await measure(model), [2, 36])
    expect(await notesOf(model)).toMatch(/“four” is not a number. In all, 6 lines were skipped: 5, 6, 7, 8, 9, …/)
  })

  test.each([
    ['pyramid.off', '3 1 0 4', '3 1 0 9'],
    ['face-colours.ply', '3 1 0 4', '3 1 0 9'],
  ])('also in %s', async (name, good, bad) => {
    const model = file(textOf(name).replace(good, bad))
    expectClose(await measure(model), [5, 81])
    expect(await notesOf(model)).toMatch(/index 9.* was skipped/)
  })

  test('the readers’ words have the same fillers in every language', () => {
    const fillers = (words) => Object.entries(words).map(([key, text]) => [key, text.match(/{\w+}/g)?.sort()])
    for (const words of [fileTextEs, fileTextCa]) expect(fillers(words)).toEqual(fillers(fileText))
  })
})

describe('other forms', () => {
  const off = textOf('pyramid.off')
  const plainOff = off.replace(/ \d+ \d+ \d+ 255$/gm, '')
  test.each([
    ['OFF with its counts on the first line', plainOff.replace('COFF\n', 'OFF')],
    ['OFF with no keyword', plainOff.replace('COFF\n', '')],
    ['OFF with comments and CR LF', `# a pyramid\n\n${off}`.replaceAll('\n', '\r\n')],
    [
      'PLY with a normal that is nan',
      textOf('face-colours.ply')
        .replace('float z', 'float z\nproperty float nx')
        .replace(/^(\S+ [04] -?\d)$/gm, '$1 nan'),
    ],
  ])('%s', async (_, content) => expectClose(await measure(file(content)), PYRAMID))

  const dae = textOf('pyramids.dae')
  const primitive = (name, ...lists) =>
    `<${name}><input semantic="VERTEX" source="#corners" offset="0"/>${lists.map((list) => `<p>${list}</p>`).join('')}</${name}>`
  test.each([
    ['triangles', primitive('triangles', '3 2 4 2 1 4 1 0 4 0 3 4 0 1 2 0 2 3')],
    ['polygons', primitive('polygons', '3 2 4', '2 1 4', '1 0 4', '0 3 4', '0 1 2 3')],
    ['fans and strips', primitive('trifans', '4 3 2 1 0 3') + primitive('tristrips', '0 1 3 2')],
  ])('COLLADA %s', async (_, content) =>
    expectClose(await measure(file(dae.replace(/<polylist[^]*<\/polylist>/, content))), [12, 120]),
  )

  test('a COLLADA material reaches the instance that it is bound to', async () => {
    const library = `<library_effects><effect id="e"><profile_COMMON><technique><lambert><diffuse><color>1 1 0 1</color></diffuse>
      </lambert></technique></profile_COMMON></effect></library_effects>
      <library_materials><material id="m"><instance_effect url="#e"/></material></library_materials><scene>`
    const bind =
      '<bind_material><technique_common><instance_material symbol="s" target="#m"/></technique_common></bind_material>'
    const model = file(
      dae
        .replace('<scene>', library)
        .replace('<polylist', '<polylist material="s"')
        .replace('#pyramid"/>', `#pyramid">${bind}</instance_geometry>`),
    )
    expect([await colorsAt(model, 4), await colorsAt(model, 2)]).toEqual([['1 1 0'], ['1 1 1']])
  })

  test('files that say that z is up stand up', async () => {
    expect((await read(fixture('pyramid.3ds'))).geometry.boundingBox.max.toArray()).toEqual([3, 4, 3])
    expect((await read(file(dae.replace('Y_UP', 'Z_UP')))).geometry.boundingBox.min.z).toBe(-4)
  })
})

describe('glTF extensions', () => {
  test('an unknown one is refused only if it is required', async () => {
    await expect(read(fixture('unknown-extension.gltf'))).rejects.toThrow('EXAMPLE_folded_geometry')
    const gltf = { ...JSON.parse(textOf('unknown-extension.gltf')), extensionsRequired: ['KHR_mesh_quantization'] }
    expectClose(await measure(file(gltf)), PYRAMID)
  })

  test.each([
    ['MESH_EDGEBREAKER_ENCODING', false],
    ['MESH_SEQUENTIAL_ENCODING', true],
  ])('Draco, %s', async (...settings) => {
    const stream = await dracoStream(...settings)
    expectClose(await measure(file(dracoGltf(stream))), PYRAMID)
    expectClose(await measure(file(stream)), PYRAMID)
  })

  test.each(['EXT_meshopt_compression', 'KHR_meshopt_compression'])('%s', async (name) =>
    expectClose(await measure(file(await meshoptGltf(name))), PYRAMID),
  )
})

describe('a small file that stands for too much is refused from its header', () => {
  test('Draco', async () => {
    const stream = await dracoStream('MESH_SEQUENTIAL_ENCODING')
    const manyFaces = Uint8Array.of(...stream.subarray(0, 11), 0x80, 0x80, 0x80, 0x10, ...stream.subarray(12))
    await expect(read(file(dracoGltf(manyFaces)))).rejects.toThrow('2 million triangles')
  })

  test('meshopt', async () => {
    const gltf = await meshoptGltf()
    gltf.bufferViews[0].extensions.EXT_meshopt_compression.count = 1e8
    await expect(read(file(gltf))).rejects.toThrow('unpacked, it is larger than the limit of 100 MB')
  })

  test('instances, and an object inside itself', async () => {
    const gltf = JSON.parse(textOf('instances.gltf'))
    gltf.accessors[gltf.nodes[0].extensions.EXT_mesh_gpu_instancing.attributes.TRANSLATION].count = 1e6
    await expect(read(file(gltf))).rejects.toThrow('2 million triangles')
    await expect(read(file({ ...gltf, nodes: [{ children: [0] }] }))).rejects.toThrow('contains itself')
    const nodes = Array.from(
      { length: 40 },
      (_, at) => `<node id="n${at}">${`<instance_node url="#n${at + 1}"/>`.repeat(2)}</node>`,
    )
    await expect(read(file(textOf('pyramids.dae').replace('<node', `${nodes.join('')}<node`)))).rejects.toThrow(
      '100,000 objects',
    )
  })

  const patched = (name, at, ...values) => {
    const bytes = bytesOf(name)
    bytes.set(values, typeof at === 'string' ? bytes.indexOf(at) + 29 : at)
    return bytes
  }
  test.each([
    ['OFF', 'model', 'OFF\n3 2000001 0', '2 million'],
    ['HDR', 'texture', '#?RADIANCE\n\n-Y 9000 +X 9000\n', '9000 × 9000'],
    ['PPM', 'texture', 'P6 9000 2 255 ', '9000 × 2'],
    ['TGA', 'texture', patched('halves.tga', 12, 0x28, 0x23), '9000 ×'],
    ['BMP', 'texture', patched('halves.bmp', 18, 0x28, 0x23), '9000 ×'],
    ['GIF', 'texture', patched('halves.gif', 6, 0x28, 0x23), '9000 ×'],
    ['EXR', 'texture', patched('forms/zip.exr', 'dataWindow', 0x27, 0x23), '9000 ×'],
  ])('%s', (_, kind, content, cause) => expect(loadAsset(kind, file(content))).rejects.toThrow(cause))
})

test.each([
  ['shading-modes', { model: 'cube' }, { shape: 'model' }],
  ['acceleration', { model: 'cube' }, { dimensions: 3 }],
  ['transform-stack', { model: 'cube' }, { dimensions: 3 }],
  ['color-models', { texture: 'bricks' }, { display: 'subsampling' }],
])('%s shows the file that it is given', async (id, given, setting) => {
  const { definitions } = await import('../../src/figures/list')
  const { setupFromProps } = await import('../../src/core/state/setup')
  const { encodeState } = await import('../../src/core/share/savedState')
  const definition = definitions.find((one) => one.id === id)
  const paramsOf = (props) => setupFromProps(definition, props).params
  const [name] = Object.keys(setting)
  const usual = { [name]: definition.params[name].default }
  expect(paramsOf(given)).toMatchObject(setting)
  expect(paramsOf({ ...given, ...usual })).toMatchObject(usual)
  expect(paramsOf({ ...given, state: encodeState({ figure: id, params: usual }) })).toMatchObject(usual)
})
