import { DoubleSide, Ray, TorusKnotGeometry, Vector3 } from 'three'
import { CENTER, MeshBVH, SAH } from 'three-mesh-bvh'
import { runSlice } from '../../src/core/jobs/jobSlices'
import { buildBvh } from '../../src/figures/rays/acceleration/bvh'
import { Walker } from '../../src/figures/rays/acceleration/Walker'
import { randomStream } from '../../src/math/sampling'

/** three-mesh-bvh's default. */
const LEAF_SIZE = 10
const geometry = new TorusKnotGeometry(1, 0.3, 1000, 50)
const triangles = geometry.toNonIndexed().attributes.position.array
const random = randomStream(1)
const point = (reach) => new Vector3(random(), random(), random()).subScalar(0.5).setLength(reach)
const rays = Array.from({ length: 50_000 }, () => point(4)).map(
  (origin) =>
    new Ray(
      origin,
      point(1.5 * random())
        .sub(origin)
        .normalize(),
    ),
)
const tuples = rays.map(({ origin, direction }) => [origin.toArray(), direction.toArray()])

function timed(work) {
  const start = performance.now()
  const result = work()
  return [performance.now() - start, result]
}

/** Each returns its build time, its rays per millisecond, and the sum of its hits' distances. */
window.ours = (splitRule) => {
  const [build, tree] = timed(
    () => runSlice(buildBvh({ triangles, axes: 3 }, { leafSize: LEAF_SIZE, splitRule, split: null }), Infinity).value,
  )
  const walker = new Walker(triangles, tree)
  const [time, sum] = timed(() =>
    tuples.reduce((total, [origin, direction]) => total + (walker.cast(origin, direction).item < 0 ? 0 : walker.t), 0),
  )
  return { build, rate: rays.length / time, sum }
}

window.theirs = (splitRule) => {
  const copy = geometry.clone()
  const [build, bvh] = timed(() => new MeshBVH(copy, { strategy: splitRule === 'middle' ? CENTER : SAH }))
  const [time, sum] = timed(() =>
    rays.reduce((total, ray) => total + (bvh.raycastFirst(ray, DoubleSide)?.distance ?? 0), 0),
  )
  return { build, rate: rays.length / time, sum }
}
