import { Ray, Vector3 } from 'three'
import { expect, test } from 'vitest'
import { PathTracer, PhotonMap, Radiosity, RayTree } from '../../src'
import { CORNELL_BOX as scene } from '../../src/raytracing/scene/rooms'
import { surfacesOf } from '../../src/raytracing/scene/surfaces'
import { mount } from '../support/mount.tsx'
import { meanColor, radianceAt, relativeGap, tracedPixel } from '../support/radiance.ts'
import { nearestHit } from '../support/nearestHit.ts'

const WALLS = ['floor', 'ceiling', 'back', 'left', 'right']
const surfaces = surfacesOf(scene)
const eye = new Vector3(...scene.camera.position)

/** Points spread evenly over a wall, where the camera sees it clear of any outline. */
function visiblePoints(object) {
  const wall = surfaces.find((surface) => surface.object === object)
  const steps = Array.from({ length: 40 }, (_, index) => (index + 0.5) / 20 - 1)
  const sees = (point) => nearestHit(surfaces, new Ray(eye, point.clone().sub(eye).normalize()))?.surface === wall
  const nudges = [-0.015, 0.015].flatMap((by) => [new Vector3(by, 0, 0), new Vector3(0, by, 0)])
  return steps
    .flatMap((u) => steps.map((v) => new Vector3(u, v, 0).applyMatrix4(wall.toWorld)))
    .filter((point) => nudges.every((nudge) => sees(point.clone().add(nudge))))
}

test('path-tracer photon-map radiosity: their pictures agree within 5% on each wall’s mean radiance', async () => {
  const walls = WALLS.map((_, object) => visiblePoints(object))
  const means = []
  for (const [Figure, props] of [
    [PathTracer, { maxBounces: 12, samples: 16 }],
    [PhotonMap, { photons: 200_000, radius: 0.04, directLight: 'photons' }],
    [Radiosity, { patches: 2000, tolerance: 0.001 }],
  ]) {
    const figure = await mount(Figure, { scene, exposure: -1, ...props }, 700)
    const image = await figure.pixels()
    const pixelOf = (point) => (Figure === Radiosity ? image.pixelOf(point) : tracedPixel(scene, image.width, point))
    means.push(walls.map((points) => meanColor(points.map((point) => radianceAt(image, pixelOf(point), -1)))))
    figure.unmount()
  }
  for (const [wall, name] of WALLS.entries()) {
    expect(walls[wall].length).toBeGreaterThan(400)
    for (const [a, b] of [
      [1, 0],
      [2, 0],
      [1, 2],
    ])
      expect.soft(relativeGap(means[a][wall], means[b][wall]), `${name}: methods ${a} and ${b}`).toBeLessThan(0.05)
  }
})

test('ray-tree lights the same box from its lamp, and each method says what it ignores', async () => {
  const tree = await mount(RayTree, { scene, pixel: [320, 330], maxDepth: 0 }, 500)
  expect(tree.values.tree.shadowRays).toMatchObject([{ visibility: 1, end: [0, expect.closeTo(1.94), 0] }])
  tree.getByText('Only point lights shine here.')

  const shiny = {
    objects: [{ type: 'sphere', center: [0, 1, 0], radius: 1, ks: 0.5, kr: 0.2 }],
    ambient: [0.1, 0.1, 0.1],
  }
  for (const [Figure, props, entries] of [
    [PathTracer, { samples: 1 }, 'ambient, ks'],
    [PhotonMap, { photons: 100, step: 1 }, 'ambient, ks'],
    [Radiosity, { patches: 50 }, 'kr, ks, ambient'],
  ]) {
    const figure = await mount(Figure, { scene: shiny, ...props }, 500)
    expect(figure.root.textContent).toContain(`This method ignores the scene’s ${entries}.`)
  }
})
