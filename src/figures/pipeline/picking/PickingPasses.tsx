import { useMemo, type ReactElement } from 'react'
import type { Camera, WebGLRenderTarget } from 'three'
import { withContactShade } from '#assets'
import { useFigure } from '#core'
import type { Vec4 } from '#math'
import { ClearAndTestDepth, Draw, flatProgram, Gl, litProgram, Pass } from '#stage'
import type { definition } from './definition'
import { sceneOf } from './scene'

const LIGHTING = { lightPosition: [-3, 8, 7], opacity: 1 }

/** The scene as the user sees it. */
export function LitPass({ camera }: { camera?: Camera }): ReactElement {
  const { assets } = useFigure<typeof definition>()
  const [table, objects] = useMemo(() => {
    const [bare, ...rest] = sceneOf(assets)
    return [[withContactShade(bare, rest)], rest]
  }, [assets])
  return (
    <Pass id="scene" aid>
      <ClearAndTestDepth />
      <Draw name="scene" parts={objects} program={litProgram} uniforms={LIGHTING} camera={camera} />
      {/* Or, with multisampling, its dark underside can show as a line along its edge. */}
      <Gl.Enable cap="CULL_FACE" />
      <Draw name="table" parts={table} program={litProgram} uniforms={LIGHTING} camera={camera} />
    </Pass>
  )
}

/** No light and no multisampling: either would mix the colours into numbers that name nothing. */
export function IdPass({ target, onRead }: { target: WebGLRenderTarget; onRead?(color: Vec4): void }): ReactElement {
  const { objects, camera, pixel } = useFigure<typeof definition>().result
  return (
    <Pass id="color-id" target={target} targetIs="reused" probe={pixel} onRead={onRead}>
      <Gl.ClearColor color={[0, 0, 0, 1]} />
      <ClearAndTestDepth />
      {objects.map(({ name, idColor, ...part }) => {
        const uniforms = { flatColor: [...idColor.map((byte) => byte / 255), 1] }
        return <Draw key={name} name={name} parts={[part]} program={flatProgram} uniforms={uniforms} camera={camera} />
      })}
    </Pass>
  )
}
