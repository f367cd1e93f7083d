import type { ReactElement } from 'react'
import { SphereGeometry, type BufferGeometry } from 'three'
import { part, type Part } from '#assets'
import type { Vec3 } from '#math'
import { ClearAndTestDepth, Draw, Gl, litProgram, Pass, type Program } from '#stage'
import { WRIST, type Amounts } from './limb'
import type { Params } from './params'
import type { Bone } from './skin'
import fragment from './skin.frag.glsl'
import vertex from './skin.vert.glsl'

const skinProgram: Program = { name: 'skin', vertex, fragment, constants: ['usesDualQuaternions'] }
const LIGHT: Vec3 = [-1, 8, 12]

export const FINGERTIPS: Vec3 = [WRIST + 1.12, 0, 0]
export const THUMB: Vec3 = [WRIST + 0.36, 0.72, 0]

const blob = new SphereGeometry(1, 16, 10)
const piece = (at: Vec3, scale: Vec3): Part => part(blob, '#38addc', { at, scale })
/** It shows which way the forearm faces, and follows that bone alone. */
const HAND = [
  piece([WRIST, 0, 0], [0.25, 0.285, 0.285]),
  piece([WRIST + 0.33, 0, 0], [0.42, 0.37, 0.2]),
  piece([WRIST + 0.33, 0.4, 0], [0.115, 0.3, 0.115]),
  ...[-0.24, -0.08, 0.08, 0.24].map((y) => piece([WRIST + 0.76 - 0.3 * Math.abs(y), y, 0], [0.34, 0.09, 0.1])),
]

interface LimbPassProps {
  geometry: BufferGeometry
  method: Params['method']
  bones: Bone[]
  amounts: Amounts
}

/** The mesh never changes as the limb moves: only these uniforms do. */
export function LimbPass({ geometry, method, bones, amounts }: LimbPassProps): ReactElement {
  const uniforms = {
    usesDualQuaternions: method === 'dual-quaternion',
    boneMatrix: bones.map(({ matrix }) => matrix),
    boneReal: bones.flatMap(({ real }) => real),
    boneDual: bones.flatMap(({ dual }) => dual),
    amounts,
    lightPosition: LIGHT,
  }
  const hand = HAND.map((one) => ({ ...one, matrix: bones[1].matrix.clone().multiply(one.matrix) }))
  return (
    <Pass id="limb">
      <ClearAndTestDepth />
      <Gl.Enable cap="POLYGON_OFFSET_FILL" />
      <Gl.PolygonOffset factor={2} units={2} />
      <Draw name="skin" parts={[part(geometry)]} program={skinProgram} uniforms={uniforms} />
      <Draw name="hand" parts={hand} program={litProgram} uniforms={{ lightPosition: LIGHT, opacity: 1 }} />
    </Pass>
  )
}
