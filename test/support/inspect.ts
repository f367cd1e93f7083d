import { lineId } from '../../src/stage/passes/passes'
import { passesOf, readPixels } from './pixels.ts'

function hash(bytes) {
  return new Int32Array(bytes.buffer).reduce((sum, word) => (Math.imul(sum, 31) + word) | 0, 0)
}

/** Stands for all that is drawn: canvases, diagrams and handles. */
export function pictureSignature(root) {
  const canvases = [...root.querySelectorAll('canvas')].map((canvas) => hash(readPixels(canvas).data))
  const marks = [...root.querySelectorAll('.gfx-picture > :not(canvas)')].map((element) => element.outerHTML)
  return [...canvases, ...marks].join()
}

/** Whether the main picture holds more than a flat colour. */
export function hasContent(root) {
  const main = root.querySelector('[data-main]')
  const canvas = main.querySelector('canvas')
  if (!canvas) return main.querySelectorAll('svg :is(path, rect, circle, polygon, line)').length >= 2
  const words = new Int32Array(readPixels(canvas).data.buffer)
  return words.filter((word) => word !== words[0]).length > words.length / 200
}

/** The text that a reader sees, without code, quoted or not. */
export function proseOf(root) {
  const copy = root.cloneNode(true)
  for (const code of copy.querySelectorAll('code, pre, textarea')) code.remove()
  for (const button of copy.querySelectorAll('button')) button.before(' ')
  return copy.textContent.replace(/“.*?”/g, '')
}

/** The main picture's lines that can be switched off, by the ids that saved links use, with any param that one sets. */
export function switchableLines(root) {
  const listed = passesOf(root.querySelector('[data-main] canvas')).filter((pass) => !pass.aid)
  return listed.flatMap((pass) =>
    pass.commands
      .filter((command) => command.kind !== 'draw')
      .map((command) => lineId(pass, command) + (command.link ? `=${command.link.param}` : '')),
  )
}
