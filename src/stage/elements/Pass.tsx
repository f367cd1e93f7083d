import type { ReactElement, ReactNode } from 'react'
import type { PassData } from '../passes/passes'
import { InFiber } from './InFiber'
import { Node } from './nodes'

export interface PassProps extends Omit<PassData, 'commands'> {
  /** `<Gl.…>`, `<Uniform>` and `<Draw>` elements, which run in order. */
  children?: ReactNode
}

/** A pass as data, for a viewport's `passes`. */
export type Pass = PassData

/** GL calls and draws that start from GL's default state. What runs is also what is listed and stepped through. */
export function Pass({ children, ...settings }: PassProps): ReactElement {
  return (
    <InFiber>
      <Node role={{ kind: 'pass', settings }}>{children}</Node>
    </InFiber>
  )
}
