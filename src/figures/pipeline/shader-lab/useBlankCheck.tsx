import { useEffect, useState, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import type { Camera, WebGLRenderTarget } from 'three'
import { importAgain, useFigure, useStore } from '#core'
import type { Vec3 } from '#math'
import { Gl, Pass, sharedRenderer } from '#stage'
import { PRESET_CODE } from './basicCode'
import type { Blank } from './blank'
import type { definition } from './definition'
import type { Shaders } from './link'
import { SIZE } from './params'

/** A colour that no shader is likely to write, in bytes. */
const UNDRAWN: Vec3 = [127, 131, 113]
const REST_MS = 400

interface Subject {
  shaders?: Shaders
  commands: ReactNode
  camera: Camera
  target: WebGLRenderTarget
}

/**
 * Reads the picture back once for each new set of the reader's shaders, model or texture, through the pass that it
 * returns. While the picture is blank, it looks again whenever a change has come to rest.
 */
export function useBlankCheck({ shaders, commands, camera, target }: Subject): { pass: ReactNode; blank?: Blank } {
  const { params, assets } = useFigure<typeof definition>()
  const store = useStore()
  const [checked, setChecked] = useState<unknown[]>([])
  const [found, setFound] = useState<Blank>()
  const isOwn =
    Object.keys(params.bindings).length > 0 ||
    [params.vertexShader, params.geometryShader, params.fragmentShader].some((code) => !PRESET_CODE.includes(code))
  const subject = [shaders, assets.model, assets.texture]
  const isDue = isOwn && subject.some((one, at) => one !== checked[at])
  const blank = isOwn && shaders && checked[0] === shaders ? found : undefined

  const viewpoint = camera.matrixWorld.elements.join()
  const [settingRead, setSettingRead] = useState<unknown[]>([])
  const isStale = blank !== undefined && (settingRead[0] !== params || settingRead[1] !== viewpoint)
  useEffect(() => {
    if (!isStale) return
    const timer = setTimeout(() => setChecked((last) => last.slice(0, 1)), REST_MS)
    return () => clearTimeout(timer)
  }, [isStale, params, viewpoint])
  if (!shaders || !isDue) return { pass: null, blank }

  const read = (): void => {
    const bytes = new Uint8Array(4 * SIZE * SIZE)
    sharedRenderer().readRenderTargetPixels(target, 0, 0, SIZE, SIZE, bytes)
    if (checked[0] !== shaders) setFound(undefined)
    setChecked(subject)
    setSettingRead([params, viewpoint])
    const release = store.hold()
    importAgain(() => import('./extras'))
      .then(({ blankIn }) => flushSync(() => setFound(blankIn(bytes, UNDRAWN, shaders))))
      // Without that code the model has failed too, and says so.
      .then(release, release)
  }
  const pass = (
    <Pass id="check" aid target={target} probe={[0, 0]} onRead={read}>
      <Gl.ClearColor color={[UNDRAWN[0] / 255, UNDRAWN[1] / 255, UNDRAWN[2] / 255, 1]} />
      {commands}
    </Pass>
  )
  return { pass, blank }
}
