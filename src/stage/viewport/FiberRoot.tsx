import { advance, createRoot, events, flushSync, type ReconcilerRoot, type RootStore } from '@react-three/fiber'
import { memo, Suspense, useLayoutEffect, useSyncExternalStore, type ReactNode } from 'react'
import { getConsoleFunction, Scene, setConsoleFunction, type Camera } from 'three'
import { extendForPasses } from '../elements/nodes'
import { localPoint } from '../overlay/pointer'
import { Boundary } from './Boundary'
import { Projection } from './camera'
import { guardedRenderer } from './guardedRenderer'
import { OwnerContext, useOwner, type StageOwner } from './owner'

interface Entry {
  key: number
  /** The DOM node that stands where the content was written. */
  marker: Element
  content: ReactNode
}

/** R3F makes a `Clock` per root and three warns of each, which would fill the page's console. */
function createQuietRoot(): ReconcilerRoot<HTMLCanvasElement> {
  const log = getConsoleFunction()
  setConsoleFunction(() => {})
  // The root only needs something to be known by.
  const root = createRoot({} as HTMLCanvasElement)
  setConsoleFunction(log)
  return root
}

/** The figure has not settled while its content is suspended. */
function Waiting(): null {
  const owner = useOwner()
  useLayoutEffect(() => owner.hold(), [owner])
  return null
}

const Content = memo(function Content({ children }: { children: ReactNode }) {
  return (
    <Boundary onError={useOwner().fail}>
      <Suspense fallback={<Waiting />}>{children}</Suspense>
    </Boundary>
  )
})

function Entries({ root }: { root: FiberRoot }): ReactNode {
  const entries = useSyncExternalStore(root.subscribe, root.getEntries)
  return entries.map(({ key, content }) => <Content key={key}>{content}</Content>)
}

/** A viewport's R3F root. It never draws: it holds the tree that the viewport collects, and has no frame loop. */
export class FiberRoot {
  scene = new Scene()
  private mounted?: { root: ReconcilerRoot<HTMLCanvasElement>; store: RootStore }
  private readonly entries = new Map<Element, Entry>()
  private sorted?: Entry[]
  private nextKey = 0
  private listener?: () => void
  private ownCamera?: Camera
  /** Whether `useFrame` callbacks have yet to see the current camera and size. */
  isBehind = false

  constructor(
    private readonly owner: StageOwner,
    private readonly onChange: () => void,
  ) {}

  put(marker: Element, content: ReactNode): void {
    this.entries.set(marker, { key: this.entries.get(marker)?.key ?? this.nextKey++, marker, content })
    this.announce()
  }

  remove(marker: Element): void {
    this.entries.delete(marker)
    this.announce()
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listener = listener
    return () => this.listener === listener && (this.listener = undefined)
  }

  readonly getEntries = (): Entry[] =>
    (this.sorted ??= [...this.entries.values()].sort((a, b) =>
      a.marker.compareDocumentPosition(b.marker) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    ))

  /** The viewport's, unless the content has made another the default. */
  get camera(): Camera | undefined {
    return this.mounted?.store.getState().camera
  }

  get isAnimated(): boolean {
    return (this.mounted?.store.getState().internal.subscribers.length ?? 0) > 0
  }

  /** Brings the tree up to date with its entries, and with the viewport's camera and size. */
  update(canvas: HTMLCanvasElement, { camera, width, height }: Projection, dpr: number): void {
    if (this.entries.size === 0) return this.unmount()
    // R3F would otherwise fit the camera to the size by its own rules.
    const manual = Object.assign(camera, { manual: true }) as never
    const size = { width, height, top: 0, left: 0 }
    if (!this.mounted) this.mount(canvas, { camera: manual, size, dpr })
    const state = this.mounted!.store.getState()
    flushSync(() => {
      const isResized = state.size.width !== width || state.size.height !== height
      this.isBehind ||= isResized || camera !== this.ownCamera
      if (state.camera === this.ownCamera && camera !== this.ownCamera) state.set({ camera: manual })
      if (isResized) state.setSize(width, height)
      if (state.viewport.dpr !== dpr) state.setDpr(dpr)
      this.ownCamera = camera
    })
  }

  /** Runs the `useFrame` callbacks, this many seconds on. */
  advance(seconds: number): void {
    const state = this.mounted?.store.getState()
    this.isBehind = false
    if (state) advance(state.clock.elapsedTime + seconds, false, state)
  }

  unmount(): void {
    if (!this.mounted) return
    const { root } = this.mounted
    this.mounted = this.ownCamera = undefined
    // A root that is closing still holds on to its scene.
    this.scene = new Scene()
    flushSync(() => root.unmount())
  }

  private announce(): void {
    this.sorted = undefined
    this.listener?.()
    this.onChange()
  }

  private mount(canvas: HTMLCanvasElement, view: Parameters<ReconcilerRoot<HTMLCanvasElement>['configure']>[0]): void {
    extendForPasses()
    const root = createQuietRoot()
    const picture = canvas.parentElement!
    void root.configure({
      ...view,
      gl: guardedRenderer(canvas),
      scene: this.scene,
      frameloop: 'never',
      flat: true,
      events: (store) => ({
        ...events(store),
        compute(event, { pointer, raycaster, camera, size }) {
          const [x, y] = localPoint(picture, event)
          pointer.set((2 * x) / size.width - 1, 1 - (2 * y) / size.height)
          raycaster.ray.copy(new Projection(camera, size.width, size.height).rayThrough([x, y]))
          raycaster.camera = camera
        },
      }),
      onCreated: (state) => state.events.connect?.(picture),
    })
    const store = root.render(null)
    const { internal, set } = store.getState()
    const subscribe: typeof internal.subscribe = (...args) => {
      this.isBehind = true
      this.onChange()
      return internal.subscribe(...args)
    }
    set({ invalidate: this.onChange, internal: { ...internal, subscribe } })
    this.mounted = { root, store }
    flushSync(() =>
      root.render(
        <OwnerContext value={this.owner}>
          <Entries root={this} />
        </OwnerContext>,
      ),
    )
  }
}
