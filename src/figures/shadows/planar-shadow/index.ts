'use client'
import { ChildrenAsScene, createComponent, type ChildrenProps, type PropsOf } from '#core'
import { definition } from './definition'

export type PlanarShadowProps = PropsOf<typeof definition> & ChildrenProps

export const PlanarShadow = createComponent<typeof definition, ChildrenProps>(definition, ChildrenAsScene)
