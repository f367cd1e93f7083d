import {
  BoxGeometry,
  CylinderGeometry,
  PlaneGeometry,
  SphereGeometry,
  TorusGeometry,
  TorusKnotGeometry,
  type BufferGeometry,
} from 'three'
import { TeapotGeometry } from 'three/addons/geometries/TeapotGeometry.js'
import type { MODEL_NAMES } from '../names'
import { toModel } from './toModel'
import type { Model } from '../types'

const shapes: Record<Exclude<(typeof MODEL_NAMES)[number], 'bust'>, () => BufferGeometry> = {
  teapot: () => new TeapotGeometry(1, 8),
  sphere: () => new SphereGeometry(1, 48, 24),
  torus: () => new TorusGeometry(0.7, 0.3, 24, 56),
  knot: () => new TorusKnotGeometry(0.62, 0.2, 140, 16),
  cube: () => new BoxGeometry(2, 2, 2),
  cylinder: () => new CylinderGeometry(0.7, 0.7, 2, 48),
  plane: () => new PlaneGeometry(2, 2),
}

const built = new Map<string, Model>()

export function builtInModel(name: string): Model | undefined {
  if (!Object.hasOwn(shapes, name)) return undefined
  if (!built.has(name)) built.set(name, toModel(name, shapes[name as keyof typeof shapes]()))
  return built.get(name)
}
