import { expect } from 'vitest'
import { Ray, Vector3 } from 'three'
import { builtInModel, castRay, subject } from '../../src/assets'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'
import { brightnessAt } from '../support/shades.ts'

const gapOf = ({ perVertex, coordinates }) => Math.hypot(...perVertex.map((value, axis) => value - coordinates[axis]))

export const stops = {
  question: {
    async holds({ params }) {
      for (const probe of [
        [0.3, 1.5, -2],
        [1, 0, -1.6],
        [-0.3, 0.6, 0],
      ])
        expect((await compute('projective-texture', { ...params, probe })).outcome).toBe('image')
    },
    task: (figure) => figure.drag('Projector', 50, -20),
  },
  camera: {
    holds({ values: { stpq, coordinates, inProjector } }) {
      expectClose(coordinates, [stpq[0] / stpq[3], stpq[1] / stpq[3]])
      expectClose(stpq[3], -inProjector[2])
    },
    task: (figure) => figure.dragTo('Probe P', [-2, 2.6, -2]),
  },
  rays: {
    async holds({ params, values }) {
      const from = new Vector3(...params.projectorPosition)
      const ray = new Ray(from, new Vector3(...params.probe).sub(from).normalize())
      const hit = castRay([subject({ model: builtInModel('teapot') }, [-0.1, 0, -0.5], 2.1, 1.4, 15)], ray)
      const onObject = await compute('projective-texture', { ...params, probe: hit.point.toArray() })
      expectClose(onObject.coordinates, values.coordinates)
      expect(values.outcome).toBe('image')
    },
  },
  'per-vertex': {
    holds: ({ values }) => expect(gapOf(values)).toBeGreaterThan(0.08),
    task: (figure) => figure.operate('divide', 'fragment'),
  },
  reverse: {
    holds({ values: { stpq, outcome } }) {
      expect([stpq[0], stpq[1], stpq[3]].map(Math.sign)).toEqual([-1, -1, -1])
      expect(outcome).toBe('reversed')
    },
    async task(figure) {
      const { probe } = figure.params
      const haunted = brightnessAt(await figure.pixels(), probe)
      await figure.operate('testQ', true)
      expect(Math.abs(brightnessAt(await figure.pixels(), probe) - haunted)).toBeGreaterThan(10)
    },
  },
}
