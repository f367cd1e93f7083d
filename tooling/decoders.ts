// Google's Draco decoder and meshoptimizer's, in their script forms, as modules that any bundler can take.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

const { resolve } = createRequire(import.meta.url)

export const DRACO_NOTICE =
  'Draco. Copyright 2016 The Draco Authors. Licensed under the Apache License, Version 2.0: https://www.apache.org/licenses/LICENSE-2.0'
export const meshoptLicense = (): string => readFileSync(join(dirname(resolve('meshoptimizer')), 'LICENSE.md'), 'utf8')

/** One function that needs nothing outside itself. Its branches for Node go: it reads no file, and they would. */
function draco(): string {
  const script = readFileSync(resolve('three/addons/libs/draco/gltf/draco_decoder.js'), 'utf8')
  const body = script
    .slice(0, script.indexOf("if (typeof exports === 'object'"))
    .replace(/var _scriptDir = [^]*?__filename;/, 'var _scriptDir;')
    .replace(/(?<=ENVIRONMENT_IS_NODE=)typeof[^;]*/, 'false')
    .replace(/require\("\w+"\)|__dirname|Buffer\.from|process\b(?=\W)/g, 'undefined')
  return `/*! ${DRACO_NOTICE} */\nexport default function createDraco(settings) {${body}\nreturn DracoDecoderModule(settings)}`
}

const meshopt = (): string =>
  `/*! ${meshoptLicense()} */\n${readFileSync(join(dirname(resolve('meshoptimizer')), 'meshopt_decoder_reference.js'), 'utf8')}`

export const decoders = () => ({
  name: 'gfx-decoders',
  enforce: 'pre',
  resolveId: { filter: { id: /^gfx-decoder:/ }, handler: (id) => `\0${id.replace(':', '-')}` },
  load: { filter: { id: /gfx-decoder-\w+$/ }, handler: (id) => (id.endsWith('draco') ? draco() : meshopt()) },
})
