import react from '@vitejs/plugin-react'
import { glsl } from './glsl.js'
import { tex } from './tex.js'

export const plugins = () => [glsl(), tex(), react()]
