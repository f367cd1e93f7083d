import { message, type Phrase } from '../../i18n/phrases'
import { param } from '../params/params'
import { readProp } from '../params/readProp'
import type { FigureStore } from '../state/FigureStore'
import { paintPicture } from './paintPicture'

/** Every WebGL2 device in use draws this size. */
const LARGEST = 4096

/** The settled figure's main picture. Throws what keeps it from having one. */
export async function mainPicture(store: FigureStore, getRoot: () => HTMLElement | null): Promise<HTMLElement> {
  await store.settled()
  const { failure, unsupported, wording } = store.getState()
  const picture = getRoot()?.querySelector<HTMLElement>('[data-main]')
  if (failure || unsupported || !picture)
    throw new Error((failure ?? message(unsupported ? 'noWebGl' : 'noPicture')).in(wording.language))
  return picture
}

async function drawAt(store: FigureStore, getRoot: () => HTMLElement | null, typed?: number): Promise<Blob> {
  const picture = await mainPicture(store, getRoot)
  const problems: Phrase[] = []
  const width = readProp<number>('width', param.integer(LARGEST, { min: 16, max: LARGEST }), typed, problems)
  if (problems.length > 0) throw new Error(problems[0].in(store.getState().wording.language))
  if (!width) return paintPicture(picture)
  // A picture that is taller than wide is drawn at the most that fits, and enlarged from there.
  store.drawAcross(Math.min(width, Math.floor((LARGEST * picture.clientWidth) / picture.clientHeight) || width))
  try {
    return await paintPicture(await mainPicture(store, getRoot), width)
  } finally {
    store.drawAcross(undefined)
  }
}

const queues = new WeakMap<FigureStore, Promise<unknown>>()

/** A figure draws at one size at a time, so its snapshots take turns. */
export function snapshot(store: FigureStore, getRoot: () => HTMLElement | null, width?: number): Promise<Blob> {
  const draw = (): Promise<Blob> => drawAt(store, getRoot, width)
  const drawn = queues.get(store)?.then(draw, draw) ?? draw()
  queues.set(store, drawn)
  return drawn
}
