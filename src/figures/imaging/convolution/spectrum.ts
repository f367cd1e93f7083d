import type { Image } from './convolve'

/** The discrete Fourier transform of every row, written out as columns. Doing that twice transforms the image. */
function transformRows(real: Float32Array, imaginary: Float32Array, length: number): [Float32Array, Float32Array] {
  const count = real.length / length
  const cosines = Float64Array.from({ length }, (_, turn) => Math.cos((2 * Math.PI * turn) / length))
  const sines = Float64Array.from({ length }, (_, turn) => -Math.sin((2 * Math.PI * turn) / length))
  const result: [Float32Array, Float32Array] = [real.slice(), real.slice()]
  for (let row = 0; row < count; row++) {
    for (let frequency = 0; frequency < length; frequency++) {
      let sumReal = 0
      let sumImaginary = 0
      for (let x = 0, at = row * length; x < length; x++, at++) {
        const turn = (frequency * x) % length
        sumReal += real[at] * cosines[turn] - imaginary[at] * sines[turn]
        sumImaginary += real[at] * sines[turn] + imaginary[at] * cosines[turn]
      }
      result[0][frequency * count + row] = sumReal
      result[1][frequency * count + row] = sumImaginary
    }
  }
  return result
}

/** How strong each wave is, in greys. Frequency 0 is in the middle. */
export function spectrumOf({ width, height, values }: Image): Image {
  const [real, imaginary] = transformRows(...transformRows(values, new Float32Array(values.length), width), height)
  const centred = (index: number, count: number): number => (index + Math.ceil(count / 2)) % count
  const strengths = values.map((_, at) => {
    const from = centred(Math.floor(at / width), height) * width + centred(at % width, width)
    return Math.hypot(real[from], imaginary[from]) / values.length
  })
  return { width, height, values: strengths }
}
