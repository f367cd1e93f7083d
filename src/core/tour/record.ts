import { Problem, worded } from '../../i18n/phrases'
import { paintElement } from '../share/paintElement'
import { mainPicture } from '../share/snapshot'
import { FigureStore } from '../state/FigureStore'
import type { RecordOptions } from '../state/figureRef'
import { GLIDE_MS } from './Glide'
import type { WordedStop } from './stops'
import { startVideo, type VideoFile } from './videoFile'

const SIZE = { width: 1280, height: 720 }
const FRAMES_PER_SECOND = 30
/** A stop is shown again this often, since some players cannot seek within a long frame. */
const HELD_SECONDS = 0.5
const WORDS_PER_SECOND = 3
/** For each time that a frame takes this long to settle, one more frame of the glide is skipped. */
const PATIENCE_MS = 400

function secondsAt({ title = '', text = '' }: WordedStop): number {
  return 2 + `${title} ${text}`.split(/\s+/).length / WORDS_PER_SECOND
}

/** A copy of the figure as a slide, so that the reader's own keeps its state and size. */
function understudyOf({ declared, setup }: FigureStore): FigureStore {
  const { tour, theme, lang } = setup.getState().options
  const frame = {
    tour: tour || true,
    theme,
    lang,
    loading: 'eager',
    panels: undefined,
    controls: undefined,
    state: undefined,
  }
  const understudy = new FigureStore(declared, { ...setup.authored, ...setup.ownFiles, ...frame }, setup.isFromAddress)
  understudy.hasReadLink = understudy.glide.isHandDriven = true
  return understudy
}

async function walk(
  { setup, glide }: FigureStore,
  paint: () => Promise<void>,
  video: VideoFile,
  { onProgress }: RecordOptions,
): Promise<void> {
  const { stops, goTo } = setup.tour
  const glideFrames = (GLIDE_MS / 1000) * FRAMES_PER_SECOND
  for (const [index, stop] of stops.entries()) {
    goTo(index + 1)
    for (let frame = 0; glide.progress;) {
      const start = performance.now()
      await paint()
      const frames = Math.ceil((performance.now() - start) / PATIENCE_MS) || 1
      await video.add(Math.min(frames, glideFrames) / FRAMES_PER_SECOND)
      glide.seek((frame += frames) / glideFrames)
    }
    await paint()
    for (let held = 0; held < secondsAt(stop); held += HELD_SECONDS) await video.add(HELD_SECONDS)
    onProgress?.((index + 1) / stops.length)
  }
}

async function film(store: FigureStore, getRoot: () => HTMLElement | null, options: RecordOptions): Promise<Blob> {
  if (store.setup.tour.stops.length === 0) throw new Problem('noTour')
  await mainPicture(store, getRoot)
  if (store.getState().understudy) throw new Problem('isRecording')
  const understudy = understudyOf(store)
  const getCopy = (): HTMLElement | null => getRoot()?.querySelector('.gfx-understudy') ?? null
  const canvas = Object.assign(document.createElement('canvas'), SIZE)
  const paint = async (): Promise<void> => {
    options.signal?.throwIfAborted()
    await mainPicture(understudy, getCopy)
    if (getCopy()!.offsetWidth === 0) throw new Problem('hiddenFigure')
    await paintElement(canvas.getContext('2d')!, getCopy()!.querySelector('.gfx-frame')!)
  }
  let video: VideoFile | undefined
  store.cast(understudy)
  try {
    video = await startVideo(canvas)
    await store.settled()
    await paint()
    await walk(understudy, paint, video, options)
    return await video.finish()
  } catch (error) {
    await video?.cancel()
    throw error
  } finally {
    store.cast(undefined)
  }
}

/** Frame by frame rather than in real time, so a slow machine takes longer but drops no stop. */
export async function record(
  store: FigureStore,
  getRoot: () => HTMLElement | null,
  options: RecordOptions = {},
): Promise<Blob> {
  try {
    return await film(store, getRoot, options)
  } catch (error) {
    throw error instanceof Problem ? new Error(worded(error, store.getState().wording.language)) : error
  }
}
