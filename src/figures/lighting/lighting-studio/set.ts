import { BufferGeometry, CylinderGeometry, Matrix4, PlaneGeometry, SphereGeometry } from 'three'
import { boundsOf, part, placement, surfaceTexture, type Model, type Part } from '#assets'
import { rememberLast } from '#math'
import { LINKS } from './params'

const FLOOR = -2.3
const column = new CylinderGeometry(1, 1, 1, 32)
const ball = new SphereGeometry(1, 32, 16)
const sheet = new PlaneGeometry()

const inGroup = (link: (typeof LINKS)[number], gloss: number, one: Part): Part => ({
  ...one,
  uniforms: { group: LINKS.indexOf(link), gloss },
})

function indexRange(whole: BufferGeometry, start: number, end: number): BufferGeometry {
  const geometry = new BufferGeometry().setIndex(whole.index)
  geometry.attributes = whole.attributes
  geometry.setDrawRange(start, end - start)
  return geometry
}

const pillar = (color: string, x: number, z: number, radius: number, top: number): Part =>
  part(column, color, { at: [x, (top + FLOOR) / 2, z], scale: [radius, top - FLOOR, radius] })

/** The subject on its stand, props in the middle distance, and a backdrop. The backdrop casts no shadows. */
export const studioParts = rememberLast(({ geometry, fit, picture }: Model) => {
  const eyes = geometry.userData.eyes as number | undefined
  const matrix = placement({ at: [0, eyes ? -0.3 : 0, 0], turn: -16, scale: eyes ? 1.25 : 1 }).multiply(fit)
  const whole = {
    ...part(geometry, picture || geometry.hasAttribute('color') ? '#ffffff' : '#d8c4b4', matrix),
    map: surfaceTexture(picture),
  }
  const subject = eyes
    ? [
        inGroup('subject', 0, { ...whole, geometry: indexRange(geometry, 0, eyes) }),
        inGroup('eyes', 1, { ...whole, geometry: indexRange(geometry, eyes, geometry.index!.count) }),
      ]
    : [inGroup('subject', 0, whole)]
  const props = [
    pillar('#8b8782', 0, -0.05, 0.55, boundsOf([whole]).min.y),
    pillar('#a9a39a', 1.6, -1.7, 0.3, -0.75),
    part(ball, '#b8b0a4', { at: [1.6, -0.41, -1.7], scale: 0.34 }),
  ].map((one) => inGroup('props', 0, one))
  const wall = part(sheet, '#44474e', { at: [0, FLOOR + 3, -3], scale: [9, 6, 1] })
  const floor = part(
    sheet,
    '#44474e',
    new Matrix4().makeRotationX(-Math.PI / 2).premultiply(placement({ at: [0, FLOOR, 0], scale: [9, 1, 6] })),
  )
  return { casters: [...subject, ...props], backdrop: [wall, floor].map((one) => inGroup('backdrop', 0, one)) }
})
