import { defineFigure } from '#core'
import { plus, type Vec3 } from '#math'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const is =
  (wanted: Params['shape']) =>
  ({ shape }: Params): boolean =>
    shape === wanted

function steps({ shape, method, planes }: Params): string[] {
  if (shape === 'box') return ['x-slab', 'y-slab', 'z-slab']
  if (shape === 'polyhedron') return planes.map((_, index) => `face:${index + 1}`)
  return shape === 'polygon' || (shape === 'triangle' && method === 'projection') ? ['plane', 'inside'] : []
}

export const definition = defineFigure({
  id: 'ray-intersection',
  chapter: 'rays',
  params,
  presets: {
    sphere: { params: {} },
    plane: { params: { shape: 'plane', origin: [-2.2, 1.4, 1], direction: [1, -0.45, -0.4] } },
    parallel: { params: { shape: 'plane', origin: [-2, 0.2, 0.6], direction: [1, 0.4, 0] } },
    segment: { params: { shape: 'segment', origin: [-2.4, -0.5, 0], direction: [1.2, 0.3, 0] } },
    triangle: { params: { shape: 'triangle', origin: [-2, 0.5, 1.9], direction: [0.95, -0.2, -0.8] } },
    polygon: { params: { shape: 'polygon', origin: [-2.3, 0.9, 1.6], direction: [0.9, -0.3, -0.8] } },
    box: { params: { shape: 'box', origin: [-2.5, -1.2, 1.2], direction: [1, 0.7, -0.4] } },
    polyhedron: { params: { shape: 'polyhedron' } },
  },
  rules: { normal: { params: ['plane'], holds: ({ plane: [a, b, c] }) => Math.hypot(a, b, c) > 0 } },
  controls: ['shape', 'method', 'radius'],
  incidental: ['origin', 'direction', 'center', 'radius', 'segment', 'triangle'],
  relevant: {
    method: is('triangle'),
    center: is('sphere'),
    radius: is('sphere'),
    plane: is('plane'),
    segment: is('segment'),
    triangle: is('triangle'),
    box: is('box'),
    polygon: is('polygon'),
    planes: is('polyhedron'),
  },
  steps,
  values: ['hit', 't', 'point', 'outcome', 'discriminant', 'barycentric', 'crossings', 'interval', 'normal'],
  exercises: {
    sphere: {
      ask: ['discriminant', 't', 'point'],
      given: ['origin', 'direction', 'center', 'radius'],
      coversPicture: true,
      pose(choose): Partial<Params> {
        const height = choose([0.6, 0.8, -0.6, -0.8])
        return {
          shape: 'sphere',
          center: [0, 0, 0],
          radius: 1,
          origin: [choose([-2, -3]), height, 0],
          direction: [choose([1, 2]), 0, 0],
        }
      },
    },
    box: {
      isByNameOnly: true,
      ask: ['t', 'point', 'normal'],
      given: ['origin', 'direction', 'box'],
      coversPicture: true,
      pose(choose): Partial<Params> {
        const across = (): number => choose([-0.5, -0.25, 0.25, 0.5])
        const t = choose([1, 1.5, 2])
        // Built backwards from the hit, on the left, the top or the front.
        const turn = choose([0, 1, 2])
        const side = turn === 0 ? -1 : 1
        const [hit, direction] = [
          [side, across(), across()],
          [-side, across(), across()],
        ].map((all) => [...all.slice(3 - turn), ...all.slice(0, 3 - turn)] as Vec3)
        return {
          shape: 'box',
          box: [
            [-1, -1, -1],
            [1, 1, 1],
          ],
          origin: plus(hit, direction, -t),
          direction,
        }
      },
    },
  },
  layout: { pictures: 2 },
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
