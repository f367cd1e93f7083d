import { PANELS } from '../params/commonProps'
import { attributeName, componentName, type Definition } from '../define/defineFigure'
import { isFileParam, isSame, type AnyParams } from '../params/params'
import { encodeState, type SavedState } from './savedState'
import { withImplied } from '../params/resolveParams'
import { setupFromProps } from '../state/setup'
import type { SetupState } from '../state/SetupStore'
import { indexOnPage, LINK_PARAM } from './shareLink'

export type ShareKind = 'link' | 'jsx' | 'html' | 'iframe'

const isLocalFile = (definition: Definition, name: string, value: unknown): boolean =>
  isFileParam(definition.params[name]) && typeof value !== 'string'

export const usesLocalFile = (definition: Definition, { params }: SetupState): boolean =>
  Object.entries(params).some(([name, value]) => isLocalFile(definition, name, value))

function travellingParams(definition: Definition, { params }: SetupState): [string, unknown][] {
  return Object.entries(params).filter(([name, value]) => !isLocalFile(definition, name, value))
}

/** The step on show, from 1. Some states of a figure have no steps. */
function shownStep(definition: Definition, { params, step }: SetupState): number | undefined {
  const steps = definition.steps?.(params).length ?? 0
  return steps > 0 ? Math.min(step ?? steps, steps) : undefined
}

/** Holds every param, so that it opens the same whatever the page's props or a later release's defaults are. */
function link(definition: Definition, state: SetupState, root: HTMLElement): string {
  const { preset, leftPreset, stop, orbits, off, buffer } = state
  const params = Object.fromEntries(travellingParams(definition, state))
  const index = indexOnPage(root, definition.id)
  const saved = { figure: definition.id, index, preset, leftPreset, stop, params, orbits, off, buffer }
  const url = new URL(location.href)
  url.searchParams.set(LINK_PARAM, encodeState({ ...saved, step: shownStep(definition, state) }))
  return url.href
}

/** The fewest props that reproduce the state. Only what no other prop can say goes into `state`. */
function embedProps(definition: Definition, state: SetupState): AnyParams {
  const props: AnyParams = state.preset === Object.keys(definition.presets)[0] ? {} : { preset: state.preset }
  const { question } = state.options
  if (question)
    Object.assign(
      props,
      { ask: question.ask },
      question.exercise && { exercise: question.exercise, seed: question.seed },
    )
  const start = setupFromProps(definition, props)
  for (const [name, value] of travellingParams(definition, state)) {
    if (isSame(value, start.params[name]) || name in props) continue
    const spec = definition.params[name]
    const isUrl = isFileParam(spec) && !spec.options.includes(value as string)
    props[name] = isUrl ? new URL(value as string, document.baseURI).href : value
  }
  for (const [name, value] of Object.entries(withImplied(definition, props)))
    if (!(name in props) && !isSame(value, state.params[name])) props[name] = state.params[name]
  const step = shownStep(definition, state)
  if (step !== undefined && state.step !== start.step) props.step = step

  const { controls, panels, theme, caption, lang, tour } = state.options
  if (controls !== true || panels.length === 0) props.controls = controls === true || (controls.length > 0 && controls)
  if (panels.length < PANELS.length) props.panels = panels.length > 0 && panels
  else if (state.options.opensDetails) props.panels = true
  Object.assign(props, theme !== 'auto' && { theme }, caption !== undefined && { caption }, lang && { lang })

  // With `true`, the code would open on the tour, wherever the reader is now.
  if (tour !== undefined && tour !== true) props.tour = tour

  const changed = (['leftPreset', 'stop', 'orbits', 'off', 'buffer'] as const).filter(
    (name) => !isSame(state[name], start[name]),
  )
  const viewing: Partial<SavedState> = Object.fromEntries(changed.map((name) => [name, state[name]]))
  if (changed.length > 0) props.state = encodeState({ figure: definition.id, ...viewing })
  return props
}

function asText(value: unknown): string {
  if (Array.isArray(value) && value.length > 0 && value.every((item) => typeof item !== 'object'))
    return value.join(' ')
  return typeof value === 'string' ? value : JSON.stringify(value)
}

const escapeHtml = (text: string): string => text.replace(/&/g, '&amp;').replace(/"/g, '&quot;').replace(/</g, '&lt;')

function jsxCode(id: string, props: AnyParams): string {
  const attributes = Object.entries(props).map(([name, value]) =>
    typeof value === 'string' && !/["&\\\n]/.test(value)
      ? ` ${name}="${value}"`
      : ` ${name}={${JSON.stringify(value)}}`,
  )
  return `<${componentName(id)}${attributes.join('')} />`
}

function htmlCode(id: string, props: AnyParams): string {
  const attributes = Object.entries(props).map(
    ([name, value]) => ` ${attributeName(name)}="${escapeHtml(asText(value))}"`,
  )
  return `<gfx-${id}${attributes.join('')}></gfx-${id}>`
}

export function shareCode(
  kind: ShareKind,
  definition: Definition,
  state: SetupState,
  root: HTMLElement,
  embedUrl = 'gfx-figures/',
): string {
  if (kind === 'link') return link(definition, state, root)
  const props = embedProps(definition, state)
  if (kind === 'jsx') return jsxCode(definition.id, props)
  const folder = escapeHtml(embedUrl.replace(/\/?$/, '/'))
  if (kind === 'html')
    return `<link rel="stylesheet" href="${folder}gfx-figures.css">\n<script type="module" src="${folder}gfx-figures.js"></script>\n${htmlCode(definition.id, props)}`
  const query = new URLSearchParams({ figure: definition.id })
  for (const [name, value] of Object.entries(props)) query.set(name, asText(value))
  const size = `width="100%" height="${root.offsetHeight}" frameborder="0" allow="fullscreen; clipboard-write"`
  return `<iframe src="${folder}embed.html?${escapeHtml(`${query}`)}" title="${escapeHtml(definition.text.title)}" ${size}></iframe>`
}
