import { fill } from '../../i18n/format'
import type { Definition } from '../define/defineFigure'

export function stepText({ text }: Definition, id: string): { label: string; caption: string } {
  const [key, n] = id.split(':')
  const { label = key, caption = text.caption } = text.steps?.[key] ?? {}
  return { label: fill(label, { n }), caption: fill(caption, { n }) }
}
