const replacements = new Map<string, string>()
let attempts = 0

/**
 * Runs a dynamic import so that calling it again really tries again. Some browsers remember that a module's URL
 * failed until the page is reloaded, so after one failure the module is asked for under a new URL.
 */
export async function importAgain<T>(load: () => Promise<T>): Promise<T> {
  try {
    return await load()
  } catch (error) {
    const url = /imported module: (https?:\S+)/.exec(String(error))?.[1]
    if (!url) throw error
    const replacement = replacements.get(url)
    try {
      if (!replacement) throw error
      return (await import(/* @vite-ignore */ /* webpackIgnore: true */ replacement)) as T
    } catch {
      replacements.set(url, `${url}${url.includes('?') ? '&' : '?'}retry=${++attempts}`)
      throw error
    }
  }
}
