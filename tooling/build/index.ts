// npm run build: writes dist/. It needs no browser.
import { rmSync } from 'node:fs'
import { buildEmbed } from './embed.ts'
import { buildLibrary } from './library.ts'
import { buildManifests } from './manifest.ts'
import { buildTypes } from './types.ts'

const parts = { library: buildLibrary, types: buildTypes, embed: buildEmbed, manifests: buildManifests }
const asked = process.argv.slice(2)
if (asked.length === 0) rmSync('dist', { recursive: true, force: true })
for (const name of asked.length > 0 ? asked : Object.keys(parts)) await parts[name]()
