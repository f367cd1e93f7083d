import { toLinear } from '../../../math/color'
import type { Vec3 } from '../../../math/tuples'
import { material, type ImageSource, type Material, type Wrap } from '../RawMesh'
import { below, children, numbersIn, type Collada, type XmlElement } from './xml'

const WRAPS: Record<string, Wrap | undefined> = { CLAMP: 'clamp', BORDER: 'clamp', MIRROR: 'mirror' }

/** A texture names a sampler, which names a surface, which names an image. Exporters skip any of these steps. */
function imageOf(file: Collada, effect: XmlElement, name: string): ImageSource | undefined {
  const params = [...below(effect, 'newparam'), ...below(effect, 'profile_COMMON', 'newparam')]
  const param = (sid: string | undefined): XmlElement | undefined => params.find((one) => one.attributes.sid === sid)
  const [sampler] = below(param(name), 'sampler2D')
  const surface = param(below(sampler, 'source')[0]?.text.trim())
  const id = below(surface, 'surface', 'init_from')[0]?.text ?? below(sampler, 'instance_image')[0]?.attributes.url
  const uri = below(file.find(id ?? name, 'image'), 'init_from')[0]?.text.trim()
  const wrap = ['wrap_s', 'wrap_t'].map((axis) => WRAPS[below(sampler, axis)[0]?.text.trim()] ?? 'repeat')
  return uri ? { uri, wrap: wrap as [Wrap, Wrap] } : undefined
}

/** The diffuse colour or image of the material at `url`. */
export function readEffect(file: Collada, url: string): Material | undefined {
  const effect = file.find(below(file.find(url, 'material'), 'instance_effect')[0]?.attributes.url, 'effect')
  const [shader] = children(below(effect, 'profile_COMMON', 'technique')[0], 'phong', 'blinn', 'lambert', 'constant')
  const [look] = below(shader, shader?.name === 'constant' ? 'emission' : 'diffuse')
  const [texture] = below(look, 'texture')
  if (texture) return material(undefined, imageOf(file, effect!, texture.attributes.texture))
  const color = numbersIn(below(look, 'color')[0]).slice(0, 3)
  return color.length === 3 && color.every(Number.isFinite) ? material(toLinear(color as Vec3)) : undefined
}
