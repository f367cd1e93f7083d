import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { toSrgb, unit } from '#math'
import { Swatch } from '#ui'
import { trueStride } from './buffers'
import type { definition } from './definition'
import { isInside, toWindow } from './drawCall'
import type { Stage } from './stages'
import { indicesOf } from './trail'

/** What the stage has done to the vertex or pixel being followed, or to all of the mesh, in one line. */
export function Outcome({ stage }: { stage: Stage }): ReactElement {
  const { params, result, labels, fixed, list, tuple } = useFigure<typeof definition>()
  const { call, trail, shown, rivals } = result
  const { vertex, sources } = trail
  const { clip } = call.vertices[vertex]
  const followsVertex = params.follow === 'vertex'
  const say = (key: keyof typeof labels, fillers?: Record<string, string | number>): ReactElement => (
    <Rich text={labels[key]} fillers={fillers} />
  )

  switch (stage) {
    case 'buffers': {
      const stride = trueStride(params.stride)
      return say('startsAt', { vertex, stride, address: vertex * stride })
    }
    case 'vertex':
      return say('transformed', { input: tuple(call.inputs[vertex][0], 1), output: tuple(clip, 1) })
    case 'assembly':
      if (followsVertex) return say('sharedBy', { vertex, count: sources.length })
      return shown ? say('madeOf', { indices: list(indicesOf(call, sources[0]).map(String)) }) : say('empty')
    case 'tessellation':
      if (params.tessellation === 1) return say('handedOn', { count: call.assembled.length })
      return say('computed', { before: call.assembled.length, after: call.tessellated.length })
    case 'geometry':
      if (params.geometryShader === 'none') return say('handedOn', { count: call.emitted.length })
      return say('computed', { before: call.tessellated.length, after: call.emitted.length })
    case 'clipping': {
      const { insideCount: inside, clipped, emitted } = call
      return say('clipped', { inside, cut: clipped.length - inside, dropped: emitted.length - clipped.length })
    }
    case 'viewport': {
      if (!isInside(clip)) return say('outside')
      const [x, y, depth] = toWindow(clip, call.size)
      return say('divided', { w: fixed(clip[3]), place: tuple([x, y], 1), depth: fixed(depth) })
    }
    case 'culling':
      return say('culled', { culled: result.culledCount, kept: call.kept.length })
    case 'raster': {
      const count = call.fragments.filter(({ primitive }) => trail.includes(primitive)).length
      return followsVertex || shown ? say(followsVertex ? 'coveredByAll' : 'covered', { count }) : say('empty')
    }
    case 'fragment':
      if (!shown) return say('empty')
      return (
        <>
          <b>in</b> <Swatch srgb={toSrgb(shown.surfaceColor)} /> {say('lit', { normal: tuple(unit(shown.normal), 1) })}{' '}
          <Swatch srgb={toSrgb(shown.color)} />
        </>
      )
    case 'tests':
      if (!shown) return say('empty')
      return say(rivals.length === 1 ? 'alone' : params.depthTest ? 'nearestWins' : 'lastWins', {
        count: rivals.length,
        depth: fixed(shown.depth),
      })
  }
}
