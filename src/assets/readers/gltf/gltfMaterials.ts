import { Matrix3 } from 'three'
import type { Vec3 } from '../../../math/tuples'
import { fromDataUrl } from '../decodeText'
import type { Bytes } from '../fetchBytes'
import type { ImageSource, Material, Wrap } from '../RawMesh'
import type { Gltf, TextureUse } from './parseGltf'

export interface GltfMaterial extends Material {
  /** Which of a mesh's sets of texture coordinates the image uses, and how they are moved. */
  texCoord: number
  uvMatrix: Matrix3
}

const WRAPS: Record<number, Wrap | undefined> = { 33071: 'clamp', 33648: 'mirror' }

/** The base colour and its image, for each material. */
export function gltfMaterials(gltf: Gltf, readView: (index: number) => Bytes): GltfMaterial[] {
  const { materials = [], textures = [], images = [], samplers = [] } = gltf
  const contents = new Map<number, Bytes>()

  function imageOf(use: TextureUse | undefined): ImageSource | undefined {
    const { source, sampler = -1, extensions = {} } = textures[use?.index ?? -1] ?? {}
    const index = source ?? Object.values(extensions)[0]?.source ?? -1
    if (!images[index]) return undefined
    const { uri, name, bufferView } = images[index]
    const { wrapS = 0, wrapT = 0 } = samplers[sampler] ?? {}
    const isInside = !uri || uri.startsWith('data:')
    if (isInside && !contents.has(index)) contents.set(index, uri ? fromDataUrl(uri) : readView(bufferView!))
    const wrap: ImageSource['wrap'] = [WRAPS[wrapS] ?? 'repeat', WRAPS[wrapT] ?? 'repeat']
    return { uri: isInside ? `images[${index}] ${name ?? ''}`.trim() : uri, bytes: contents.get(index), wrap }
  }

  return materials.map(({ pbrMetallicRoughness: base, extensions }) => {
    const older = extensions?.KHR_materials_pbrSpecularGlossiness
    const use = older?.diffuseTexture ?? base?.baseColorTexture
    const { offset = [0, 0], rotation = 0, scale = [1, 1], texCoord } = use?.extensions?.KHR_texture_transform ?? {}
    const cos = Math.cos(rotation)
    const sin = Math.sin(rotation)
    return {
      color: (older?.diffuseFactor ?? base?.baseColorFactor ?? [1, 1, 1]).slice(0, 3) as Vec3,
      image: imageOf(use),
      texCoord: texCoord ?? use?.texCoord ?? 0,
      // prettier-ignore
      uvMatrix: new Matrix3().set(
        cos * scale[0], sin * scale[1], offset[0],
        -sin * scale[0], cos * scale[1], offset[1],
        0, 0, 1,
      ),
    }
  })
}
