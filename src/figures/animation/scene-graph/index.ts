'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type SceneGraphProps = PropsOf<typeof definition>

export const SceneGraph = createComponent(definition)
