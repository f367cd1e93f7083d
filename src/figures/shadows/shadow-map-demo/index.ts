'use client'
import { ChildrenAsScene, createComponent, type ChildrenProps, type PropsOf } from '#core'
import { definition } from './definition'

export type ShadowMapDemoProps = PropsOf<typeof definition> & ChildrenProps

export const ShadowMapDemo = createComponent<typeof definition, ChildrenProps>(definition, ChildrenAsScene)
