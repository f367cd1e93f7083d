import {
  BoxGeometry,
  Color,
  Mesh,
  MeshPhysicalMaterial,
  PlaneGeometry,
  RectAreaLight,
  Scene,
  WebGLRenderer,
} from 'three'
import { WebGLPathTracer } from 'three-gpu-pathtracer'
import { CORNELL_BOX } from '../../src/raytracing/scene/rooms'
import { sceneCamera, surfacesOf } from '../../src/raytracing/scene/surfaces'
import { transportOf } from '../../src/raytracing/cpu/transport'
import { toSrgb } from '../../src/math/color'
import { Accumulator } from '../../src/raytracing/gpu/Accumulator'
import { pathRefinement } from '../../src/raytracing/gpu/paths'
import { sharedRenderer } from '../../src/stage/gl/sharedContext'

const SIZE = 96
const BOUNCES = 5
const nextTask = () => new Promise((resolve) => setTimeout(resolve))

/** As shown: clamped, in sRGB. */
function readImage(renderer, target, isSum) {
  const texels = new Float32Array(4 * SIZE * SIZE)
  renderer.readRenderTargetPixels(target, 0, 0, SIZE, SIZE, texels)
  return Array.from({ length: SIZE * SIZE }, (_, at) =>
    toSrgb([0, 1, 2].map((channel) => texels[4 * at + channel] / (isSum ? texels[4 * at + 3] : 1))),
  ).flat()
}

const accumulator = new Accumulator(SIZE)

/** Each resolves to the milliseconds that its samples took, and the image. */
window.ours = async (samples, seed) => {
  const work = pathRefinement(
    transportOf({
      scene: CORNELL_BOX,
      method: 'path',
      sampling: 'light',
      maxBounces: BOUNCES,
      gloss: 0,
      aperture: 0,
      seed,
    }),
    samples,
  )
  const start = performance.now()
  while (!accumulator.feed(work)) await nextTask()
  return { time: performance.now() - start, image: readImage(sharedRenderer(), accumulator.texture.renderTarget, true) }
}

function createPeer() {
  const scene = new Scene()
  for (const { type, toWorld, material } of surfacesOf(CORNELL_BOX)) {
    if (material.emission[0] > 0) {
      const side = 2 * Math.hypot(...toWorld.elements.slice(0, 3))
      const lamp = new RectAreaLight(0xffffff, material.emission[0], side, side)
      lamp.position.setFromMatrixPosition(toWorld)
      scene.add(lamp.rotateX(-Math.PI / 2))
      continue
    }
    const geometry = (type === 'box' ? new BoxGeometry(2, 2, 2) : new PlaneGeometry(2, 2)).applyMatrix4(toWorld)
    scene.add(
      new Mesh(
        geometry,
        new MeshPhysicalMaterial({ color: new Color(...material.color), roughness: 1, specularIntensity: 0 }),
      ),
    )
  }
  const renderer = new WebGLRenderer()
  renderer.setSize(SIZE, SIZE)
  const tracer = Object.assign(new WebGLPathTracer(renderer), {
    bounces: BOUNCES,
    renderDelay: 0,
    fadeDuration: 0,
    minSamples: 1,
    renderToCanvas: false,
    rasterizeScene: false,
  })
  tracer.tiles.set(1, 1)
  tracer.setScene(scene, sceneCamera(CORNELL_BOX, 1))
  return { renderer, tracer }
}

let peer

window.theirs = async (samples) => {
  const { renderer, tracer } = (peer ??= createPeer())
  tracer.reset()
  const start = performance.now()
  while (tracer.samples < samples) {
    tracer.renderSample()
    await nextTask()
  }
  const image = readImage(renderer, tracer.target, false)
  return { time: performance.now() - start, image }
}
