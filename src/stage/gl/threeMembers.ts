import { REVISION } from 'three'
import { Problem } from '../../i18n/phrases'

/** We replace some members that three does not document. If one has gone, pictures would be wrong without a word. */
export function requireMembers(holder: object | undefined, path: string, names: string[]): void {
  const missing = names.find((name) => typeof Reflect.get(holder ?? {}, name) !== 'function')
  if (missing) throw new Problem('threeChanged', { revision: REVISION, member: `${path}.${missing}` })
}
