import { checkLength } from '../readers/limits'

const HAS_METADATA = 0x80
const EDGEBREAKER = 1

/** The counts in a Draco stream's header, by which the decoder takes its memory. A point cloud has no faces. */
export function dracoCounts(bytes: Uint8Array): { faces: number; points: number } {
  checkLength(12, bytes.length)
  const [major, minor, isMesh, method, , flags] = bytes.subarray(5)
  const version = major + minor / 10
  let at = 11
  const byte = (): number => (checkLength(at + 1, bytes.length), bytes[at++])
  const skip = (count: number): void => void (at += count)
  const word = (): number => byte() + byte() * 2 ** 8 + byte() * 2 ** 16 + byte() * 2 ** 24
  const varint = (): number => {
    const low = byte()
    return low < 128 ? low : low - 128 + 128 * varint()
  }
  const skipMetadata = (): void => {
    for (let entries = varint(); entries > 0; entries--) for (const length of [byte, varint]) skip(length())
    for (let nested = varint(); nested > 0; nested--) {
      skip(byte())
      skipMetadata()
    }
  }

  if (!isMesh) return { faces: 0, points: 0 }
  if (flags & HAS_METADATA) {
    for (let attributes = varint(); attributes > 0; attributes--) {
      varint()
      skipMetadata()
    }
    skipMetadata()
  }
  if (method !== EDGEBREAKER)
    return version < 2.2 ? { faces: word(), points: word() } : { faces: varint(), points: varint() }
  const count = version < 2 ? word : varint
  byte()
  if (version < 2.2) count()
  return { points: count(), faces: count() }
}
