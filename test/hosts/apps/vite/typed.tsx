import { ShadowMapDemo, type Answer, type ShadowMapDemoProps } from 'gfx-figures'
import { catalog } from 'gfx-figures/catalog'

export const props: ShadowMapDemoProps = { preset: 'acne', controls: ['bias'], lightPosition: [0, 3, 1], ask: ['lit'] }
export const good = (
  <ShadowMapDemo {...props} onValues={({ lit }) => lit} onAnswer={(answer: Answer) => answer.correct} />
)
export const tags: string[] = catalog.map(({ tag }) => tag)
// @ts-expect-error There is no such preset.
export const bad = <ShadowMapDemo preset="acme" />
