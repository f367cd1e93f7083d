import { context as FiberContext } from '@react-three/fiber'
import { useContext, useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react'
import { LanguageContext, useLanguage } from '../../i18n/useLanguage'
import { ViewportContext } from '../viewport/viewportContext'

export const useIsInFiber = (): boolean => Boolean(useContext(FiberContext))

function Tunnel({ children }: { children: ReactNode }): ReactElement {
  const context = useContext(ViewportContext)
  const language = useLanguage()
  const markerRef = useRef<HTMLTemplateElement>(null)
  const root = context?.viewport?.root
  if (!root) throw new Error('gfx-figures: passes and guides must be inside a <Viewport> or a <Canvas>.')

  useLayoutEffect(() => {
    const content = (
      <ViewportContext value={context}>
        <LanguageContext value={language}>{children}</LanguageContext>
      </ViewportContext>
    )
    root.put(markerRef.current!, content)
  }, [root, context, language, children])
  useLayoutEffect(() => {
    const marker = markerRef.current!
    return () => root.remove(marker)
  }, [root])
  // Its place in the document gives the content its place in the R3F tree.
  return <template ref={markerRef} />
}

/**
 * A viewport's children are DOM, so that handles and labels can stand among its passes. This carries R3F elements from
 * there into the viewport's R3F root. Inside an R3F tree it does nothing.
 */
export function InFiber({ children }: { children: ReactNode }): ReactNode {
  return useIsInFiber() ? children : <Tunnel>{children}</Tunnel>
}
