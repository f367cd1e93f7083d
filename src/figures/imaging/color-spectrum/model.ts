import { inverseOf, rgbToXyz, XYZ_TO_SRGB } from './gamuts'
import { chromaticityOf, times, WAVELENGTHS, XYZ_TO_LMS, xyzOf, type Spectrum } from './observer'
import type { Params } from './params'
import { lightOf, matchByLamps, REFLECTANCES } from './spectra'

export function model(params: Params) {
  // A colour that is posed as RGB has many spectra, and is shown as that of the three lamps.
  const posed = params.rgb && times(rgbToXyz('srgb'), params.rgb)
  const light = posed ? matchByLamps(posed) : lightOf(params)
  const reflectance = WAVELENGTHS.map(REFLECTANCES[posed ? 'white' : params.surface])
  const offSurface = (spectrum: Spectrum): Spectrum => spectrum.map((power, at) => power * reflectance[at])
  const reflected = offSurface(light)
  const xyz = posed ?? xyzOf(reflected)
  const metamer = params.metamer && !posed ? offSurface(matchByLamps(xyzOf(light))) : undefined
  return {
    ...{ light, reflectance, reflected, metamer, xyz },
    chromaticity: chromaticityOf(xyz),
    lms: times(XYZ_TO_LMS, xyz),
    rgb: params.rgb ?? times(XYZ_TO_SRGB, xyz),
    inGamut: times(inverseOf(rgbToXyz(params.gamut)), xyz).every((one) => one >= -1e-9),
    metamerXyz: metamer ? xyzOf(metamer) : null,
  }
}

export type Result = ReturnType<typeof model>
