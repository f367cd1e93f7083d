import { Problem } from '../text/messages'
import { builtInModel } from './builtInModels'
import { builtInPicture } from './builtInPictures'
import { sourceName } from './names'
import type { LoadOptions, Model, Picture, Source } from './types'

/** Readers are downloaded only when there is a file to read. Errors name the file and the cause. */
export async function loadAsset(
  kind: 'model' | 'texture',
  source: Source,
  options: LoadOptions = {},
): Promise<Model | Picture | undefined> {
  if (source === 'none') return undefined
  const builtIn = typeof source === 'string' && (kind === 'model' ? builtInModel(source) : builtInPicture(source))
  if (builtIn) return builtIn
  try {
    if (kind === 'model') return await (await import('./readers/readModel')).readModel(source, options)
    return await (await import('./readers/readPicture')).readPicture(source, options)
  } catch (error) {
    throw new Problem('fileFailed', { name: sourceName(source), cause: error }, { cause: error })
  }
}
