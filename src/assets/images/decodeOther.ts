import { Problem } from '../../i18n/phrases'
import { ascii, decodeText, refuseImpostors } from '../readers/decodeText'
import type { Bytes } from '../readers/fetchBytes'
import { offThread } from '../readers/offThread'
import type { LoadOptions } from '../types'
import type { DecodedImage, ImageInput } from './decodeImage'
import { isTga } from './readTga'

function otherFormat(bytes: Bytes): ImageInput['format'] {
  const start = decodeText(bytes.subarray(0, 64)).trimStart()
  if (ascii(bytes, 0, 4) === 'v/1\x01') return 'exr'
  if (start.startsWith('#?')) return 'hdr'
  if (/^P[1-6][\s#]/.test(start)) return 'netpbm'
  if (/^P[Ff]\s/.test(start)) return 'pfm'
  if (isTga(bytes)) return 'tga'
  refuseImpostors(bytes, new Problem('anImage'))
  throw new Problem('notAnImage')
}

/** An image that browsers do not decode. */
export const decodeOther = (bytes: Bytes, options: LoadOptions): Promise<DecodedImage> =>
  offThread<ImageInput, DecodedImage>(
    { bytes, format: otherFormat(bytes) },
    {
      worker: () => import('./worker?worker&inline'),
      here: async () => (await import('./decodeImage')).decodeImage,
    },
    options,
  )
