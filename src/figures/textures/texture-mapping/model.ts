import { Matrix4, Vector3 } from 'three'
import { boundsOf, part, placement, radiusOf, type Assets } from '#assets'
import { dot, radians, rememberLast, vec3, type Vec2, type Vec3 } from '#math'
import { intermediates } from './intermediate'
import { invert } from './invert'
import { isTwoPart, type Params } from './params'
import { CORNER_WEIGHTS, nearestSpot, sampler, spreadSpots, type Sample, type Spot } from './surface'

/** The gap between the object and its intermediate surface, as a factor. */
const CLEARANCE = 1.15

/** How far away the eye must be to see it all, per unit of the surface's radius and of the object's height. */
const FRAMES = {
  vertex: [2.3, 2],
  planes: [2.3, 2],
  plane: [5.7, 0],
  cylinder: [2.8, 2.2],
  sphere: [4.2, 0],
  box: [6.8, 0],
}

const lastNearest = rememberLast(nearestSpot)
const lastSpots = rememberLast(spreadSpots)

export function model(params: Params, assets: Assets) {
  const { mapping, objectMapping, sPlane, tPlane } = params
  const mesh = assets.model!
  const fitted = part(mesh.geometry, undefined, mesh.fit)
  const radius = CLEARANCE * radiusOf(fitted)
  const height = Math.max(CLEARANCE * boundsOf([fitted]).max.y, 0.1)
  const surface = isTwoPart(params) ? intermediates(radius, height, params.seam)[mapping] : undefined
  const [wide, tall] = FRAMES[mapping]
  const distance = wide * radius + tall * height

  const objectToWorld = placement({ at: [params.shift, 0, 0], turn: params.turn })
  const isInWorld = params.space === 'world' && mapping !== 'vertex'
  const [objectToSpace, spaceToWorld] = isInWorld ? [objectToWorld, new Matrix4()] : [new Matrix4(), objectToWorld]
  const worldToSpace = spaceToWorld.clone().invert()
  const centroid = new Vector3().applyMatrix4(objectToSpace)
  const eye = new Vector3()
    .setFromSphericalCoords(distance, radians(90 - params.elevation), radians(params.azimuth))
    .applyMatrix4(worldToSpace)
  const sampleAt = sampler(mesh, objectToSpace.clone().multiply(mesh.fit))

  /** The first half of a two-part mapping: from the object to the intermediate surface. */
  function landing({ point, normal }: Sample): Vector3 | undefined {
    if (!surface) return undefined
    const direction = {
      centroid: () => point.clone().sub(centroid),
      'object-normal': () => normal,
      'intermediate-normal': () => surface.normalThrough(point),
      reflected: () => point.clone().sub(eye).reflect(normal),
    }[objectMapping]()
    const reach = surface.reach(point, direction)
    return isFinite(reach) ? point.clone().addScaledVector(direction, reach) : undefined
  }

  function coordinatesOf(sample: Sample): Vec2 | undefined {
    if (mapping === 'vertex') return sample.uv
    if (mapping === 'planes') return [dot(sPlane, [...sample.point, 1]), dot(tPlane, [...sample.point, 1])]
    const landed = landing(sample)
    return landed && surface!.coordinatesOf(landed)
  }

  const exactlyAt = (spot: Spot): Vec2 | undefined => coordinatesOf(sampleAt(spot))
  // A vertex's own coordinates exist only on the mesh.
  const posed = mapping === 'vertex' ? null : params.point
  const isInterpolated = mapping === 'vertex' || (params.perVertex && surface !== undefined && !posed)
  const cornersOf = ({ triangle }: Spot): Spot[] => CORNER_WEIGHTS.map((weights) => ({ triangle, weights }))
  function coordinatesAt(spot: Spot): Vec2 | undefined {
    if (!surface || !params.perVertex) return exactlyAt(spot)
    const corners = cornersOf(spot).map(exactlyAt)
    const [b, c] = spot.weights
    return corners.includes(undefined)
      ? undefined
      : ([0, 1].map((axis) =>
          dot(
            [1 - b - c, b, c],
            corners.map((st) => st![axis]),
          ),
        ) as Vec2)
  }

  const inObject = params.point && vec3(params.point).applyMatrix4(objectToSpace.clone().invert()).toArray()
  const probed = lastNearest(mesh, inObject ?? params.probe)
  const sample = { ...sampleAt(probed), ...(posed && { point: vec3(posed) }) }
  /** The way back, to a value for `probe`. It prefers points that face the eye, then those near the probe. */
  function probeFor(st: Vec2): Vec3 {
    const penalty = (spot: Spot): number => {
      const { point, normal } = sampleAt(spot)
      return (normal.dot(eye) > normal.dot(point) ? 0 : 1) + 0.1 * point.distanceTo(sample.point)
    }
    return sampler(mesh, mesh.fit)(invert(st, lastSpots(mesh), coordinatesAt, penalty)).point.toArray()
  }

  return {
    ...{ radius, height, distance, surface, objectToWorld, spaceToWorld, worldToSpace, centroid, eye, probeFor },
    object: { ...fitted, matrix: objectToWorld.clone().multiply(mesh.fit) },
    triangle: isInterpolated
      ? cornersOf(probed).map((corner) => ({ point: sampleAt(corner).point, st: exactlyAt(corner) }))
      : [],
    point: sample.point.toArray(),
    intermediatePoint: landing(sample)?.toArray() ?? null,
    coordinates: (posed ? coordinatesOf(sample) : coordinatesAt(probed)) ?? null,
    normal: sample.normal.toArray(),
    cylinderHeight: 2 * height,
  }
}

export type Result = ReturnType<typeof model>
