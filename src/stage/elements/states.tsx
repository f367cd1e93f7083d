// Runs of GL calls that many passes share.
import type { ReactElement } from 'react'
import { Gl, type Comparison, type StencilAction } from './Gl'

/** Tests depth, and with `cull` leaves out back faces. */
export const DepthTest = ({ cull }: { cull?: boolean }): ReactElement => (
  <>
    <Gl.Enable cap="DEPTH_TEST" />
    {cull && <Gl.Enable cap="CULL_FACE" />}
  </>
)

/** How most pictures begin: clears colour and depth, and perhaps stencil, and then tests depth. */
export const ClearAndTestDepth = ({ stencil, cull }: { stencil?: boolean; cull?: boolean }): ReactElement => (
  <>
    <Gl.Clear color depth stencil={stencil} />
    <DepthTest cull={cull} />
  </>
)

export const AlphaBlend = (): ReactElement => (
  <>
    <Gl.Enable cap="BLEND" />
    <Gl.BlendFunc src="SRC_ALPHA" dst="ONE_MINUS_SRC_ALPHA" />
  </>
)

interface StencilTestProps {
  func: Comparison
  value: number
  /** What becomes of the stencil where a fragment passes. */
  zpass?: StencilAction
}

export const StencilTest = ({ func, value, zpass }: StencilTestProps): ReactElement => (
  <>
    <Gl.Enable cap="STENCIL_TEST" />
    <Gl.StencilFunc func={func} value={value} />
    {zpass && <Gl.StencilOp fail="KEEP" zfail="KEEP" zpass={zpass} />}
  </>
)
