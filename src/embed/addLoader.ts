import { create } from './placeholder'

/** For the pages of the embed folder. Those opened from file:// or in a sandboxed frame may not import modules. */
export function addLoader(onerror: () => void): void {
  const needsStandalone = location.protocol === 'file:' || self.origin === 'null'
  const script = needsStandalone ? { src: 'gfx-figures.standalone.js' } : { src: 'gfx-figures.js', type: 'module' }
  document.head.append(create('script', { ...script, onerror }))
}
