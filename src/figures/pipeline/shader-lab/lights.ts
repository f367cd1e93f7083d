import { OrthographicCamera, Vector3, type Camera } from 'three'
import { radians, vec3 } from '#math'
import type { Binding } from './binding/standard'
import type { Shaders } from './link'
import type { Params } from './params'

/** Degrees about the vertical, from the figure's light to each of a shader's. */
const SPREAD = [0, 60, -50, 110]
const UP = new Vector3(0, 1, 0)
const PLACES = /^(lightPosition|lightDirection|toLight)/

export const lightInWorld = (params: Params, camera: Camera): Vector3 =>
  vec3(params.lightPosition).applyMatrix4(camera.matrixWorld)

/** Its rays are parallel, which suits shaders that divide by w and those that do not. */
export function shadowCamera(light: Vector3): Camera {
  const camera = new OrthographicCamera(-1.1, 1.1, 1.1, -1.1, 0.5, 5.5)
  camera.position.copy(light.lengthSq() > 0 ? light : UP).setLength(3)
  camera.lookAt(0, 0, 0)
  camera.updateMatrixWorld()
  return camera
}

/** Where the light that an input belongs to stands in the world. The first is the figure's, and the rest stand around it. */
export function placeOf(binding: Binding, { bindings, lightPower }: Shaders, first: Vector3): Vector3 {
  if (binding.basis === 'name') return first.clone()
  const ownerOf = ({ name, holder }: Binding): string => (holder ? name.replace(/\.\w+$/, '') : name)
  const isAlike = ({ role, holder }: Binding): boolean => PLACES.test(role) && (holder ? true : role === binding.role)
  const owners = [...new Set(bindings.filter((one) => one.isUsed && one.isLit && isAlike(one)).map(ownerOf))]
  const nth = Math.max(0, owners.indexOf(ownerOf(binding)))
  const place = first.clone().applyAxisAngle(UP, radians(SPREAD[nth % SPREAD.length]))
  // At this distance, that power over the distance squared is about 1 on the model.
  return lightPower ? place.setLength(1 + Math.sqrt(lightPower)) : place
}

/** What a colour of a light is multiplied by, so that all the lights together neither burn the model nor leave it dark. */
export function shareOf(
  { role, basis, isLit, path }: Binding,
  { bindings, lightPower, fallsOffSquared }: Shaders,
): number {
  if (!isLit) return 0
  const used = bindings.filter((one) => one.isUsed && one.isLit)
  const count = Math.max(1, used.filter((one) => one.role === role).length)
  // As in GL, where the light of the whole scene starts at 0.2.
  if (/LightModel|global/i.test(path)) return 0.2
  if (basis === 'name' && !path.startsWith('gl_')) return 1
  // The figure's ambient light is white, and counts on a dark ambient material.
  if (role === 'lightAmbient' && !used.some((one) => one.role === 'matAmbient')) return 0.2 / count
  if (/ambient/i.test(role)) return 1 / count
  // A physically based shader divides by π and by the distance squared.
  const isPhysical = role === 'lightDiffuse' && used.some((one) => /metal/i.test(one.path))
  // The light starts about 2 from the surface.
  const makeUp = fallsOffSquared && !lightPower ? 4 : 1
  return Math.min(1, 1.3 / count) * (isPhysical ? 20 : makeUp)
}
