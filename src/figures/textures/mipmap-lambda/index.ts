'use client'
import { createComponent, type PropsOf } from '../../../figure/createComponent'
import { definition } from './definition'

export type MipmapLambdaProps = PropsOf<typeof definition>

export const MipmapLambda = createComponent(definition)
