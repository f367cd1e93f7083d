import { defineFigure } from '#core'
import type { Vec3 } from '#math'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const isSpot = ({ lightType }: Params): boolean => lightType === 'spot'
const hasDistance = ({ lightType }: Params): boolean => lightType !== 'directional'
const isDirection = (vector: Vec3 | null): boolean => !vector || Math.hypot(...vector) > 1e-9

export const definition = defineFigure({
  id: 'phong-model',
  chapter: 'lighting',
  params,
  presets: {
    'red-plastic': { params: {} },
    blinn: { params: { specularModel: 'blinn', ka: [0.05, 0.12, 0.3], kd: [0.12, 0.3, 0.75] } },
    'green-light': {
      params: {
        ka: [0.25, 0.2, 0.03],
        kd: [0.45, 0.35, 0.05],
        ks: [1, 0.8, 0.1],
        shininess: 12,
        lightColor: [0, 1, 0],
      },
    },
    'colored-lights': { params: { lightCount: 3, ka: [0.2, 0.2, 0.2], kd: [0.8, 0.8, 0.8], lightColor: [1, 0, 0] } },
    attenuation: {
      params: { attenuation: 'inverse-square', lightPosition: [-0.9, 1.7, 1.1], lightColor: [3, 3, 3] },
    },
    'no-shadows': { params: { blocker: true, term: 'diffuse' } },
    directional: { params: { lightType: 'directional' } },
    spot: { params: { lightType: 'spot', spotExponent: 10, ambientLight: [0.4, 0.4, 0.4], probe: [-0.2, 0.68, 0.7] } },
    'light-colors': {
      params: {
        ka: [0.8, 0.8, 0.8],
        kd: [0.8, 0.8, 0.8],
        ks: [1, 1, 1],
        ambientLight: [0, 0, 0],
        lightAmbient: [0.1, 0.2, 0.5],
        lightDiffuse: [1, 0.35, 0],
        lightSpecular: [0, 0.9, 0.2],
      },
    },
  },
  controls: ['specularModel', 'shininess', 'term'],
  implies: {
    spotDirection: { lightType: 'spot' },
    spotCutoff: { lightType: 'spot' },
    spotExponent: { lightType: 'spot' },
  },
  rules: {
    normal: { params: ['normal'], holds: ({ normal }) => isDirection(normal) },
    spotDirection: { params: ['spotDirection'], holds: ({ spotDirection }) => isDirection(spotDirection) },
  },
  relevant: {
    probe: ({ point }) => point === null,
    lightColor: ({ lightDiffuse, lightSpecular }) => !(lightDiffuse && lightSpecular),
    spotDirection: isSpot,
    spotCutoff: isSpot,
    spotExponent: isSpot,
    attenuation: hasDistance,
    distanceOffset: (params) => hasDistance(params) && params.attenuation === 'linear',
    attenuationFactors: (params) => hasDistance(params) && params.attenuation === 'quadratic',
    light2Position: ({ lightCount }) => lightCount >= 2,
    light2Color: ({ lightCount, light2Diffuse, light2Specular }) =>
      lightCount >= 2 && !(light2Diffuse && light2Specular),
    light2Ambient: ({ lightCount }) => lightCount >= 2,
    light2Diffuse: ({ lightCount }) => lightCount >= 2,
    light2Specular: ({ lightCount }) => lightCount >= 2,
    light3Position: ({ lightCount }) => lightCount >= 3,
    light3Color: ({ lightCount, light3Diffuse, light3Specular }) =>
      lightCount >= 3 && !(light3Diffuse && light3Specular),
    light3Ambient: ({ lightCount }) => lightCount >= 3,
    light3Diffuse: ({ lightCount }) => lightCount >= 3,
    light3Specular: ({ lightCount }) => lightCount >= 3,
  },
  incidental: ['probe', 'eyePosition', 'lightPosition', 'light2Position', 'light3Position', 'shininess'],
  values: [
    'point',
    'normal',
    'toLight',
    'toEye',
    'reflected',
    'halfway',
    'nDotL',
    'specularCosine',
    'distance',
    'attenuationFactor',
    'spotFactor',
    'ambient',
    'diffuse',
    'specular',
    'color',
  ],
  exercises: {
    'light-a-point': {
      ask: ['reflected', 'diffuse', 'specular'],
      given: ['point', 'normal', 'lightPosition', 'eyePosition', 'kd', 'ks', 'shininess'],
      pose: (choose) => ({
        model: 'sphere',
        specularModel: 'phong' as const,
        lightCount: 1,
        lightColor: [1, 1, 1] as Vec3,
        attenuation: 'none' as const,
        probe: [0, 1, 0] as Vec3,
        lightPosition: choose<Vec3>([
          [-1.5, 3, 0],
          [-2, 2.5, 0],
          [-1.2, 2.6, 0],
        ]),
        eyePosition: choose<Vec3>([
          [2.4, 2, 0],
          [2, 2.5, 0],
          [0, 3, 0],
        ]),
        kd: choose<Vec3>([
          [0.8, 0.2, 0.2],
          [0.5, 0.5, 0],
          [0.1, 0.4, 0.8],
        ]),
        ks: [0.5, 0.5, 0.5] as Vec3,
        shininess: choose([2, 3, 4]),
      }),
    },
    'posed-point': {
      isByNameOnly: true,
      ask: ['diffuse', 'specular'],
      given: ['point', 'normal', 'lightPosition', 'eyePosition', 'kd', 'ks', 'shininess'],
      pose(choose) {
        const x = choose([-1, 1, 2])
        const [lightPosition, eyePosition] = [-1, 1].map(
          (side) =>
            choose([
              [1.5, 2, 0],
              [2, 1.5, 0],
              [1, 2, 2],
              [2, 2, 1],
            ]).map((one, axis) => (axis ? one : x + side * one)) as Vec3,
        )
        const share = (): number => choose([0.2, 0.5, 0.8])
        return {
          specularModel: 'phong' as const,
          lightCount: 1,
          lightColor: [1, 1, 1] as Vec3,
          attenuation: 'none' as const,
          point: [x, 0, 0] as Vec3,
          normal: [0, 1, 0] as Vec3,
          lightPosition,
          eyePosition,
          kd: [share(), share(), 0.2] as Vec3,
          ks: [0.5, 0.5, 0.5] as Vec3,
          shininess: choose([1, 2, 3]),
        }
      },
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
