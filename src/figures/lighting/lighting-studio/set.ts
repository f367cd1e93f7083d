import { BufferGeometry, CylinderGeometry, Matrix4, PlaneGeometry, SphereGeometry } from 'three'
import { boundsOf, part, placement, surfaceTexture, type Model, type Part } from '#assets'
import { rememberLast } from '#math'

const FLOOR = -2.3
const column = new CylinderGeometry(1, 1, 1, 32)
const ball = new SphereGeometry(1, 20, 10)
const sheet = new PlaneGeometry()

function indexRange(whole: BufferGeometry, start: number, end: number): BufferGeometry {
  const geometry = new BufferGeometry().setIndex(whole.index)
  geometry.attributes = whole.attributes
  geometry.setDrawRange(start, end - start)
  return geometry
}

const pillar = (color: string, x: number, z: number, radius: number, top: number): Part =>
  part(column, color, { at: [x, (top + FLOOR) / 2, z], scale: [radius, top - FLOOR, radius] })

/** The subject on its stand, props in the middle distance, and a backdrop. The backdrop casts no shadows. */
export const studioParts = rememberLast(({ geometry: plain, fit, picture, painted }: Model) => {
  const geometry = painted ?? plain
  const eyes = geometry.userData.eyes as number | undefined
  const matrix = placement({ turn: -16, scale: eyes ? 1.1 : 1 }).multiply(fit)
  const whole = {
    ...part(geometry, picture || geometry.hasAttribute('color') ? '#ffffff' : '#d8c4b4', matrix),
    map: surfaceTexture(picture),
  }
  const subject = [eyes ? { ...whole, geometry: indexRange(geometry, 0, eyes) } : whole]
  const beads = eyes ? [{ ...whole, geometry: indexRange(geometry, eyes, geometry.index!.count) }] : []
  const props = [
    pillar('#8b8782', 0, 0, 0.62, boundsOf([whole]).min.y),
    pillar('#a9a39a', 1.36, -1.7, 0.2, -0.67),
    part(ball, '#b8b0a4', { at: [1.36, -0.41, -1.7], scale: 0.26 }),
  ]
  const wall = part(sheet, '#34373d', { at: [0, FLOOR + 3, -3], scale: [9, 6, 1] })
  const floor = part(
    sheet,
    '#34373d',
    new Matrix4().makeRotationX(-Math.PI / 2).premultiply(placement({ at: [0, FLOOR, 0], scale: [9, 1, 6] })),
  )
  return { casters: [whole, ...props], groups: { eyes: beads, subject, props, backdrop: [wall, floor] } }
})
