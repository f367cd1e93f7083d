import { defineFigure } from '#core'
import type { Vec3 } from '#math'
import { marking } from './marking'
import { params } from './params'
import poster from './poster.webp'
import { STAGES, stepOf } from './stages'
import { text } from './text'
import { tour } from './tour'

const CENTRED: Vec3 = [0, 0, -4.7]

export const definition = defineFigure({
  id: 'graphics-pipeline',
  chapter: 'pipeline',
  params,
  presets: {
    basics: { params: {} },
    'follow-vertex': { params: { follow: 'vertex' }, step: stepOf('assembly') },
    'wrong-stride': { params: { stride: 32, follow: 'vertex' }, step: stepOf('buffers') },
    tessellation: { params: { tessellation: 3, follow: 'vertex', position: CENTRED }, step: stepOf('tessellation') },
    'geometry-shader': {
      params: { geometryShader: 'spikes', follow: 'vertex', position: CENTRED },
      step: stepOf('geometry'),
    },
    clipping: { params: { position: [0.2, -0.95, -4.7] }, step: stepOf('clipping') },
    fragments: { params: { rows: 21 }, step: stepOf('raster') },
    'no-depth-test': { params: { cull: false, depthTest: false } },
  },
  rules: {
    aligned: {
      params: ['stride', 'offsets'],
      holds: ({ stride, offsets }) => [stride, ...offsets].every((bytes) => bytes % 4 === 0),
    },
  },
  controls: ['turn', 'stride', 'rows'],
  implies: { vertex: { follow: 'vertex' }, probe: { follow: 'pixel' } },
  incidental: ['turn', 'position', 'rows', 'follow', 'vertex', 'probe'],
  steps: () => [...STAGES],
  values: [
    'vertexCount',
    'triangleCount',
    'culledCount',
    'fragmentCount',
    'addresses',
    'clipPosition',
    'windowPosition',
    'viewportSize',
    'color',
  ],
  exercises: {
    'one-vertex': {
      ask: ['addresses', 'windowPosition'],
      given: ['vertex', 'stride', 'offsets', 'clipPosition', 'viewportSize'],
      pose: (choose) => ({
        vertex: choose(Array.from({ length: 70 }, (_, index) => index + 2)),
        follow: 'vertex' as const,
        position: CENTRED,
        turn: choose([-60, -30, 30, 60]),
        rows: choose([15, 30, 45, 60]),
      }),
    },
  },
  marking,
  tour,
  drawers: ['calls', 'shader'],
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
