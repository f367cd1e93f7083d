import { Problem } from '../../i18n/phrases'
import { clamp } from '../../math/tuples'
import { BUFFERS, type Orbit, type Viewing } from '../../stage/viewport/owner'
import { isRecord, type AnyParams } from '../params/params'

/** Raise this, and add a migration to `decodeState`, whenever an old token would be read differently. */
const VERSION = 1

/** What a share link or a `state` prop holds. Params are checked later, like any others. */
export interface SavedState extends Partial<Viewing> {
  figure: string
  /** Which of the page's figures with this id, from 0. */
  index?: number
  preset?: string
  /** Whether the reader has changed what the preset set. */
  leftPreset?: boolean
  step?: number
  /** The id of the tour's stop. */
  stop?: string
  params?: AnyParams
}

/** The version, a dot, then the state as UTF-8 JSON in base64url. */
export function encodeState(state: SavedState): string {
  const bytes = Array.from(new TextEncoder().encode(JSON.stringify(state)), (byte) => String.fromCharCode(byte))
  return `${VERSION}.${btoa(bytes.join('')).replace(/\+/g, '-').replace(/\//g, '_').replace(/=+$/, '')}`
}

function checkedOrbit({ azimuth, elevation, zoom, target }: Orbit): Orbit {
  const [x, y, z] = target ?? [0, 0, 0]
  if (![azimuth, elevation, zoom, x, y, z].every(Number.isFinite)) throw new TypeError('orbit')
  return {
    azimuth,
    elevation: clamp(elevation, -89, 89),
    zoom: clamp(zoom, 0.3, 8),
    ...(target && { target: [x, y, z] }),
  }
}

export function decodeState(token: unknown): SavedState {
  const [, version, payload] = /^(\d+)\.([\w-]+)$/.exec(typeof token === 'string' ? token.trim() : '') ?? []
  if (Number(version) > VERSION) throw new Problem('newerState', { version })
  try {
    const bytes = Uint8Array.from(atob(payload.replace(/-/g, '+').replace(/_/g, '/')), (char) => char.charCodeAt(0))
    const state = JSON.parse(new TextDecoder().decode(bytes)) as SavedState
    if (typeof state.figure !== 'string' || !isRecord(state.params ?? {})) throw new TypeError('shape')
    return {
      ...state,
      orbits:
        state.orbits &&
        Object.fromEntries(Object.entries(state.orbits).map(([name, orbit]) => [name, checkedOrbit(orbit)])),
      off: state.off?.map(String),
      buffer: BUFFERS.find((buffer) => buffer === state.buffer),
    }
  } catch (error) {
    throw new Problem('badState', undefined, { cause: error })
  }
}
