import type { Material, Texture, WebGLRenderer, WebGLRenderTarget } from 'three'
import { requireMembers } from './threeMembers'

interface Resource {
  dispatchEvent(event: { type: 'dispose' }): void
  isMaterial?: boolean
}

/** How many of a viewport's draws an unused object outlives. Programs are slow to rebuild and take little memory. */
const GRACE = { material: 200, other: 2 }

/**
 * Frees GPU objects that no viewport draws any more, so that figures never call dispose() themselves.
 * Freeing is always safe: three uploads a disposed object again when it is next used.
 */
export class Collector {
  private readonly owners = new Map<object, { draws: number; lastUsed: Map<Resource, number> }>()
  private note: (resource: Resource) => void = () => {}

  watch(renderer: WebGLRenderer): void {
    requireMembers(renderer, 'renderer', ['renderBufferDirect', 'setRenderTarget'])
    const { renderBufferDirect, setRenderTarget } = renderer
    renderer.renderBufferDirect = (camera, scene, geometry, material, object, group) => {
      this.note(geometry)
      this.noteMaterial(material)
      renderBufferDirect.call(renderer, camera, scene, geometry, material, object, group)
    }
    renderer.setRenderTarget = (target, ...rest) => {
      if (target) this.note(target as WebGLRenderTarget)
      setRenderTarget.call(renderer, target, ...rest)
    }
  }

  /** Runs `work`, counting all that it draws as used by `owner`. What it leaves unused ages, if it is a whole draw. */
  track<T>(owner: object, work: () => T, isDraw = true): T {
    const record = this.owners.get(owner) ?? { draws: 0, lastUsed: new Map<Resource, number>() }
    this.owners.set(owner, record)
    if (isDraw) record.draws++
    this.note = (resource) => record.lastUsed.set(resource, record.draws)
    try {
      return work()
    } finally {
      this.note = () => {}
      for (const [resource, draw] of record.lastUsed) {
        if (record.draws - draw <= GRACE[resource.isMaterial ? 'material' : 'other']) continue
        record.lastUsed.delete(resource)
        this.freeIfUnused(resource)
      }
    }
  }

  release(owner: object): void {
    const record = this.owners.get(owner)
    this.owners.delete(owner)
    for (const resource of record?.lastUsed.keys() ?? []) this.freeIfUnused(resource)
  }

  releaseAll(): void {
    for (const owner of [...this.owners.keys()]) this.release(owner)
  }

  noteMaterial(material: Material & { uniforms?: Record<string, { value: unknown }>; map?: unknown }): void {
    this.note(material)
    this.noteTexture(material.map)
    for (const name in material.uniforms) this.noteTexture(material.uniforms[name].value)
  }

  private noteTexture(value: unknown): void {
    const texture = value as Texture | undefined
    if (texture?.isTexture) this.note(texture.renderTarget ?? texture)
    // Samplers may be in an array or a struct.
    else if (Array.isArray(value) ? typeof value[0] === 'object' : value?.constructor === Object)
      for (const inner of Object.values(value as object)) this.noteTexture(inner)
  }

  private freeIfUnused(resource: Resource): void {
    for (const { lastUsed } of this.owners.values()) if (lastUsed.has(resource)) return
    // As `dispose()` does. The lines' materials have that method switched off: see guides/Lines.tsx.
    resource.dispatchEvent({ type: 'dispose' })
  }
}
