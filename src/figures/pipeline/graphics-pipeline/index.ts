'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type GraphicsPipelineProps = PropsOf<typeof definition>

export const GraphicsPipeline = createComponent(definition)
