import { useMemo, useRef, type ReactElement } from 'react'
import { useFigure, useFigureState } from '#core'
import { Rich } from '#i18n'
import { useLayoutSize } from '#stage'
import { Aside, Formula, Headline, Note, Pictures, Readout, Section, Table, tex, Value } from '#ui'
import { Baking, BakingNumbers } from './Baking'
import { CrossSection } from './CrossSection'
import { Curved } from './Curved'
import type { definition } from './definition'
import type { Field } from './fields'
import { bakeNormals, fieldMaps } from './maps'
import { MapStrip } from './MapStrip'
import type { Section as RaySection } from './model'
import { params as specs, TECHNIQUES } from './params'
import { Patches } from './Patches'

const NORMAL = tex`\tone{result}{N'} \parallel (-F_u, -F_v, 1)`

/** Parallax, self-occlusion and silhouette. */
const FEATURES = {
  color: ['no', 'no', 'no'],
  bump: ['no', 'no', 'no'],
  normal: ['no', 'no', 'no'],
  parallax: ['roughly', 'no', 'no'],
  relief: ['yes', 'yes', 'byDiscarding'],
  displacement: ['yes', 'yes', 'yes'],
} as const

/** A height field on the patches or on a model. `columns` is known once the room has been measured. */
function FromField({ field, section, columns }: { field: Field; section: RaySection; columns?: number }): ReactElement {
  const { params, result, labels, fixed, tuple } = useFigure<typeof definition>()
  const isAsking = useFigureState((state) => state.isAsking)
  const { coordinates, normal } = result
  const stored = useMemo(() => fieldMaps(field), [field])
  const normalMap = useMemo(() => bakeNormals(field, params.depth), [field, params.depth])
  const maps = { ...stored, normalMap }
  const usesMaterial = [params.glossMap, params.opacityMap, params.lightMap].map(Number)
  const uniforms = { ...params, ...maps, usesMaterial, display: specs.display.options.indexOf(params.display) }
  const isPatch = params.shape === 'patch'
  const missed = params.technique === 'relief' ? labels.discarded : isPatch ? labels.missed : labels.onlyVertices
  // On their own, the two techniques that search are explained by the search.
  const isSectionLarge = !(isPatch && params.compare) && !isAsking && ['parallax', 'relief'].includes(params.technique)
  const miss = coordinates && Math.hypot(...coordinates.map((value, axis) => value - result.trueCoordinates[axis]))
  const rows = TECHNIQUES.map((technique) =>
    [labels[technique], ...FEATURES[technique].map((answer) => labels[answer])].map((cell) =>
      technique === params.technique ? (
        <b key={cell} data-tone="probe">
          {cell}
        </b>
      ) : (
        cell
      ),
    ),
  )
  return (
    <>
      {columns && (isPatch ? <Patches uniforms={uniforms} columns={columns} /> : <Curved uniforms={uniforms} />)}
      {isSectionLarge && <CrossSection section={section} />}
      <Headline>
        {miss === null ? (
          missed
        ) : (
          <>
            <Value tone="probe">{labels[params.technique]}</Value>:{' '}
            {['bump', 'normal'].includes(params.technique) ? (
              <>
                N′ = <Value tone="result">{tuple(normal!)}</Value>
              </>
            ) : (
              <Rich text={labels.offBy} fillers={{ distance: fixed(miss, 3) }} />
            )}
          </>
        )}
      </Headline>
      <Aside>
        {!isSectionLarge && (
          <Section grow={1}>
            <CrossSection section={section} />
          </Section>
        )}
        <Section grow={1}>
          <MapStrip maps={maps} />
          {coordinates && normal && result.slopes ? (
            <>
              <Readout label={labels.read} tone="result">
                {tuple(coordinates, 3)}
              </Readout>
              <Readout label={labels.truly} tone="normal">
                {tuple(result.trueCoordinates, 3)}
              </Readout>
              <Readout label="(Fu, Fv)">{tuple(result.slopes)}</Readout>
              <Readout label={params.technique === 'color' ? 'N' : <Formula of={NORMAL} />} tone="result">
                {tuple(normal)}
              </Readout>
            </>
          ) : (
            <Note>{missed}</Note>
          )}
        </Section>
        <Section>
          <Table
            label={labels.features}
            head={['', labels.hasParallax, labels.hasOcclusion, labels.hasSilhouette]}
            rows={rows}
          />
        </Section>
      </Aside>
    </>
  )
}

export function View(): ReactElement {
  const { field, section } = useFigure<typeof definition>().result
  const roomRef = useRef<HTMLDivElement>(null)
  const room = useLayoutSize(roomRef)
  const columns = room && (room.width < 1.4 * room.height ? 2 : 3)
  return (
    <Pictures ref={roomRef}>
      {field && section ? (
        <FromField {...{ field, section, columns }} />
      ) : (
        <>
          {columns && <Baking columns={columns} />}
          <BakingNumbers />
        </>
      )}
    </Pictures>
  )
}
