import { BoxGeometry, BufferGeometry, PlaneGeometry, SphereGeometry, type Box3 } from 'three'
import { boundsOf, placement } from '../../assets/models/parts'
import { isEndless, trimmed, type RaySurface } from '../scene/surfaces'
import type { Part } from '../../assets/types'

// Not the built-in models, which would bring the teapot into the download.
const sphere = new SphereGeometry(1, 48, 24)
const cube = new BoxGeometry(2, 2, 2)
const square = new PlaneGeometry(2, 2)

function shapeOf(surface: RaySurface): Pick<Part, 'geometry' | 'matrix'> {
  if (surface.type === 'sphere') {
    return {
      geometry: sphere,
      matrix: placement({ at: surface.center.toArray(), scale: Math.abs(surface.radius) }),
    }
  }
  if (surface.type === 'triangle') {
    const { a, b, c } = surface.triangle
    const geometry = new BufferGeometry().setFromPoints([a, b, c, a, c, b])
    geometry.computeVertexNormals()
    return { geometry, matrix: placement({}) }
  }
  const matrix = trimmed(surface).toWorld
  return { geometry: surface.type === 'box' ? cube : square, matrix }
}

export function sketchPart(surface: RaySurface): Part {
  const { color, checker, checkerSize, kt } = surface.material
  return { ...shapeOf(surface), color, uniforms: { checkerColor: checker, checkerSize, opacity: kt > 0 ? 0.2 : 1 } }
}

/** The bounds of the solids and perhaps of the planes that end, or of everything if there are none. */
export function sketchBounds(surfaces: RaySurface[], withWalls = false): Box3 {
  const solids = surfaces.filter((surface) => (withWalls ? !isEndless(surface) : surface.type !== 'plane'))
  return boundsOf((solids.length > 0 ? solids : surfaces).map(sketchPart))
}
