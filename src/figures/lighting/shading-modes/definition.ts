import { defineFigure } from '#core'
import type { Vec2 } from '#math'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

export const definition = defineFigure({
  id: 'shading-modes',
  chapter: 'lighting',
  params,
  presets: {
    basics: { params: {} },
    'lost-highlight': {
      params: {
        tessellation: 8,
        shininess: 100,
        azimuth: 22,
        elevation: 22,
        lightPosition: [0, 0, 5],
        probe: [0, 0],
      },
    },
    'mach-bands': {
      params: {
        shape: 'cylinder',
        mode: 'gouraud',
        tessellation: 10,
        shininess: 1,
        ks: 0.15,
        elevation: 14,
        probe: [0.1, -0.3],
      },
    },
    't-junction': {
      params: {
        shape: 't-junction',
        azimuth: 0,
        elevation: 0,
        lightPosition: [0.05, 0.15, 0.6],
        probe: [0, -0.2],
        showEdges: true,
      },
    },
    silhouette: { params: { mode: 'phong', tessellation: 8, elevation: 6, azimuth: 0, shininess: 40 } },
    'crease-angle': {
      params: { shape: 'cylinder', mode: 'phong', creaseAngle: 100, showNormals: true, elevation: 28 },
    },
    blinn: { params: { specularModel: 'blinn' } },
  },
  rules: { light: { params: ['lightPosition'], holds: ({ lightPosition }) => Math.hypot(...lightPosition) > 1e-6 } },
  controls: ['mode', 'tessellation', 'shininess', 'creaseAngle'],
  implies: { model: { shape: 'model' } },
  relevant: {
    tessellation: ({ shape }) => shape === 'sphere' || shape === 'cylinder',
    creaseAngle: ({ shape }) => shape !== 't-junction',
    modelUp: ({ shape }) => shape === 'model',
  },
  incidental: ['probe', 'lightPosition', 'azimuth', 'elevation', 'showEdges', 'showNormals'],
  values: [
    'triangleCount',
    'vertexCount',
    'fragmentCount',
    'barycentric',
    'vertexIntensities',
    'flat',
    'gouraud',
    'dotProducts',
    'phong',
  ],
  exercises: {
    'gouraud-blend': {
      ask: ['gouraud'],
      given: ['barycentric', 'vertexIntensities'],
      pose: (choose) => ({
        shape: 'sphere' as const,
        tessellation: 8,
        probe: [choose([-0.5, -0.2, 0.1, 0.4]), choose([-0.3, 0.1, 0.4])] as Vec2,
      }),
    },
    'gouraud-and-phong': {
      isByNameOnly: true,
      ask: ['gouraud', 'phong'],
      given: ['probe', 'lightPosition', 'ka', 'kd'],
      pose: (choose): Partial<Params> => ({
        ...{ shape: 't-junction', azimuth: 0, elevation: 0, showEdges: true, ks: 0 },
        ka: choose([0, 0.05, 0.1, 0.2]),
        kd: choose([0.4, 0.5, 0.6, 0.7, 0.8]),
        lightPosition: [0.9, -0.9, choose([0.4, 0.9, 1.2])],
        probe: choose<Vec2>([
          [0.6, -0.6],
          [0.675, -0.675],
          [0.72, -0.72],
          [0.54, -0.72],
        ]),
      }),
    },
  },
  drawers: ['shader'],
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
