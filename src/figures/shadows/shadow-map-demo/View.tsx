import type { ReactElement } from 'react'
import { Vector3 } from 'three'
import { useFigure } from '#core'
import { rectangle, vec3, type Vec2 } from '#math'
import {
  ClearAndTestDepth,
  Draw,
  Handle,
  Label,
  Lines,
  Meshes,
  onSurface,
  Pass,
  Passes,
  ProbeHandle,
  ShowDepth,
  surfaceProgram,
  useTarget,
  Viewport,
  type OrbitCamera,
} from '#stage'
import { Beside, Inset, Pictures } from '#ui'
import { Comparison } from './Comparison'
import { CrossSection } from './CrossSection'
import type { definition } from './definition'
import { LightGuides } from './LightGuides'
import recordedFragment from './recorded.frag.glsl'
import type { Section } from './section'
import { DepthPass, lookUp, ShadowMapPasses } from './ShadowMapPasses'
import { Taps } from './Taps'

const recordedProgram = surfaceProgram('recorded', recordedFragment)
const CAMERA: OrbitCamera = { target: [-0.05, 1.05, 0], distance: 9.9, azimuth: 10, elevation: 29, aspect: 1.2 }

/** The part of the scene that the cross-section shows. */
const windowOf = ({ centre: [x, y], half, toWorld }: Section): Vector3[] =>
  rectangle([x - half, x + half], [y - half / 2, y + half / 2]).map(toWorld)

export function View(): ReactElement {
  const { params, result, labels, step, stop, set } = useFigure<typeof definition>()
  const { mapSize, probe, lightPosition } = params
  const { parts, light, texel, storedPoint, lit, section } = result
  const map = useTarget('shadowMap', mapSize, mapSize)
  // The greys are spread over the middle of the range, where the objects are.
  const greys = [0.25, 0.85].map((share) => light.near + share * (light.far - light.near)) as Vec2
  const lightAxis = light.getWorldDirection(new Vector3())
  const distanceRange = greys.map((distance) => distance + lightAxis.dot(light.position))
  const recorded = step === 'depth' && (
    <Pass id="depth" aid>
      <ClearAndTestDepth />
      <Draw
        scene
        name="scene"
        program={recordedProgram}
        uniforms={{ ...lookUp(params, light, map), lightAxis, distanceRange }}
      />
    </Pass>
  )
  const blocker = storedPoint && !lit && storedPoint.distanceTo(vec3(probe)) > 0.25
  const closeUp = section ? <CrossSection section={section} /> : texel && params.closeUp === 'taps' && <Taps />
  const toNdc = (index: number): number => ((index + 0.5) / mapSize) * 2 - 1

  return (
    <>
      <Pictures>
        <Viewport main description={labels.scene} camera={CAMERA} upTo={step} probe={probe} buffer={['color', 'depth']}>
          <ShadowMapPasses {...params} map={map} texel={texel ?? undefined} aid={recorded}>
            <Meshes parts={parts} />
          </ShadowMapPasses>
          <LightGuides light={light} probe={probe} blockedAt={blocker ? storedPoint : undefined} />
          {section && <Lines points={windowOf(section)} join="loop" tone="ink" width={1.5} hidden="gone" />}
          <Handle
            name={labels.light}
            tone="light"
            side="left"
            at={lightPosition}
            onMove={(to) => set({ lightPosition: to })}
          />
          <ProbeHandle
            name={labels.probe}
            side="below-right"
            at={probe}
            constraint={onSurface(parts)}
            decimals={4}
            onMove={(to) => set({ probe: to })}
          />
          {blocker && (
            <Label dot at={storedPoint} tone="result" side="above-right">
              {stop === 'question' ? undefined : labels.stored}
            </Label>
          )}
        </Viewport>
        {closeUp && <Beside>{closeUp}</Beside>}
        {!closeUp && (
          <Inset title={labels.mapTitle}>
            <Viewport description={labels.map} aspect={1}>
              <Passes scene={<Meshes parts={parts} />}>
                <DepthPass settings={params} map={map} />
              </Passes>
              <ShowDepth map={map.depthTexture!} camera={light} distances={greys} />
              {texel && <Label dot tone="result" at={[toNdc(texel[0]), toNdc(texel[1]), 0]} />}
            </Viewport>
          </Inset>
        )}
      </Pictures>
      <Comparison />
    </>
  )
}
