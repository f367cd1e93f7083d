import { Fault } from '../readers/faults'
import { checkSize, HALF_ONE, toHalf, undecodable, type HalfRaster } from './Raster'

/** Fills `line` with the next scanline's RGBE bytes, which are plain or in either kind of run-length code. */
function readScanline(next: () => number, line: Uint8Array): void {
  const length = line.length / 4
  for (let part = 0; part < 4; part++) line[part] = next()
  if (length >= 8 && line[0] === 2 && line[1] === 2 && line[2] < 128) {
    if (256 * line[2] + line[3] !== length) throw undecodable()
    for (let part = 0; part < 4; part++)
      for (let x = 0; x < length;) {
        const code = next()
        const run = code > 128 ? next() : undefined
        const end = x + (code > 128 ? code - 128 : code)
        if (code === 0 || end > length) throw undecodable()
        for (; x < end; x++) line[4 * x + part] = run ?? next()
      }
    return
  }
  for (let at = 4, scale = 1; at < line.length;) {
    for (let part = 0; part < 4; part++) line[at + part] = next()
    // In the older code, 1 1 1 n repeats the last pixel.
    const isRun = line[at] === 1 && line[at + 1] === 1 && line[at + 2] === 1
    const end = at + 4 * (isRun ? line[at + 3] * scale : 1)
    if (!(end <= line.length)) throw undecodable()
    if (isRun) for (; at < end; at++) line[at] = line[at - 4]
    at = end
    scale = isRun ? 256 * scale : 1
  }
}

/** Radiance RGBE. three's HDRLoader reads only one order of rows and one run-length code, and scales by 256/255. */
export function readHdr(bytes: Uint8Array): HalfRaster {
  const text = new TextDecoder('latin1').decode(bytes.subarray(0, 65536))
  const size = /\n([-+])([XY]) +(\d+) +([-+])(?!\2)[XY] +(\d+) *\r?\n/.exec(text)
  if (!size) throw undecodable()
  if (/FORMAT=.*xyze/.test(text.slice(0, size.index))) throw new Fault('unreadForm', { form: 'XYZE' })
  const [whole, outerSign, outerAxis, lineCount, innerSign, lineLength] = size
  const isByRow = outerAxis === 'Y'
  const [width, height] = (isByRow ? [lineLength, lineCount] : [lineCount, lineLength]).map(Number)
  checkSize(width, height)
  const [xSign, ySign] = isByRow ? [innerSign, outerSign] : [outerSign, innerSign]

  let at = size.index + whole.length
  const next = (): number => {
    if (at >= bytes.length) throw undecodable()
    return bytes[at++]
  }
  const data = new Uint16Array(4 * width * height)
  const line = new Uint8Array(4 * Number(lineLength))
  const scales = Float64Array.from({ length: 256 }, (_, exponent) => exponent && 2 ** (exponent - 136))
  for (let outer = 0; outer < Number(lineCount); outer++) {
    readScanline(next, line)
    for (let inner = 0; 4 * inner < line.length; inner++) {
      const x = isByRow ? inner : outer
      const y = isByRow ? outer : inner
      const to = 4 * ((ySign === '-' ? y : height - 1 - y) * width + (xSign === '+' ? x : width - 1 - x))
      for (let part = 0; part < 3; part++)
        data[to + part] = toHalf(line[4 * inner + part] * scales[line[4 * inner + 3]])
      data[to + 3] = HALF_ONE
    }
  }
  return { width, height, data }
}
