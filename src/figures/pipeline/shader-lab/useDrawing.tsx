import { useMemo, type ReactNode } from 'react'
import { LessEqualCompare, type PerspectiveCamera } from 'three'
import { part } from '#assets'
import { useFigure } from '#core'
import { AlphaBlend, ClearAndTestDepth, createTarget, Draw, flatProgram, Gl, Pass } from '#stage'
import type { definition } from './definition'
import { lightInWorld, shadowCamera } from './lights'
import { fitted, meshFor } from './mesh'
import { loadedExtras } from './model'
import { rawTexture } from './rawTexture'
import { uniformsFor } from './uniforms'
import { speltVariable } from './binding/spelling'
import type { Shaders } from './link'
import { isPerVertex, type Role } from './binding/roles'

const SHADOW_SIDE = 1024

/** A depth texture either compares or does not, so each type of sampler has its own. */
function shadowTargets(): Record<string, ReturnType<typeof createTarget>> {
  const [sampler2D, sampler2DShadow] = [0, 1].map(() => createTarget('shadowMap', SHADOW_SIDE, SHADOW_SIDE))
  sampler2DShadow.depthTexture!.compareFunction = LessEqualCompare
  return { sampler2D, sampler2DShadow }
}

export interface Drawing {
  /** The passes that fill any shadow map or stand-in scene. */
  earlier?: ReactNode
  /** The calls of a pass that draws with the shaders. */
  commands: ReactNode
  /** How many primitives the geometry shader gets, if the model has too many. */
  cutTo?: number
}

export function useDrawing(shaders: Shaders | undefined, camera: PerspectiveCamera): Drawing {
  const { params, assets } = useFigure<typeof definition>()
  const used = shaders?.bindings.filter(({ isUsed }) => isUsed) ?? []
  const attributes = used.filter(({ role }) => isPerVertex(role)).map(({ name, role }) => [speltVariable(name), role])
  // As text, so that the mesh outlasts edits that leave these alone.
  const needs = JSON.stringify([attributes, shaders?.geometry])
  const model = useMemo(() => fitted(assets.model!), [assets.model])
  const mesh = useMemo(
    () => meshFor(model, ...(JSON.parse(needs) as [[string, Role][], Shaders['geometry']])),
    [model, needs],
  )
  const texture = useMemo(() => rawTexture(assets.texture!), [assets.texture])
  const targets = useMemo(() => shadowTargets(), [])
  const extras = loadedExtras()
  const layersFor = useMemo(() => extras?.sceneAround(model), [extras, model])
  const { vertex = '', fragment = '' } = shaders?.code ?? {}
  const program = useMemo(() => ({ name: 'lab', vertex, fragment }), [vertex, fragment])
  if (!shaders) return { commands: <ClearAndTestDepth /> }

  const light = lightInWorld(params, camera)
  const lightCamera = shadowCamera(light)
  const layers =
    layersFor?.(
      used.map(({ role }) => role),
      params,
      light,
    ) ?? []
  const shadowTypes = [...new Set(shaders.bindings.filter(({ role }) => role === 'shadowMap').map(({ type }) => type))]
  const uniforms = uniformsFor(shaders, {
    ...{ params, camera, lightCamera, texture },
    box: model.boundingBox!,
    textureName: assets.texture!.name,
    drawn: Object.fromEntries([
      ...shadowTypes.map((type) => [type, targets[type].depthTexture]),
      ...layers.map(({ role, texture }) => [role, texture]),
    ]),
  })
  const blends = params.blending === 'auto' ? shaders.wantsBlending : params.blending === 'on'
  // Loops may be long, so they are drawn in strips. Each strip draws the model again, so a model gets fewer.
  const isScreen = used.some(({ role }) => role === 'screenCorner')
  const cost = shaders.looping.includes('fragment') && !shaders.geometry ? (isScreen ? 4096 : 512) : undefined
  return {
    cutTo: mesh.cutTo,
    earlier: [
      ...layers.map(({ role, target, draw }) => (
        <Pass key={role} id={role} aid target={target} targetIs="reused">
          <Gl.ClearColor color={[0, 0, 0, 0]} />
          <ClearAndTestDepth />
          <Draw name="scene" {...draw} />
        </Pass>
      )),
      ...shadowTypes.map((type) => (
        <Pass key={type} id={type} aid target={targets[type]} targetIs="reused">
          <ClearAndTestDepth />
          <Gl.Enable cap="POLYGON_OFFSET_FILL" />
          <Gl.PolygonOffset factor={1} units={1} />
          <Draw
            name="model"
            parts={[part(model)]}
            program={flatProgram}
            uniforms={{ flatColor: [0, 0, 0, 1] }}
            camera={lightCamera}
          />
        </Pass>
      )),
    ],
    commands: (
      <>
        <ClearAndTestDepth />
        {shaders.isFarthest && <Gl.DepthFunc func="LEQUAL" />}
        {blends && <AlphaBlend />}
        <Draw
          name="model"
          parts={[{ ...part(mesh.geometry), mode: mesh.mode, uniforms: { ...uniforms, gfx_vertices: mesh.vertices } }]}
          program={program}
          cost={cost}
        />
      </>
    ),
  }
}
