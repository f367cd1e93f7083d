import { createContext, useContext, useSyncExternalStore, type ReactNode } from 'react'
import type { Vec3 } from '../../math/tuples'
import type { Palette } from './palette'
import type { Inspection } from '../passes/passes'

/** Degrees about the target, and how many times nearer than the figure's own distance. */
export interface Orbit {
  azimuth: number
  elevation: number
  zoom: number
  /** In place of the figure's own target, for a close look at a detail. */
  target?: Vec3
}

export interface GlideProgress {
  /** The same object for as long as one glide lasts. */
  way: object
  /** From 0 to 1. */
  share: number
}

export const BUFFERS = ['color', 'depth', 'stencil'] as const
export type BufferName = (typeof BUFFERS)[number]

/** How the reader is looking at a figure, as opposed to what its params are. */
export interface Viewing {
  orbits: Record<string, Orbit>
  /** Ids of the GL calls that are switched off. */
  off: string[]
  buffer: BufferName
}

export interface StageState extends Viewing {
  /** Whether the figure may hold GPU objects: it is near the screen, or something waits for its picture. */
  active: boolean
  /** Whether anyone would see more work: it is near the screen, or `settled()` is waiting. Long work pauses otherwise. */
  isWanted: boolean
  /** Whether a drag is under way that the pictures cannot keep up with. Large ones then take fewer pixels. */
  isHurried: boolean
  unsupported: boolean
  /** Whether an exercise is waiting for its answer, so that nothing may give it away. */
  isAsking: boolean
  /** The tab of Details that is open, if any. */
  details?: string
  palette: Palette
  /** Set while the figure glides to a preset or a stop. */
  glide?: GlideProgress
  /** The width in pixels at which the main picture is drawn, while a large copy is being made. */
  pixelsAcross?: number
  /** The params that the view is showing. */
  evaluation?: { params: object }
}

/** What viewports need from the figure around them. This module stays free of three, as the frame imports it. */
export interface StageOwner {
  subscribe(listener: () => void): () => void
  getState(): StageState
  look(change: Partial<Viewing>): void
  /** Keeps `settled()` waiting until the returned function is called. */
  hold(): () => void
  /** Calls `measure` whenever the frame has rendered, and so may have given the pictures another size. */
  onLayout(measure: () => void): () => void
  noteDraw(milliseconds: number): void
  publish(inspection: Inspection | undefined): void
  fail(error: unknown): void
}

/** What a figure puts into its main picture: the author's own children, and a tour's pointer. */
export const MainContentContext = createContext<ReactNode>(null)

export const MainContent = (): ReactNode => useContext(MainContentContext)

export const OwnerContext = createContext<StageOwner | null>(null)

export const useOwner = (): StageOwner => useContext(OwnerContext)!

export function useStageState<T>(select: (state: StageState) => T): T {
  const owner = useOwner()
  const read = (): T => select(owner.getState())
  return useSyncExternalStore(owner.subscribe, read, read)
}

export const usePalette = (): Palette => useStageState((state) => state.palette)
