'use client'
import { ChildrenAsScene, createComponent, type ChildrenProps, type PropsOf } from '#core'
import { definition } from './definition'

export type ProjectiveTextureProps = PropsOf<typeof definition> & ChildrenProps

export const ProjectiveTexture = createComponent<typeof definition, ChildrenProps>(definition, ChildrenAsScene)
