import { createElement, memo, type ReactElement, type ReactNode } from 'react'
import type { Part } from '../../assets/types'
import { wholeScreen } from '../gl/programs'
import { Node, type DrawSettings } from './nodes'

const ELEMENTS = { triangles: 'mesh', lines: 'lineSegments', points: 'points' }

const PartMesh = memo(function PartMesh({ part }: { part: Part }) {
  const { geometry, matrix, mode = 'triangles' } = part
  // Models share their geometries, and the collector frees them.
  const fixed = { matrixAutoUpdate: false, dispose: null }
  return createElement(ELEMENTS[mode], { ...fixed, geometry, matrix, userData: { gfxPart: part } })
})

/** A model's parts, as meshes. */
export function Meshes({ parts }: { parts: Part[] }): ReactNode {
  return parts.map((part, index) => <PartMesh key={index} part={part} />)
}

export interface DrawProps extends DrawSettings {
  /** A model's parts, to draw before the children. */
  parts?: Part[]
  /** Ordinary meshes. Of each material, the program gets the colour and the map. */
  children?: ReactNode
}

/** Draws meshes in order with one program, under the state that its pass has set so far. */
export function Draw({ parts, children, ...settings }: DrawProps): ReactElement {
  return (
    <Node role={{ kind: 'draw', ...settings }}>
      {parts && <Meshes parts={parts} />}
      {children}
    </Node>
  )
}

/** Runs a `screenProgram` on every pixel. */
export function DrawScreen(props: Pick<DrawSettings, 'program' | 'uniforms' | 'cost'>): ReactElement {
  return <Draw name="wholeScreen" parts={wholeScreen} {...props} />
}
