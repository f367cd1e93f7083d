import type { Assets, Source } from './assets/types'
import { componentName, publicValues } from './core/define/defineFigure'
import { standUp } from './assets/models/standUp'
import { isFileParam, type Param } from './core/params/params'
import { setupFromProps } from './core/state/setup'
import { loadWording } from './core/state/wording'
import { definitions } from './figures/list'
import { joined, message, Problem, suggesting } from './i18n/phrases'
import { closestName } from './i18n/spelling'

export interface CatalogParam {
  type: Param['type']
  default: unknown
  min?: number
  max?: number
  integer?: boolean
  /** The length of a vector. */
  size?: number
  /** The least and the most items of a list that may grow. */
  count?: [number, number]
  /** The choices, or the built-in names of a model, a texture or data. */
  options?: string[]
}

export interface CatalogEntry {
  id: string
  name: string
  tag: string
  chapter: string
  title: string
  params: Record<string, CatalogParam>
  presets: { id: string; params: Record<string, unknown> }[]
  /** The names of the values that `compute` returns. */
  values: string[]
  /** The ready exercises, with the values that each asks for. */
  exercises: { id: string; ask: string[] }[]
  /** The tour's stops, in English. `params` are laid over the preset's. */
  tour: {
    id: string
    title: string
    text: string
    task?: string
    preset?: string
    params?: Record<string, unknown>
    step?: number
  }[]
}

const PUBLIC_FIELDS = ['type', 'default', 'min', 'max', 'integer', 'size', 'count', 'options']

function describeParam(spec: Param): CatalogParam {
  return Object.fromEntries(Object.entries(spec).filter(([field]) => PUBLIC_FIELDS.includes(field))) as CatalogParam
}

const STOP_FIELDS = ['title', 'text', 'task', 'preset', 'params', 'step']

function describeStop(id: string, stop: object): CatalogEntry['tour'][number] {
  const fields = Object.entries(stop).filter(([field]) => STOP_FIELDS.includes(field))
  return { id, ...Object.fromEntries(fields) } as CatalogEntry['tour'][number]
}

/** Every figure, as plain JSON. */
export const catalog: CatalogEntry[] = definitions.map(
  ({ id, chapter, params, presets, values, exercises = {}, tour = {}, text }) =>
    structuredClone({
      id,
      name: componentName(id),
      tag: `gfx-${id}`,
      chapter,
      title: text.title,
      params: Object.fromEntries(Object.entries(params).map(([name, spec]) => [name, describeParam(spec)])),
      presets: Object.entries(presets).map(([presetId, preset]) => ({ id: presetId, params: preset.params })),
      values,
      exercises: Object.entries(exercises).map(([exerciseId, { ask }]) => ({ id: exerciseId, ask })),
      tour: Object.entries(tour).map(([stopId, stop]) => describeStop(stopId, { ...stop, ...text.tour?.[stopId] })),
    }),
)

/** A figure's values for these params, which may include `preset` and a question's props. Rejects with the message that the figure shows. */
export async function compute(id: string, input: Record<string, unknown> = {}): Promise<Record<string, unknown>> {
  const definition = definitions.find((one) => one.id === id)
  if (!definition) {
    throw new Problem(
      suggesting(
        message('unknownFigure', { id }),
        closestName(
          id,
          catalog.map((entry) => entry.id),
        ),
      ),
    )
  }
  const { language, text } = await loadWording(definition, typeof input.lang === 'string' ? input.lang : undefined)
  const { params, problems } = setupFromProps(definition, input)
  if (problems.length > 0) throw new Error(joined(problems, '\n').in(language))

  const assets: Assets = {}
  for (const [name, spec] of Object.entries(definition.params)) {
    if (!isFileParam(spec)) continue
    const { loadAsset } = await import('./assets/load')
    Object.assign(assets, { [spec.type]: await loadAsset(spec.type, params[name] as Source) })
  }
  const { model, faults } = await definition.model()
  const result = await model(params, { ...standUp(assets, params.modelUp), signal: new AbortController().signal })
  const found = faults?.(params, result, text.labels ?? {}) ?? []
  if (found.length > 0) throw new Error(found.join('\n'))
  return structuredClone(publicValues(definition, result))
}
