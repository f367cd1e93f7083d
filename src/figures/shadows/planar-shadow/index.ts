'use client'
import { ChildrenAsScene } from '../../../figure/ChildrenAsScene'
import { createComponent, type PropsOf, type SceneProps } from '../../../figure/createComponent'
import { definition } from './definition'

export type PlanarShadowProps = PropsOf<typeof definition> & SceneProps

export const PlanarShadow = createComponent<typeof definition, SceneProps>(definition, ChildrenAsScene)
