const caption =
  'Irradiance is the flux that arrives per unit area: E = I cos θ / r². It falls with tilt and with distance.'

export const text = {
  title: 'Radiometry',
  teaches:
    'A small glowing ball lights a patch. Four steps go from its flux to intensity, irradiance and radiance, each beside its photometric twin. The patch is shaded by its own irradiance: linear, full at 2 W/m², and shown as sRGB.',
  hint: 'Drag the patch.',
  caption:
    'Flux is power. Intensity is flux per solid angle, irradiance is flux per area, and radiance is flux per both.',
  params: {
    flux: { label: 'Flux Φ', help: 'The power that the source radiates, evenly in all directions.' },
    distance: { label: 'Distance r', help: 'From the source’s centre to the patch’s.' },
    tilt: { label: 'Tilt θ', help: 'The angle from the patch’s normal to the source.' },
    wavelength: { label: 'λ', help: 'The source’s one wavelength, which sets the lumens per watt.' },
    area: { label: 'Patch area', help: 'The patch is a square.' },
    sourceRadius: {
      label: 'Source radius',
      help: 'It sets the radiance. For the other quantities the source counts as a point.',
    },
    showSpread: { label: 'Beam at each metre', help: 'Cuts the patch’s beam at 1, 2 and 3 m.' },
  },
  rules: { outside: 'the patch must be outside the source' },
  presets: {
    basics: { label: 'Basics', caption },
    'solid-angle': {
      label: 'Solid angle',
      caption:
        'The patch’s solid angle is the area that it covers on a unit sphere: about A cos θ / r² when it is small.',
    },
    'inverse-square': {
      label: '1/r²',
      caption: 'At twice the distance the same flux covers four squares, and at three times, nine.',
    },
    'cosine-law': {
      label: 'Cosine law',
      caption: 'Tilted by 60°, the patch catches a beam half as wide, so its irradiance is halved.',
    },
    radiance: {
      label: 'Radiance',
      caption: 'From further away the source looks smaller, but no dimmer: radiance is constant along a ray.',
    },
    photometry: {
      label: 'Lumens',
      caption: 'The eye is far less sensitive to blue: the same watts give 6% of the lumens that they give at 555 nm.',
    },
  },
  steps: {
    flux: {
      label: 'Flux',
      caption:
        'Flux is all the power that leaves the source. Weighted by the eye’s sensitivity V(λ), watts become lumens.',
    },
    intensity: {
      label: 'Intensity',
      caption:
        'Intensity is flux per solid angle. A patch that faces the source receives I times its own solid angle ω.',
    },
    irradiance: { label: 'Irradiance', caption },
    radiance: {
      label: 'Radiance',
      caption:
        'Radiance is head-on irradiance over the source’s projected solid angle Ω. Both fall as 1/r², so L does not.',
    },
  },
  values: {
    intensity: 'I = Φ/4π, in W/sr.',
    irradiance: 'E at the patch’s centre, in W/m².',
    radiance: 'L of the source, as measured at the patch, in W/(m² sr).',
    solidAngle: 'The patch’s exact solid angle from the source, in sr.',
    sourceSolidAngle: 'The source’s projected solid angle from the patch, π (R/r)².',
    receivedFlux: 'The flux on the whole patch, in W.',
    efficacy: '683 V(λ), in lm/W.',
    luminousFlux: 'In lumens.',
    luminousIntensity: 'In candelas.',
    illuminance: 'In lux.',
    luminance: 'In cd/m².',
  },
  valueLabels: { intensity: 'Intensity I', irradiance: 'Irradiance E' },
  exercises: {
    'point-source': {
      question:
        'A point source radiates evenly in all directions. Find its intensity in W/sr, and the irradiance on the patch in W/m².',
      method: 'A whole sphere has 4π sr, so I = Φ/4π, and E = I cos θ / r².',
    },
  },
  tour: {
    flux: {
      title: 'How much light?',
      text: 'This lamp sends out 100 watts, evenly in all directions. That total is its **flux**. But how much of it reaches any one place?',
    },
    intensity: {
      title: 'A share of the directions',
      text: 'The patch catches the light that crosses the pink window in a unit sphere. That area is its **solid angle** ω, and flux per solid angle is **intensity** I.',
      task: 'Drag the patch until it catches under 1.5 W.',
    },
    'inverse-square': {
      title: 'Light spreads thin',
      text: 'The beam covers one square at 1 m, four at 2 m and nine at 3 m. So the flux per area, the **irradiance** E, falls as 1/r².',
      task: 'Move the patch to make E four times as large.',
    },
    cosine: {
      title: 'Tilting loses light too',
      text: 'Turned away by θ, the patch catches a narrower beam on the same area, and darkens. E falls with cos θ, in green below: **Lambert’s cosine law**.',
      task: 'Tilt the patch until it gets half the head-on light.',
    },
    radiance: {
      title: 'Smaller, but no dimmer',
      text: 'From the patch, the lamp fills the pink cone Ω. With distance, E and Ω shrink together. Their ratio, the **radiance** L, is what a pixel measures.',
      task: 'Drag the patch much closer, and watch L.',
    },
    lumens: {
      title: 'Watts are not brightness',
      text: 'The lamp still gives 100 watts, but in blue, to which the eye is barely sensitive. Weighted by that sensitivity, watts become **lumens**.',
      task: 'Find the wavelength λ with the most lumens.',
    },
  },
  labels: {
    scene: 'A glowing ball, and a square patch that it lights.',
    patch: 'Patch',
    normal: 'Normal',
    onUnitSphere: 'ω = {angle} sr on the unit sphere',
    plot: 'A plot of {y} against {x}.',
    table: 'The four quantities',
    radiometric: 'Radiometric',
    photometric: 'Photometric',
    flux: 'Flux Φ',
    intensity: 'Intensity I',
    irradiance: 'Irradiance E',
    radiance: 'Radiance L',
    luminousFlux: 'Luminous flux',
    luminousIntensity: 'Luminous intensity',
    illuminance: 'Illuminance',
    luminance: 'Luminance',
  },
}
