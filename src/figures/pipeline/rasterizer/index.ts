'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type RasterizerProps = PropsOf<typeof definition>

export const Rasterizer = createComponent(definition)
