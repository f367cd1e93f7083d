// One mesh, a 2 × 1.5 rectangle of two triangles, written in every format.
export const CORNERS = [
  [0, 0, 0],
  [2, 0, 0],
  [2, 1.5, 0],
  [0, 1.5, 0],
]
const TRIANGLES = [
  [0, 1, 2],
  [0, 2, 3],
]

const encode = (text) => new TextEncoder().encode(text)
const join = (...pieces) => Uint8Array.from(pieces.flatMap((piece) => [...new Uint8Array(piece.buffer)]))

export const obj = `${CORNERS.map((corner) => `v ${corner.join(' ')}\n`).join('')}f 1 2 3 4\n`

const plyHeader = (format) =>
  `ply\nformat ${format} 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n` +
  'element face 1\nproperty list uchar int vertex_indices\nend_header\n'

export const textPly = `${plyHeader('ascii')}${CORNERS.map((corner) => `${corner.join(' ')}\n`).join('')}4 0 1 2 3\n`

export const binaryPly = join(
  encode(plyHeader('binary_little_endian')),
  Float32Array.from(CORNERS.flat()),
  Uint8Array.of(4),
  Int32Array.of(0, 1, 2, 3),
)

const facet = (triangle) =>
  `facet normal 0 0 1\nouter loop\n${triangle.map((index) => `vertex ${CORNERS[index].join(' ')}\n`).join('')}endloop\nendfacet\n`

export const textStl = `solid sheet\n${TRIANGLES.map(facet).join('')}endsolid sheet\n`

/** Its header starts with "solid", as those of many exporters do. */
export const binaryStl = join(
  encode('solid'.padEnd(80)),
  Uint32Array.of(2),
  ...TRIANGLES.flatMap((triangle) => [
    Float32Array.from([0, 0, 1, ...triangle.flatMap((index) => CORNERS[index])]),
    Uint16Array.of(0),
  ]),
)

/** At half size: the node of the glTF scales it up. */
export const gltfBuffer = join(
  Float32Array.from(CORNERS.flat(), (value) => value / 2),
  Uint16Array.from(TRIANGLES.flat()),
)

export const gltf = (uri, extra) =>
  JSON.stringify({
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0, scale: [2, 2, 2] }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, indices: 1 }] }],
    accessors: [
      { bufferView: 0, componentType: 5126, count: 4, type: 'VEC3', min: [0, 0, 0], max: [1, 0.75, 0] },
      { bufferView: 1, componentType: 5123, count: 6, type: 'SCALAR' },
    ],
    bufferViews: [
      { buffer: 0, byteLength: 48 },
      { buffer: 0, byteOffset: 48, byteLength: 12 },
    ],
    buffers: [{ uri, byteLength: 60 }],
    ...extra,
  })

const json = encode(gltf().padEnd(Math.ceil(gltf().length / 4) * 4))

export const glb = join(
  encode('glTF'),
  Uint32Array.of(2, 28 + json.length + 60, json.length),
  encode('JSON'),
  json,
  Uint32Array.of(60),
  encode('BIN\0'),
  gltfBuffer,
)
