import { defineFigure } from '#core'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const hasMesh = ({ topic }: Params): boolean => topic === 'tables'
const assembles = (all: Params): boolean => !hasMesh(all)
const byArrays = (all: Params): boolean => assembles(all) && all.drawCall === 'arrays'
const hasTriangles = (all: Params): boolean => hasMesh(all) || all.primitive.startsWith('TRIANGLE')

export const definition = defineFigure({
  id: 'mesh-topology',
  chapter: 'pipeline',
  params,
  presets: {
    basics: { params: {} },
    'winged-edge': { params: { table: 'winged-edge', face: 9 } },
    torus: { params: { model: 'torus', table: 'adjacency', face: 700 } },
    'open-mesh': { params: { model: 'teapot', table: 'explicit', weld: false, face: 585 } },
    strip: { params: { topic: 'assembly' } },
    fan: { params: { topic: 'assembly', primitive: 'TRIANGLE_FAN', drawCall: 'elements' } },
    culling: {
      params: {
        topic: 'assembly',
        primitive: 'TRIANGLES',
        drawCall: 'elements',
        indices: '0 1 2  1 2 3  2 3 4  3 4 5  4 5 6  5 6 7',
        cullFace: 'BACK',
      },
    },
  },
  controls: ['table', 'model', 'primitive', 'count', 'indices'],
  incidental: ['face', 'corner', 'count', 'vertices'],
  relevant: {
    ...{ model: hasMesh, table: hasMesh, face: hasMesh, corner: hasMesh, weld: hasMesh },
    ...{ primitive: assembles, drawCall: assembles, vertices: assembles, first: byArrays, count: byArrays },
    indices: (all) => assembles(all) && !byArrays(all),
    cullFace: hasTriangles,
    frontFace: hasTriangles,
  },
  values: [
    ...([
      'vertexCount',
      'triangleCount',
      'surfaceArea',
      'counts',
      'eulerCharacteristic',
      'genus',
      'boundaryEdges',
    ] as const),
    ...(['manifold', 'valence', 'bytes', 'primitiveCount', 'primitives', 'frontFacing'] as const),
  ],
  exercises: {
    assemble: {
      ask: ['primitives'],
      given: ['primitive', 'indices'],
      coversPicture: true,
      pose: (choose): Partial<Params> => ({
        topic: 'assembly',
        drawCall: 'elements',
        primitive: choose(['TRIANGLE_STRIP', 'TRIANGLE_FAN']),
        indices: choose(['2 3 4 5 6', '1 0 3 2 5 4', '4 2 3 5 7 6', '7 6 5 4 3', '2 0 1 3 4']),
      }),
    },
    'any-indices': {
      isByNameOnly: true,
      ask: ['primitives'],
      given: ['primitive', 'indices'],
      coversPicture: true,
      pose(choose): Partial<Params> {
        const unused = [0, 1, 2, 3, 4, 5, 6, 7]
        const indices = Array.from({ length: 5 }, () => unused.splice(unused.indexOf(choose(unused)), 1)[0])
        return {
          topic: 'assembly',
          drawCall: 'elements',
          primitive: choose(['TRIANGLE_STRIP', 'TRIANGLE_FAN']),
          indices: indices.join(' '),
        }
      },
    },
  },
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
