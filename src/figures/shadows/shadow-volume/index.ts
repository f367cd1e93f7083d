'use client'
import { ChildrenAsScene, createComponent, type ChildrenProps, type PropsOf } from '#core'
import { definition } from './definition'

export type ShadowVolumeProps = PropsOf<typeof definition> & ChildrenProps

export const ShadowVolume = createComponent<typeof definition, ChildrenProps>(definition, ChildrenAsScene)
