import { Problem } from '../i18n/phrases'
import { builtInModel } from './models/builtInModels'
import { builtInPicture } from './pictures/builtInPictures'
import { sourceName } from './names'
import type { LoadOptions, MeasuredBrdf, Model, Picture, Source } from './types'

/** Readers are downloaded only when there is a file to read. Errors name the file and the cause. */
export async function loadAsset(
  kind: 'model' | 'texture' | 'brdf',
  source: Source,
  options: LoadOptions = {},
): Promise<Model | Picture | MeasuredBrdf | undefined> {
  if (source === 'none') return undefined
  // Downloaded apart, since few figures use it.
  if (source === 'bust') return (await import('./models/bust')).bust()
  const builtIn = typeof source === 'string' && (kind === 'model' ? builtInModel(source) : builtInPicture(source))
  if (builtIn) return builtIn
  try {
    if (kind === 'model') return await (await import('./readers/readModel')).readModel(source, options)
    if (kind === 'brdf') return await (await import('./readers/readMerl')).readMerl(source, options)
    return await (await import('./readers/readPicture')).readPicture(source, options)
  } catch (error) {
    throw new Problem('fileFailed', { name: sourceName(source), cause: error }, { cause: error })
  }
}
