import { advance, createRoot, type ReconcilerRoot, type RootStore } from '@react-three/fiber'
import { Suspense, useLayoutEffect, useRef, type ReactNode } from 'react'
import { getConsoleFunction, Scene, setConsoleFunction, type WebGLRenderer } from 'three'
import { Boundary } from '../viewport/Boundary'
import { OwnerContext, useOwner } from '../viewport/owner'
import { sharedRenderer } from '../gl/sharedContext'

const MUTED = ['render', 'setSize', 'setPixelRatio', 'dispose', 'forceContextLoss']

/** An R3F root resizes, configures and finally destroys its renderer. This lets it read the shared one, no more. */
function guardedRenderer(): WebGLRenderer {
  const own: Record<PropertyKey, unknown> = { xr: undefined, shadowMap: {}, renderLists: undefined }
  for (const name of MUTED) own[name] = () => {}
  return new Proxy(own, {
    get: (target, key) => (key in target || key === 'then' ? target[key] : Reflect.get(sharedRenderer(), key)),
  }) as unknown as WebGLRenderer
}

/** R3F makes a `Clock` per root and three warns of each, which would fill the host's console. */
function createQuietRoot(): ReconcilerRoot<HTMLCanvasElement> {
  const log = getConsoleFunction()
  setConsoleFunction(() => {})
  // The root only needs something to be known by.
  const root = createRoot({} as HTMLCanvasElement)
  setConsoleFunction(log)
  return root
}

function OnCommit({ run }: { run(): void }): null {
  useLayoutEffect(run)
  return null
}

/**
 * Renders R3F `children` into `scene`, calling `onChange` whenever they alter it. The root has no frame loop:
 * the returned function runs its `useFrame` callbacks once, at time 0.
 */
export function useFiberRoot(scene: Scene, children: ReactNode, onChange: () => void): () => void {
  const owner = useOwner()
  const mounted = useRef<{ root: ReconcilerRoot<HTMLCanvasElement>; store?: RootStore }>(undefined)

  useLayoutEffect(() => {
    const root = createQuietRoot()
    // A root that is closing still holds on to its scene, so each gets its own.
    const own = new Scene()
    scene.add(own)
    void root.configure({
      gl: guardedRenderer(),
      scene: own,
      frameloop: 'never',
      dpr: 1,
      size: { width: 640, height: 480, top: 0, left: 0 },
      onCreated: (state) => state.set({ invalidate: onChange }),
    })
    mounted.current = { root }
    return () => {
      scene.remove(own)
      root.unmount()
      onChange()
    }
  }, [scene, onChange])

  // R3F commits in its own time, and the figure has not settled until it has.
  useLayoutEffect(() => {
    const release = owner.hold()
    const onCommit = (): void => {
      onChange()
      release()
    }
    mounted.current!.store = mounted.current!.root.render(
      <OwnerContext value={owner}>
        <Boundary onError={owner.fail}>
          <Suspense>
            {children}
            <OnCommit run={onCommit} />
          </Suspense>
        </Boundary>
      </OwnerContext>,
    )
    return release
  }, [owner, scene, children, onChange])

  return () => {
    const state = mounted.current?.store?.getState()
    if (state) advance(0, false, state)
  }
}
