/** By name, since the loader is bundled apart. */
const STARTED = Symbol.for('gfx-figures.workers')

const started = ((globalThis as { [STARTED]?: Record<string, Worker | undefined> })[STARTED] ??= {})

const isOwnOrigin = (url: string): boolean => url.startsWith(`${location.origin}/`)

/** Lets a worker's script download along with its figure. */
export function startEarly(url: string): void {
  if (isOwnOrigin(url)) (started[url] ??= new Worker(url)).onerror = () => delete started[url]
}

/** A worker from one of our own files. A page may start none from another host, but a blob may import it. */
export function ownWorker(file: string, base: string): Worker {
  const url = new URL(file, base).href
  const early = started[url]
  delete started[url]
  if (isOwnOrigin(url)) return early ?? new Worker(url)
  return new Worker(URL.createObjectURL(new Blob([`importScripts(${JSON.stringify(url)})`])))
}
