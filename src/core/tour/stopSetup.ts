import type { Definition } from '../define/defineFigure'
import { isMaterial, pick, type AnyParams } from '../params/params'
import { resolveParams } from '../params/resolveParams'
import { presetSetup, type Setup } from '../state/setup'
import type { WordedStop } from './stops'

/**
 * The state at a stop. A lecturer's own builds on `authored`, the state that the page's props describe. The words of a
 * built-in one are true only of its own params, so it keeps nothing but the files: the page's, or the reader's own.
 */
export function stopSetup(definition: Definition, stop: WordedStop, authored: Setup, files: AnyParams): Setup {
  const [first] = Object.keys(definition.presets)
  const start = stop.isOwn && !stop.preset ? authored : presetSetup(definition, stop.preset ?? first)
  const usual = presetSetup(definition, authored.preset).params
  const kept = Object.keys(usual).filter(
    (name) => authored.params[name] !== usual[name] && (stop.isOwn || isMaterial(definition.params, name)),
  )
  const input = {
    ...pick(authored.params, kept),
    ...(stop.preset && definition.presets[stop.preset].params),
    ...stop.params,
    ...files,
  }
  const { step = start.step, orbits = start.orbits, off = start.off, buffer = start.buffer } = stop
  const { params } = resolveParams(definition, start.params, input)
  const leftPreset = Object.keys(stop.params ?? {}).length > 0
  return { params, preset: start.preset, leftPreset, step, stop: stop.id, orbits, off, buffer, problems: [] }
}
