'use client'
import { ChildrenAsScene } from '../../../figure/ChildrenAsScene'
import { createComponent, type PropsOf, type SceneProps } from '../../../figure/createComponent'
import { definition } from './definition'

export type ProjectiveTextureProps = PropsOf<typeof definition> & SceneProps

export const ProjectiveTexture = createComponent<typeof definition, SceneProps>(definition, ChildrenAsScene)
