import type { Camera, Object3D, Scene, WebGLRenderer } from 'three'
import type { Part } from '../../assets/types'
import type { Command, PassData } from '../passes/passes'
import { isSurface, partsOf } from './meshParts'
import { roleOf, type FromParts } from './nodes'

export interface Collected {
  passes: PassData[]
  /** The meshes that are the passes' to draw. */
  taken: Object3D[]
  /** All else that is visible, which three draws after the passes. */
  others: Object3D[]
}

/** What the groups above an object have set up for it. */
interface Scope {
  params: object
  scene: Part[]
  commands?: Command[]
  parts?: Part[]
}

const found = <T extends object>(value: FromParts<T> | undefined, parts: Part[]): T | undefined =>
  typeof value === 'function' ? value(parts) : value

function requirePass({ commands }: Scope, name: string): Command[] {
  if (!commands) throw new Error(`gfx-figures: “${name}” must be inside a <Pass>.`)
  return commands
}

/** Reads an R3F tree, in order, as the list of passes that is run, listed and replayed. */
export function collect(root: Object3D, params: object = {}): Collected {
  const collected: Collected = { passes: [], taken: [], others: [] }

  function visitChildren(object: Object3D, scope: Scope): void {
    for (const child of object.children) visit(child, scope)
  }

  function partsBelow(object: Object3D, scope: Scope): Part[] {
    const parts: Part[] = []
    visitChildren(object, { ...scope, parts })
    return parts
  }

  function visit(object: Object3D, scope: Scope): void {
    if (!object.visible) return
    const role = roleOf(object)
    switch (role?.kind) {
      case 'passes':
        return visitChildren(object, { params: { ...scope.params, ...role.params }, scene: [] })
      case 'scene':
        scope.scene = partsBelow(object, scope)
        return
      case 'source':
        return role.onParts(partsBelow(object, scope))
      case 'pass': {
        const commands: Command[] = []
        collected.passes.push({ ...role.settings, commands })
        return visitChildren(object, { ...scope, commands })
      }
      case 'line': {
        const { command, param } = role
        const link = param ? { param, on: Boolean(Reflect.get(scope.params, param) ?? true) } : undefined
        return void requirePass(scope, command.name).push({ ...command, link })
      }
      case 'draw': {
        const { name, program, cost } = role
        const parts = [...(role.scene ? scope.scene : []), ...partsBelow(object, scope)]
        const uniforms = found(role.uniforms, parts) ?? {}
        const camera = found(role.camera, parts)
        return void requirePass(scope, name).push({ kind: 'draw', name, program, parts, uniforms, camera, cost })
      }
    }
    if (scope.parts && isSurface(object)) {
      collected.taken.push(object)
      for (const part of partsOf(object)) scope.parts.push(part)
    } else if (object.type !== 'Group') {
      collected.others.push(object)
    }
    visitChildren(object, scope)
  }

  root.updateMatrixWorld(true)
  visitChildren(root, { params, scene: [] })
  return collected
}

/** Lets three draw what the passes have not, against their depth. The background is already there. */
export function drawOthers(renderer: WebGLRenderer, scene: Scene, camera: Camera, { taken, others }: Collected): void {
  if (others.length === 0) return
  const { background } = scene
  const { autoClear } = renderer
  const masks = taken.map(({ layers }) => layers.mask)
  // By layer, since `visible` would hide a mesh's children too.
  for (const { layers } of taken) layers.disableAll()
  scene.background = null
  renderer.autoClear = false
  try {
    renderer.render(scene, camera)
  } finally {
    taken.forEach(({ layers }, index) => (layers.mask = masks[index]))
    scene.background = background
    renderer.autoClear = autoClear
  }
}
