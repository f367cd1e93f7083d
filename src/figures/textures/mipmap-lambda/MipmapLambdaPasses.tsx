import { useMemo, type ReactElement, type ReactNode } from 'react'
import type { Texture } from 'three'
import { pictureOf, scaledSize, toTexture, type Picture } from '#assets'
import { chosenParams } from '#core'
import { fromHex } from '#math'
import {
  ClearAndTestDepth,
  Draw,
  DrawScreen,
  Pass,
  Passes,
  surfaceProgram,
  useMaxAnisotropy,
  type Uniforms,
} from '#stage'
import fragment from './lambda.frag.glsl'
import { anisotropyInUse } from './levelOfDetail'
import { params as specs, type Params } from './params'
import posedVertex from './posed.vert.glsl'
import { LEVEL_COLORS, levelTexture, useFiltered } from './textures'

const sceneProgram = surfaceProgram('mipmap', fragment, ['supersampling'])
const posedProgram = { name: 'posed', vertex: posedVertex, fragment, constants: ['supersampling'] }
const levelColors = LEVEL_COLORS.flatMap(fromHex)

const NAMES = [
  'display',
  'minFilter',
  'lodBias',
  'textureSize',
  'anisotropy',
  'compare',
  'supersampling',
  'repeat',
] as const

export type MipmapLambdaPassesProps = Partial<Pick<Params, (typeof NAMES)[number]>> & {
  /** A built-in name, by default `checker`, or a loaded texture, whose image is resampled to `textureSize`. */
  texture?: 'checker' | 'grid' | 'bricks' | Texture
  children?: ReactNode
}

/** The figure brings its own picture and count of tiles, and may pose a mapping in place of the children's. */
export function MipmapLambdaPasses(
  props: MipmapLambdaPassesProps & { picture?: Picture; tiles?: number; posed?: Uniforms },
): ReactElement {
  const settings = chosenParams(specs, NAMES, props)
  const { display, minFilter, textureSize } = settings
  const { texture = 'checker', picture = texture, tiles = settings.repeat, posed } = props
  const anisotropy = Math.min(anisotropyInUse(settings), useMaxAnisotropy())
  const showsLevels = display === 'levels'
  const source = useMemo(
    () =>
      showsLevels
        ? levelTexture(scaledSize(pictureOf(picture), textureSize))
        : toTexture(pictureOf(picture), textureSize),
    [picture, textureSize, showsLevels],
  )
  const image = useFiltered(source, minFilter, anisotropy)
  const supersampling = settings.compare ? settings.supersampling : 1
  const plainer = useFiltered(source, anisotropy > 1 && supersampling === 1 ? minFilter : 'LINEAR')
  const uniforms = {
    ...{ ...settings, image, anisotropy, supersampling, levelColors, tiles },
    comparedImage: settings.compare ? plainer : image,
    display: specs.display.options.indexOf(display),
  }
  return (
    <Passes scene={props.children}>
      <Pass id="draw">
        <ClearAndTestDepth />
        {posed ? (
          <DrawScreen program={posedProgram} cost={supersampling ** 2} uniforms={{ ...uniforms, ...posed, tiles: 1 }} />
        ) : (
          <Draw scene name="model" program={sceneProgram} cost={supersampling ** 2} uniforms={uniforms} />
        )}
      </Pass>
    </Passes>
  )
}
