import { ShadowMapDemo, type Answer, type ShadowMapDemoProps } from 'gfx-figures'
import { catalog } from 'gfx-figures/catalog'
import { Draw, Gl, Pass, Passes, ShadowMapPasses } from 'gfx-figures/fiber'
import type { Pass as PassData } from 'gfx-figures/kit'

export const props: ShadowMapDemoProps = { preset: 'acne', controls: ['bias'], lightPosition: [0, 3, 1], ask: ['lit'] }
export const good = (
  <ShadowMapDemo {...props} bias={0} onValues={({ lit }) => lit} onAnswer={(answer: Answer) => answer.correct} />
)
export const tags: string[] = catalog.map(({ tag }) => tag)
// @ts-expect-error There is no such preset.
export const bad = <ShadowMapDemo preset="acme" />

export const element = <gfx-shadow-map-demo preset="acne" map-size={256} className="wide" />
// @ts-expect-error Nor is there on the element.
export const badElement = <gfx-shadow-map-demo preset="acme" />
export const isLit: boolean | undefined = document.querySelector('gfx-shadow-map-demo')?.values?.lit
document.querySelector('gfx-shadow-map-demo')?.addEventListener('gfx-change', ({ detail }) => detail.bias.toFixed())
// @ts-expect-error A bias is a number.
document.querySelector('gfx-shadow-map-demo')?.set({ bias: 'none' })

export const asData: PassData = { id: 'empty', commands: [] }
export const set = <ShadowMapPasses lightPosition={[-3, 4, 1]} filterSize={3} />
export const own = (
  <Passes>
    <Pass id="mask">
      {/* @ts-expect-error There is no such capability. */}
      <Gl.Enable cap="STENCIL" />
      <Draw name="nothing" program={{ name: 'none', vertex: '', fragment: '' }} />
    </Pass>
  </Passes>
)
