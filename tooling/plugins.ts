import react from '@vitejs/plugin-react'
import { glsl } from './glsl.ts'
import { tex } from './tex.ts'

export const plugins = () => [glsl(), tex(), react()]
