import { FiberProvider, useContainer } from 'its-fine'
import type { ReactElement, ReactNode } from 'react'

function Check({ name, children }: { name: string; children: ReactNode }): ReactNode {
  // An R3F tree's container is its store. Asking R3F itself would bring it, and three, into every page's first script.
  if (typeof useContainer<unknown>() === 'function') {
    throw new Error(
      `<${name}> is a whole figure, with its own picture and controls, so it cannot go inside a <Canvas>. ` +
        'Put it beside the <Canvas>, or use the passes of gfx-figures/fiber, such as <ShadowMapPasses>, inside it.',
    )
  }
  return children
}

/** Explains the mistake of putting a figure in a `<Canvas>`, before R3F complains that it knows no `div`. */
export function OutsideCanvas(props: { name: string; children: ReactNode }): ReactElement {
  return (
    <FiberProvider>
      <Check {...props} />
    </FiberProvider>
  )
}
