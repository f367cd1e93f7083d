import { useLayoutEffect, useMemo, useRef, useState, type ReactElement, type ReactNode } from 'react'
import { Camera, type Ray } from 'three'
import { useFrameText } from '../../i18n/useLanguage'
import type { Vec2 } from '../../math/tuples'
import type { Point } from '../../math/vectors'
import { BufferSwitch } from '../overlay/BufferSwitch'
import { orbitingCamera, orbitName, Projection, type OrbitCamera } from './camera'
import { MainContent, useOwner, usePalette, useStageState, type BufferName, type Orbit } from './owner'
import type { PassData } from '../passes/passes'
import { PictureBox } from './PictureBox'
import type { StepCopies } from './stepCopies'
import { ViewportCanvas } from './ViewportCanvas'
import { useLayoutSize, type LayoutSize } from './useLayoutSize'
import { useOrbit } from './useOrbit'
import { useOrbitGestures } from './useOrbitGestures'
import { useStill } from './useStill'
import { ViewportContext } from './viewportContext'

export interface ViewportProps {
  /** What the picture shows, for a reader who cannot see it. */
  description: string
  /** A heading in the picture's corner. */
  title?: string
  /** A camera that the reader can turn, or a fixed one for a given aspect. By default, scene points are NDC. */
  camera?: OrbitCamera | ((aspect: number) => Camera)
  /** Passes as data, which run before the `<Pass>` elements among the children. */
  passes?: PassData[]
  /** Stops after the passes with this id. */
  upTo?: string
  /** For a film strip, which then need not run the same passes again. */
  copies?: StepCopies
  /** The figure's main picture: the one that is saved, listed and inspected. */
  main?: boolean
  /** The point whose pixel the history follows. */
  probe?: Point
  /** The buffer to show, or the ones that the reader may choose from. */
  buffer?: BufferName | readonly BufferName[]
  /** Fixes the number of pixel rows, for figures whose numbers depend on the size of a pixel. */
  rows?: number
  /** Keeps this shape inside the space that the viewport gets. */
  aspect?: number
  /** A click or tap that was not a drag. */
  onPick?(ray: Ray): void
  /** Passes and guides, and the handles, labels and other DOM that go over the picture. */
  children?: ReactNode
}

const NO_PASSES: PassData[] = []
const MAX_DENSITY = 2
const MAX_SIDE = 2560
/** A hurried picture of more CSS pixels than this draws with half as many. */
const LARGE = 100_000

function pixelSize(
  { width, height, density }: LayoutSize,
  isHurried: boolean,
  pixelsAcross?: number,
  rows?: number,
  aspect = width / height,
): Vec2 {
  // An even width, so that the picture's centre is always a corner between pixels.
  if (rows) return [2 * Math.max(1, Math.round((rows * aspect) / 2)), rows]
  if (pixelsAcross) return [pixelsAcross, Math.round((pixelsAcross * height) / width)]
  const full = Math.min(density, MAX_DENSITY, MAX_SIDE / Math.max(width, height))
  const scale = isHurried && width * height > LARGE ? full * Math.SQRT1_2 : full
  return [Math.round(width * scale), Math.round(height * scale)]
}

/** The pixel that shows a point, from the bottom left, unless it is outside the picture. */
function pixelOf(point: Point, projection: Projection, [width, height]: Vec2): Vec2 | undefined {
  const [right = -1, down = -1] = projection.toScreen(point) ?? []
  const x = Math.floor((right / projection.width) * width)
  const y = Math.floor((1 - down / projection.height) * height)
  return x < 0 || y < 0 || x >= width || y >= height ? undefined : [x, y]
}

/** One picture of a figure, drawn by the page's shared context whenever it changes. */
export function Viewport(props: ViewportProps): ReactElement {
  const { description, title, camera, passes = NO_PASSES, upTo, main, probe, rows, aspect, onPick, children } = props
  const frameText = useFrameText()
  const owner = useOwner()
  const [viewport] = useState(() => new ViewportCanvas(owner))
  const pictureRef = useRef<HTMLDivElement>(null)
  const canvasRef = useRef<HTMLCanvasElement>(null)
  const size = useLayoutSize(pictureRef)
  const active = useStageState((state) => state.active && !state.unsupported)
  const isHurried = useStageState((state) => state.isHurried)
  const pixelsAcross = useStageState((state) => (main ? state.pixelsAcross : undefined))
  const off = useStageState((state) => state.off)
  const background = usePalette().stage
  const still = useStill(canvasRef, active)

  const choices = typeof props.buffer === 'object' ? props.buffer : undefined
  const chosen = useStageState((state) => (choices?.includes(state.buffer) ? state.buffer : 'color'))
  const buffer = typeof props.buffer === 'string' ? props.buffer : chosen

  const isDetailed = useStageState((state) => state.details !== undefined)

  const spec = typeof camera === 'object' ? camera : undefined
  const orbit = useOrbit(spec)
  const [width, height] = size ? pixelSize(size, isHurried, pixelsAcross, rows, aspect) : [0, 0]
  const cameraKey = spec ? JSON.stringify([spec, orbit]) : camera
  const projection = useMemo(() => {
    if (!size) return undefined
    const shape = width / height
    const made = typeof camera === 'object' ? orbitingCamera(camera, orbit, shape) : (camera?.(shape) ?? new Camera())
    return new Projection(made, size.width, size.height, size.scale)
    // eslint-disable-next-line react-hooks/exhaustive-deps -- cameraKey stands for camera and orbit, by value
  }, [cameraKey, size, width, height])

  const distance = spec ? spec.distance / orbit.zoom : 1
  const spread = spec ? spec.distance * 0.4 : 1
  const params = useStageState((state) => state.evaluation?.params)
  useLayoutEffect(() => {
    if (!projection) return
    viewport.show({
      ...{ canvas: canvasRef.current!, projection, width, height, background, off, buffer, passes, upTo, params },
      copies: props.copies,
      distanceRange: [distance - spread, distance + spread],
      isActive: active,
      inspected: main ? { probe: probe && pixelOf(probe, projection, [width, height]) } : undefined,
    })
  })
  useLayoutEffect(() => () => viewport.close(), [viewport])

  const gestures = useOrbitGestures(canvasRef, {
    orbit,
    onOrbit: spec && ((next: Orbit) => owner.look({ orbits: { ...owner.getState().orbits, [orbitName(spec)]: next } })),
    onClick: onPick && ((point) => onPick(projection!.rayThrough(point))),
  })
  const context = useMemo(() => projection && { projection, viewport }, [projection, viewport])
  const isEnlarged = size !== undefined && size.height >= 1.9 * height

  return (
    <PictureBox ref={pictureRef} {...{ size, aspect, main, title }}>
      <canvas
        ref={canvasRef}
        width={1}
        height={1}
        className={isEnlarged ? 'gfx-canvas gfx-pixelated' : 'gfx-canvas'}
        data-gesture={spec ? 'orbit' : onPick && 'pick'}
        role={spec ? 'application' : 'img'}
        aria-roledescription={spec && frameText.view3d}
        aria-label={spec ? `${description} ${frameText.orbitHelp}` : description}
        tabIndex={spec && 0}
        {...gestures}
      />
      {still && <img className="gfx-still" src={still} alt="" />}
      {choices && (isDetailed || buffer !== 'color') && <BufferSwitch buffers={choices} shown={buffer} />}
      {context && (
        <ViewportContext value={context}>
          {children}
          {main && <MainContent />}
        </ViewportContext>
      )}
    </PictureBox>
  )
}
