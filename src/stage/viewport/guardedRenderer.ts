import type { Camera, Object3D, WebGLRenderer } from 'three'
import { sharedRenderer } from '../gl/sharedContext'
import { noteDrawnInto } from '../passes/signature'

const MUTED = ['setSize', 'setPixelRatio', 'dispose', 'forceContextLoss']

/** Helpers such as drei's RenderTexture draw into targets of their own. The screen is the viewport's to draw. */
function renderOffScreen(scene: Object3D, camera: Camera): void {
  const renderer = sharedRenderer()
  const target = renderer.getRenderTarget()
  if (!target) return
  renderer.clear()
  renderer.render(scene, camera)
  noteDrawnInto(target)
}

/** An R3F root resizes, configures and finally destroys its renderer. This lets it use the shared one, no more. */
export function guardedRenderer(domElement: HTMLCanvasElement): WebGLRenderer {
  const own: Record<PropertyKey, unknown> = {
    ...Object.fromEntries(MUTED.map((name) => [name, () => {}])),
    ...{
      domElement,
      render: renderOffScreen,
      xr: Object.assign(new EventTarget(), { enabled: false }),
      shadowMap: {},
      renderLists: undefined,
    },
  }
  return new Proxy(own, {
    get: (target, key) => (key in target || key === 'then' ? target[key] : Reflect.get(sharedRenderer(), key)),
  }) as unknown as WebGLRenderer
}
