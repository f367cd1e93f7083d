'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type ProceduralMeshProps = PropsOf<typeof definition>

export const ProceduralMesh = createComponent(definition)
