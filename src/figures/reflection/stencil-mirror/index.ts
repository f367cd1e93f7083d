'use client'
import { ChildrenAsScene, createComponent, type ChildrenProps, type PropsOf } from '#core'
import { definition } from './definition'

export type StencilMirrorProps = PropsOf<typeof definition> & ChildrenProps

export const StencilMirror = createComponent<typeof definition, ChildrenProps>(definition, ChildrenAsScene)
