import { quote } from '../../i18n/format'
import { causeOf, message, suggesting, type Phrase } from '../../i18n/phrases'
import { closestName, findName } from '../../i18n/spelling'
import type { Definition } from '../define/defineFigure'
import { parseLooseJson } from '../params/looseJson'
import { isRecord, type AnyParams } from '../params/params'
import { readNames, readPreset, readStep, readText } from '../params/readProp'
import { defaultParams, resolveParams, withImplied } from '../params/resolveParams'
import { asBoolean } from '../params/typedValues'
import { decodeState } from '../share/savedState'
import type { CheckedStop, TourOption } from './stops'

const FIELDS = ['title', 'text', 'preset', 'params', 'step', 'state', 'controls']

const notARecord = (where: string, raw: unknown): Phrase =>
  message('badEntry', { where, found: quote(raw), expected: '{ … }' })

function readState(raw: unknown, problems: Phrase[]): string | undefined {
  try {
    if (raw !== undefined) decodeState(raw)
    return raw as string | undefined
  } catch (error) {
    return void problems.push(causeOf(error))
  }
}

/** Whatever is wrong is reported and left out, so the rest of the stop still works. */
function readStop(definition: Definition, raw: AnyParams, start: AnyParams, problems: Phrase[]): CheckedStop {
  const names = Object.keys(definition.params)
  for (const field of Object.keys(raw).filter((one) => !FIELDS.includes(one))) {
    const suggestion = findName(field, names) ? `"params": { "${field}": … }` : closestName(field, FIELDS)
    problems.push(suggesting(message('unknownEntry', { where: quote(field) }), suggestion))
  }
  if (!isRecord(raw.params ?? {})) problems.push(notARecord('params', raw.params))
  const typed = Object.entries(isRecord(raw.params) ? raw.params : {})
  const input = withImplied(
    definition,
    Object.fromEntries(typed.map(([name, value]) => [findName(name, names) ?? name, value])),
  )
  const preset = readPreset(definition, raw.preset, problems)
  const resolved = resolveParams(definition, { ...start, ...(preset && definition.presets[preset].params) }, input)
  problems.push(...resolved.problems)
  const controls = readNames('controls', raw.controls, names, problems)
  return {
    title: readText('title', raw.title, problems),
    text: readText('text', raw.text, problems),
    preset,
    params: Object.fromEntries(names.filter((name) => name in input).map((name) => [name, resolved.params[name]])),
    step: readStep(definition, resolved.params, raw.step, problems),
    state: readState(raw.state, problems),
    controls: controls === true ? undefined : controls,
  }
}

/** `authored` are the figure's own params, which the stops build on. A tour that is no list counts as absent. */
export function readTour(definition: Definition, raw: unknown, authored: AnyParams, problems: Phrase[]): TourOption {
  if (raw === undefined || asBoolean(raw) !== undefined) return asBoolean(raw)
  let list: unknown = raw
  try {
    if (typeof raw === 'string' && /^\s*[[{]/.test(raw)) list = parseLooseJson(raw)
  } catch (cause) {
    return void problems.push(message('badTourJson', { cause }))
  }
  if (!Array.isArray(list) || list.length === 0)
    return void problems.push(message('badValue', { name: 'tour', value: quote(raw), allowed: message('aTour') }))

  const start = resolveParams(definition, defaultParams(definition), authored).params
  return list.map((one: unknown, index) => {
    const faults = isRecord(one) ? [] : [notARecord(`tour[${index}]`, one)]
    const stop = readStop(definition, isRecord(one) ? one : {}, start, faults)
    const name = `${index + 1}${stop.title ? ` (${quote(stop.title)})` : ''}`
    problems.push(...faults.map((cause) => message('inStop', { name, cause })))
    return stop
  })
}
