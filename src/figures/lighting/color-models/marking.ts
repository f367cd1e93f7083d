import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

/** The notation that the colour was given in, unless that is the very one asked for. */
const source =
  (asked?: string) =>
  (params: Params): string[] => {
    const given = (['hsv', 'cmyk', 'yuv'] as const).find((name) => params[name]) ?? 'color'
    return [given === asked ? 'rgb' : given]
  }

export const marking: Marking<Params, Result> = {
  rgb: { needs: source(), kind: 'color' },
  cmy: { needs: source(), kind: 'color' },
  cmyk: {
    needs: source('cmyk'),
    mistakes: { inksNotScaled: ({ values: { cmy, cmyk } }) => [...cmy.map((ink) => ink - cmyk[3]), cmyk[3]] },
  },
  hsv: {
    needs: source('hsv'),
    equivalents: ({ values: { hsv } }) => [hsv.with(0, hsv[0] - 360), hsv.with(0, hsv[0] + 360)],
    mistakes: { chroma: ({ values: { hsv } }) => hsv.with(1, hsv[1] * hsv[2]) },
  },
  yuv: { needs: source('yuv') },
  luma: { needs: source(), mistakes: { plainMean: ({ values: { rgb } }) => (rgb[0] + rgb[1] + rgb[2]) / 3 } },
  // The value `yuv` has been clamped, so it would always be in gamut.
  inGamut: { needs: (params) => (params.yuv ? ['givenYuv'] : source()(params)) },
  givenYuv: { needs: source() },
  samplesPerPixel: { needs: ['blockSize'], listsHidden: true },
}
