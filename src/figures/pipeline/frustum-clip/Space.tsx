import type { ReactElement } from 'react'
import { Vector4 } from 'three'
import { useFigure } from '#core'
import { fill } from '#i18n'
import {
  CLIP_PLANES,
  clipToCube,
  cubeCorners,
  cubeEdges,
  divideByW,
  homogeneous,
  round,
  vec3,
  type Vec3,
  type Vec4,
} from '#math'
import { Arrow, Handle, Label, Lines, Polygon } from '#stage'
import type { definition } from './definition'
import { morphMatrix } from './morph'

/** Each plane's face, as indices of `cubeCorners`. */
const FACES = {
  near: [0, 1, 3, 2],
  far: [4, 5, 7, 6],
  left: [0, 2, 6, 4],
  right: [1, 3, 7, 5],
  bottom: [0, 1, 5, 4],
  top: [2, 3, 7, 6],
}

/** The view volume and the triangle, somewhere between eye space and NDC. */
export function Space({ morph, draggable }: { morph: number; draggable?: boolean }): ReactElement {
  const { params, result, labels, step, stepIndex, set, tuple } = useFigure<typeof definition>()
  const { projection, stages, clipVertices } = result
  const toDrawing = morphMatrix(projection, morph)
  const place = (clip: Vec4): Vec4 => new Vector4(...clip).applyMatrix4(toDrawing).toArray()
  // Near the eye's plane, NDC runs off to infinity; the drawing stops at a larger cube.
  const reach = 1.5 + 8 * (1 - morph)
  const outline = (polygon: Vec4[]): Vec3[] => clipToCube(polygon.map(place), reach).map(divideByW)
  const pointOf = (clip: Vec4): Vec3 | undefined => outline([clip, clip, clip]).find((point) => point.every(isFinite))

  const volume = cubeCorners(toDrawing)
  const face = (name: keyof typeof FACES): Vec3[] => FACES[name].map((index) => volume[index].toArray())
  const eye = pointOf(homogeneous(projection, [0, 0, 0]))
  const corners = stages[Math.min(stepIndex, 6)]
  const kept = outline((result.trivial === 'reject' ? [] : corners).map(({ clip }) => clip))
  const whole = outline(morph < 1 ? clipVertices : stages[0].map(({ clip }) => clip))
  const plane = step in CLIP_PLANES ? face(step as keyof typeof FACES) : undefined
  const named = [...new Set([...(draggable ? [] : stages[0]), ...corners.filter(({ cut }) => cut)])]

  const moveVertex = (index: number, to: Vec3): void => {
    const inEye = vec3(to).applyMatrix4(toDrawing.clone().multiply(projection).invert())
    set({ triangle: params.triangle.with(index, inEye.toArray().map((value) => round(value, 2)) as Vec3) })
  }
  const axes = morph === 1 ? (['x', 'y', 'z'] as const) : []
  const axisTip = (index: number): Vec3 =>
    volume[0]
      .clone()
      .lerp(volume[2 ** index], 1.17)
      .toArray()
  return (
    <>
      <Lines points={cubeEdges(volume)} tone="eye" width={1.5} />
      <Polygon points={face('near')} tone="eye" opacity={0.1} />
      <Polygon points={face('far')} tone="eye" opacity={0.05} />
      {eye && params.projection !== 'orthographic' && (
        <Lines points={face('near').flatMap((corner) => [eye, corner])} tone="eye" width={1.5} opacity={0.4} />
      )}
      {axes.map((axis, index) => (
        <Arrow key={axis} from={volume[0]} to={axisTip(index)} tone={axis} width={1.5} head={0.14} />
      ))}
      {plane && <Polygon points={plane} tone="light" opacity={0.22} />}
      {plane && <Lines points={plane} join="loop" tone="light" width={2.5} />}
      <Polygon points={whole} tone="probe" opacity={0.08} />
      <Lines points={whole} join="loop" tone="probe" width={1.5} dashed />
      <Polygon points={kept} tone="result" opacity={0.4} />
      <Lines points={kept} join="loop" tone="result" width={2.5} />
      {step === 'fan' && (
        <Lines points={kept.slice(2, -1).flatMap((corner) => [kept[0], corner])} tone="result" width={1.5} />
      )}
      {draggable &&
        clipVertices.map((clip, index) => {
          const name = 'ABC'[index]
          const placed = place(clip)
          if (placed[3] < 1e-6) return null
          return (
            <Handle
              key={name}
              name={fill(labels.vertex, { name })}
              label={name}
              tone="probe"
              side={index === 0 ? 'below' : 'right'}
              at={divideByW(placed)}
              decimals={5}
              valueText={tuple(params.triangle[index])}
              onMove={(to) => moveVertex(index, to)}
            />
          )
        })}
      {named.map(({ name, clip, cut }) => {
        const at = pointOf(clip)
        return (
          at && (
            <Label key={name} dot at={at} tone={cut ? 'result' : 'probe'} side="above-left">
              {name}
            </Label>
          )
        )
      })}
      {eye && morph < 1 && (
        <Label dot at={eye} tone="eye" side="above">
          {labels.eye}
        </Label>
      )}
      <Label quiet at={volume[morph < 1 ? 1 : 2]} tone="muted" side={morph < 1 ? 'below' : 'left'}>
        {labels.near}
      </Label>
      <Label quiet at={volume[5]} tone="muted" side="below-right">
        {labels.far}
      </Label>
      {axes.map((axis, index) => (
        <Label key={axis} quiet at={axisTip(index)} tone={axis}>
          {axis}
        </Label>
      ))}
    </>
  )
}
