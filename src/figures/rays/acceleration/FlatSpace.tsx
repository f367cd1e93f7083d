import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { clipPolygon, mix, plus, type Vec2 } from '#math'
import { Diagram, Overlay, Path } from '#ui'
import type { definition } from './definition'
import { cellCorners } from './lightBuffer'
import { HALF } from './params'
import { childrenOf, EVENT_TONES, type Progress } from './progress'
import { RayMarks } from './RayMarks'
import type { LightBuffer, Soup, Tree } from './tree'

/** What the light sees through one cell, as far as the scene's edge. */
function wedgeOf(light: LightBuffer, node: number): Vec2[] {
  const reach = 2 * HALF + Math.hypot(...light.position)
  const ends = cellCorners(node, light).map((corner) => plus(light.position, corner, reach))
  let wedge = [light.position, ...ends].map(([x, y]): Vec2 => [x, y])
  for (const axis of [0, 1])
    for (const sign of [-1, 1]) {
      const limit = Math.max(HALF, sign * light.position[axis])
      wedge = clipPolygon(wedge, (corner) => limit - sign * corner[axis], mix)
    }
  return wedge
}

/** Each node's region of the plane. */
function regionsOf(tree: Tree): Vec2[][] {
  const { boxes, shapes, structure, light } = tree
  const regions = Array.from({ length: boxes.length / 6 }, (_, node): Vec2[] => {
    if (light && node > 0) return wedgeOf(light, node)
    const [x0, y0, , x1, y1] = boxes.subarray(6 * node)
    if (structure !== 'spheres' || node === 0)
      return [
        [x0, y0],
        [x1, y0],
        [x1, y1],
        [x0, y1],
      ]
    const [x, y, , radius] = shapes!.subarray(4 * node)
    return Array.from({ length: 40 }, (_, index) => [
      x + radius * Math.cos((index * Math.PI) / 20),
      y + radius * Math.sin((index * Math.PI) / 20),
    ])
  })
  for (let node = 0; structure === 'bsp' && node < regions.length; node++) {
    const [a, b, , d] = shapes!.subarray(4 * node)
    childrenOf(tree, node).forEach(
      (child, side) =>
        (regions[child] = clipPolygon(regions[node], ([x, y]) => (side ? 1 : -1) * (a * x + b * y + d), mix)),
    )
  }
  return regions
}

const sidesOf = (region: Vec2[]): Vec2[] =>
  region.flatMap((corner, index) => [corner, region[(index + 1) % region.length]])

const wallOf = ({ triangles }: Soup, item: number): Vec2[] =>
  [0, 3].map((at) => [triangles[9 * item + at], triangles[9 * item + at + 1]])

export function Objects({ soup }: { soup: Soup }): ReactElement[] {
  return soup.objectStarts!.map((start, index, starts) => {
    const corners = Array.from(
      { length: (starts[index + 1] ?? soup.triangles.length / 9) - start },
      (_, side) => wallOf(soup, start + side)[0],
    )
    return <Path key={index} points={corners} join="loop" tone="ink" fill={0.14} opacity={0.8} />
  })
}

export function FlatSpace({ progress }: { progress: Progress }): ReactElement {
  const { result, labels } = useFigure<typeof definition>()
  const { tree, soup } = result
  const { nodes, tested, nearest, current } = progress
  const regions = regionsOf(tree)
  return (
    <Diagram
      main
      description={labels.flatSpace}
      x={[-HALF - 0.7, HALF]}
      y={[-HALF, HALF]}
      padding={[0.6, 0.8, 0.6, 2.4]}
    >
      <Overlay>
        <Path points={regions.flatMap(sidesOf)} join="pairs" tone="muted" opacity={0.32} />
        {[...nodes].map(([node, kind]) => (
          <Path
            key={node}
            points={regions[node]}
            join="loop"
            tone={EVENT_TONES[kind]}
            dashed={kind === 'culled'}
            fill={kind === 'entered' && childrenOf(tree, node).length === 0 ? 0.14 : 0}
            opacity={0.85}
          />
        ))}
        <Objects soup={soup} />
        <Path points={[...tested].flatMap((item) => wallOf(soup, item))} join="pairs" tone="light" width={3.5} />
        {nearest && <Path points={wallOf(soup, nearest.item)} tone="result" width={4} />}
        {current && (
          <Path
            points={'item' in current ? wallOf(soup, current.item) : sidesOf(regions[current.node])}
            join="pairs"
            tone={EVENT_TONES[current.kind]}
            width={'item' in current ? 7 : 4}
          />
        )}
      </Overlay>
      <RayMarks progress={progress} />
    </Diagram>
  )
}
