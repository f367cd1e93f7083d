import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { arcAround, clamp, cssColor, type Vec3 } from '#math'
import { Label, ProbeHandle, Viewport } from '#stage'
import { Overlay, Path, Pictures } from '#ui'
import { Arithmetic } from './Arithmetic'
import { BlendPasses, layerCamera } from './BlendPasses'
import type { definition } from './definition'
import { CENTRES, NAMES, RADIUS } from './layers'
import { Stack } from './Stack'

export function View(): ReactElement {
  const { params, labels, step, set } = useFigure<typeof definition>()
  return (
    <>
      <Pictures>
        <Stack />
        <Viewport
          main
          description={labels.image}
          camera={layerCamera}
          upTo={step}
          probe={params.probe}
          buffer={['color', 'depth']}
        >
          <BlendPasses />
          <Overlay>
            {CENTRES.map((centre, layer) => (
              <Path
                key={layer}
                points={arcAround(centre, RADIUS)}
                color={cssColor(params.layers[layer].slice(0, 3) as Vec3)}
                width={2}
              />
            ))}
          </Overlay>
          <ProbeHandle
            name={labels.probe}
            hollow
            at={params.probe}
            onMove={([x, y]) => set({ probe: [clamp(x, -1, 1), clamp(y, -1, 1)] })}
          />
          {CENTRES.map(([x, y], layer) => (
            <Label key={layer} at={[2 * x, 2 * y]} side="above" gap={-0.5}>
              {NAMES[layer]}
            </Label>
          ))}
        </Viewport>
      </Pictures>
      <Arithmetic />
    </>
  )
}
