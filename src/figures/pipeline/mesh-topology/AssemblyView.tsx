import { Fragment, type ReactElement } from 'react'
import { Box2, Vector2, type Vector3 } from 'three'
import { useFigure } from '#core'
import { fill, Rich } from '#i18n'
import { vec3 } from '#math'
import { Handle } from '#stage'
import { Code, Diagram, Overlay, Path, Section, Steady, Table, Text, Verdict } from '#ui'
import type { definition } from './definition'

/** Arrows just inside a triangle's first two edges, which show its vertex order. */
function Winding({
  corners,
  centre,
  tone,
}: {
  corners: Vector3[]
  centre: Vector3
  tone: 'probe' | 'x'
}): ReactElement {
  const [a, b, c] = corners.map((corner) => corner.clone().lerp(centre, 0.42))
  return <Path points={[a, b, c]} tone={tone} arrow />
}

export function AssemblyView(): ReactElement {
  const { params, result, labels, stop, set, tuple } = useFigure<typeof definition>()
  const { vertices } = params
  return (
    <Steady value={new Box2().setFromPoints(vertices.map((point) => new Vector2(...point)))}>
      {({ min, max }) => (
        <Diagram
          main
          description={labels.assemblyPicture}
          x={[min.x, max.x]}
          y={[min.y, max.y]}
          padding={[3, 2.4, 3, 2.4]}
        >
          <Overlay>
            {result.primitives.map((indices, at) => {
              const corners = indices.map((index) => vec3(vertices[index]))
              const centre = corners.reduce(
                (sum, corner) => sum.addScaledVector(corner, 1 / corners.length),
                vec3([0, 0]),
              )
              const tone = result.frontFacing[at] === false ? ('x' as const) : ('probe' as const)
              const isCulled = result.culled[at]
              const isTriangle = corners.length === 3
              return (
                <Fragment key={at}>
                  <Path
                    points={corners}
                    join="loop"
                    tone={tone}
                    width={isTriangle ? 1.5 : 3}
                    fill={isTriangle && !isCulled ? 0.24 : 0}
                    dashed={isCulled}
                  />
                  {isTriangle && stop !== 'strip' && <Winding {...{ corners, centre, tone }} />}
                  <Text at={centre} tone={tone} bold shift={isTriangle ? undefined : [1.7, -1.1]}>{`#${at}`}</Text>
                </Fragment>
              )
            })}
          </Overlay>
          {vertices.map((point, index) => (
            <Handle
              key={index}
              name={fill(labels.vertex, { index })}
              label={`v${index}`}
              tone={result.stream.includes(index) ? 'result' : 'muted'}
              side={point[1] > (min.y + max.y) / 2 ? 'above' : 'below'}
              at={point}
              valueText={tuple(point)}
              onMove={([x, y]) => set({ vertices: vertices.with(index, [x, y]) })}
            />
          ))}
        </Diagram>
      )}
    </Steady>
  )
}

export function Assembled(): ReactElement {
  const { result, labels } = useFigure<typeof definition>()
  const culled = result.culled.filter(Boolean).length
  return (
    <Rich
      text={culled ? labels.makesCulled : labels.makes}
      fillers={{ sent: result.stream.length, count: result.primitives.length, culled }}
    />
  )
}

export function AssemblyTable(): ReactElement {
  const { params, result, labels, short, tuple } = useFigure<typeof definition>()
  const { stream, primitives, areas, frontFacing, culled, leftOver } = result
  const hasFaces = params.primitive.startsWith('TRIANGLE')
  const call =
    params.drawCall === 'arrays'
      ? `glDrawArrays(GL_${params.primitive},\n  ${params.first}, ${stream.length});`
      : `glDrawElements(GL_${params.primitive},\n  ${stream.length}, GL_UNSIGNED_INT, 0);`
  const fate = (at: number): string =>
    frontFacing[at] === null ? labels.noArea : culled[at] ? labels.culled : frontFacing[at] ? labels.front : labels.back
  return (
    <>
      <Code label={labels.call} source={call} />
      <Section title={labels.primitives}>
        <Table
          label={labels.primitives}
          head={['#', labels.vertices, ...(hasFaces ? [labels.area, labels.facing] : [])]}
          rows={primitives.map((indices, at) => [
            `${at}`,
            tuple(indices),
            ...(hasFaces ? [short(areas[at], 2), fate(at)] : []),
          ])}
        />
      </Section>
      <Verdict>
        <Rich
          text={labels.assembled}
          fillers={{ sent: stream.length, count: primitives.length, culled: culled.filter(Boolean).length, leftOver }}
        />
      </Verdict>
    </>
  )
}
