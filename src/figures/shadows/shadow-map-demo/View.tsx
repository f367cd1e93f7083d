import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { vec3 } from '#math'
import { createTarget, Handle, Label, onSurface, Scene, Viewport, type OrbitCamera } from '#stage'
import { Aside, Pictures, Section } from '#ui'
import { Comparison } from './Comparison'
import type { definition } from './definition'
import { LightGuides } from './LightGuides'
import { shadowPasses } from './passes'

const CAMERA: OrbitCamera = { target: [-0.05, 0.95, 0], distance: 10.6, azimuth: 10, elevation: 29, aspect: 1.2 }

export function View(): ReactElement {
  const { params, result, labels, step, set } = useFigure<typeof definition>()
  const { mapSize, probe, lightPosition } = params
  const { parts, texel, storedPoint, lit } = result
  const map = useMemo(() => createTarget('shadowMap', mapSize, mapSize), [mapSize])
  const [scenePasses, mapPasses] = useMemo(() => {
    const { depth, recorded, shade, map: inset } = shadowPasses(params, result, map)
    return [step === 'depth' ? [depth, recorded, shade] : [depth, shade], [depth, inset]]
  }, [params, result, map, step])
  const blocker = storedPoint && !lit && storedPoint.distanceTo(vec3(probe)) > 0.25
  const toNdc = (index: number): number => ((index + 0.5) / mapSize) * 2 - 1

  return (
    <>
      <Pictures>
        <Viewport
          main
          description={labels.scene}
          camera={CAMERA}
          passes={scenePasses}
          upTo={step}
          probe={probe}
          buffer={['color', 'depth']}
        >
          <Scene>
            <LightGuides light={result.light} probe={probe} blockedAt={blocker ? storedPoint : undefined} />
          </Scene>
          <Handle
            name={labels.light}
            tone="light"
            side="left"
            at={lightPosition}
            onMove={(to) => set({ lightPosition: to })}
          />
          <Handle
            name={labels.probe}
            label="P"
            tone="probe"
            side="below-right"
            at={probe}
            constraint={onSurface(parts)}
            decimals={4}
            onMove={(to) => set({ probe: to })}
          />
          {blocker && (
            <Label dot at={storedPoint} tone="result" side="above-right">
              {labels.stored}
            </Label>
          )}
        </Viewport>
      </Pictures>
      <Aside>
        <Section title={labels.mapTitle} grow={1}>
          <Viewport description={labels.map} passes={mapPasses} aspect={1}>
            {texel && <Label dot tone="result" at={[toNdc(texel[0]), toNdc(texel[1]), 0]} />}
          </Viewport>
        </Section>
        <Comparison />
      </Aside>
    </>
  )
}
