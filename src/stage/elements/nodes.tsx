import { extend } from '@react-three/fiber'
import type { ReactElement, ReactNode } from 'react'
import { Group, LineSegments, Mesh, MeshBasicMaterial, Points, type Camera, type Object3D } from 'three'
import type { Part } from '../../assets/types'
import type { GlCall, PassData, Program, UniformCall, Uniforms } from '../passes/passes'

/** The elements that the passes and guides themselves use. Naming all of three would keep all of it in the bundle. */
export const extendForPasses = (): void => extend({ Group, LineSegments, Mesh, MeshBasicMaterial, Points })

export interface Switched {
  /** A boolean param: the line runs only while it is on, and ticking the line in the listing sets it. */
  param?: string
}

/** A value, or a way to find it from what is about to be drawn, which may have moved since the last render. */
export type FromParts<T> = T | ((parts: Part[]) => T)

export interface DrawSettings {
  /** What the listing calls the things that are drawn. */
  name: string
  program: Program
  uniforms?: FromParts<Uniforms>
  /** By default, the viewport's or the canvas's. */
  camera?: FromParts<Camera>
  /** The most ray tests or samples that one pixel may take, if that is many. A costly draw is then made in strips. */
  cost?: number
  /** Also draws the `scene` of the enclosing `<Passes>`. */
  scene?: boolean
}

/** What a group in the R3F tree stands for. */
export type Role =
  | { kind: 'passes'; params?: object }
  | { kind: 'scene' }
  | { kind: 'source'; onParts(parts: Part[]): void }
  | { kind: 'pass'; settings: Omit<PassData, 'commands'> }
  | { kind: 'line'; command: GlCall | UniformCall; param?: string }
  | ({ kind: 'draw' } & DrawSettings)

export const roleOf = (object: Object3D): Role | undefined => object.userData.gfxRole as Role | undefined

export function Node({ role, children }: { role: Role; children?: ReactNode }): ReactElement {
  return <group userData={{ gfxRole: role }}>{children}</group>
}
