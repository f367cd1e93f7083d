import react from '@vitejs/plugin-react'
import { decoders } from './decoders.ts'
import { glsl } from './glsl.ts'
import { tex } from './tex.ts'

export const plugins = () => [decoders(), glsl(), tex(), react()]
