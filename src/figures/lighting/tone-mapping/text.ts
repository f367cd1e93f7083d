const operators = { clamp: 'Clamp', reinhard: 'Reinhard', filmic: 'Filmic' }

export const text = {
  title: 'Tone mapping',
  teaches:
    'A room with a sunlit window holds a far wider range of light than a screen can show. Exposure scales it, a curve compresses each channel into [0, 1], and gamma encodes the result. The probe follows one pixel through all three, over the image’s histogram. With adaptation, the exposure follows the scene as an eye does.',
  hint: 'Change the exposure.',
  caption: 'Exposure slides the histogram under the curve, which decides what each level becomes.',
  params: {
    operator: {
      label: 'Curve',
      help: 'Applied to each channel. The filmic one is y (2.51 y + 0.03) / (y (2.43 y + 0.59) + 0.14) with y = 0.6 x: Narkowicz’s fit to ACES.',
      options: operators,
    },
    exposure: { label: 'Exposure', help: 'In stops: each doubles the light.' },
    gamma: { label: 'Gamma', help: 'The result is raised to 1/γ for the screen.' },
    adaptation: {
      label: 'Adapt to',
      help: 'Scales the log-average luminance, or the probe’s, to middle grey (0.18).',
      options: { none: 'Nothing', average: 'The average luminance', probe: 'The probe' },
    },
    elapsed: {
      label: 'Time indoors',
      help: 'Since the eye came in from daylight. It adapts with a time constant of 1 s, far faster than a real one.',
    },
    compare: { label: 'Clamp the left half', help: 'For comparison with the curve.' },
    showClipped: { label: 'Mark clipping', help: 'Stripes the pixels in which a channel has reached 1.' },
    pixel: { label: 'Pixel', help: 'From the bottom left of the 520 × 400 image.' },
  },
  presets: {
    basics: {
      label: 'Basics',
      caption: 'Clamping loses all detail above 1. A curve with a shoulder keeps the view and the sunlit tiles.',
    },
    'clipped-window': {
      label: 'For the room',
      caption: 'Exposed for the room and clamped, the window loses everything: the stripes mark clipped pixels.',
    },
    'dark-room': {
      label: 'For the window',
      caption: 'Four stops less brings back the view, and leaves the room in the dark.',
    },
    filmic: {
      label: 'Filmic',
      caption:
        'An S-shaped curve also bends the dark end. It has more contrast than Reinhard’s, and turns bright colours paler.',
    },
    'no-gamma': {
      label: 'No gamma',
      caption: 'A screen raises its input to about 2.2. Sent linear values, it shows the middle tones far too dark.',
    },
    adaptation: {
      label: 'Adaptation',
      caption: 'One second after coming indoors, the eye has only partly adapted. Press play.',
    },
  },
  values: {
    radiance: 'The pixel’s linear RGB in the HDR image.',
    scale: 'What exposure and adaptation multiply it by.',
    exposed: 'x = scale · radiance.',
    mapped: 'After the curve, still linear.',
    color: 'After gamma: what the screen is sent, from 0 to 1.',
    averageLuminance: 'The image’s log-average luminance.',
    dynamicRange: 'From its darkest luminance to its brightest, in stops.',
    clippedShare: 'The share of the image in which the curve takes a channel to 1.',
  },
  valueLabels: { mapped: 'After the curve', color: 'After gamma', radiance: 'Radiance' },
  exercises: {
    'reinhard-pixel': {
      question:
        'A pixel has this linear radiance. Expose it and apply Reinhard’s curve to each channel; then encode the result with this gamma.',
      method: 'Multiply by 2 to the exposure to get x. The curve gives x / (1 + x), which is then raised to 1/γ.',
    },
  },
  tour: {
    clamp: {
      title: 'Where has the view gone?',
      text: 'The window is many times brighter than the walls, but a screen stops at 1. Everything above that is cut down to the same white: **clamping**.',
      task: 'Lower the exposure until the clouds appear.',
    },
    exposure: {
      title: 'No exposure suits both',
      text: 'Now the room is too dark. The grey histogram shows why: the room’s hump lies far left of the sunlit one, and **exposure** can only slide both together.',
    },
    curve: {
      title: 'Bend instead of cutting',
      text: 'Reinhard’s pink curve, x / (1 + x), barely touches dark values and squeezes bright ones under 1. That is **tone mapping**: the right half keeps room and view.',
      task: 'Drag the probe to a clamped spot on the left.',
    },
    filmic: {
      title: 'A curve with more contrast',
      text: 'Squeezing can look washed out. A **filmic** curve is steeper in the middle, so shadows are deeper and the sunlit tiles stand out.',
      task: 'Switch to Reinhard, and compare.',
    },
    gamma: {
      title: 'The screen has a curve too',
      text: 'A screen raises what it gets to the power 2.2, so linear values leave these walls far too dark. **Gamma correction** applies the opposite power first.',
      task: 'Set the gamma that undoes the screen’s.',
    },
    adaptation: {
      title: 'Let the picture choose',
      text: 'You have just come in from the sun, and the room is nearly black. With **adaptation**, the exposure drifts until the scene’s average is a middle grey.',
      task: 'Press play, and wait.',
    },
  },
  labels: {
    ...operators,
    scene: 'A dim room with a sunlit window, tone mapped.',
    probe: 'Probe',
    adapting: 'Time indoors',
    curveTitle: 'Curve and histogram',
    curve: 'The tone curve over the histogram of the exposed image, with the probe’s three channels.',
    pixelValue: 'Pixel value',
    atProbe: 'At the probe (R G B)',
    radiance: 'Linear radiance L',
    exposed: 'x = {scale} · L',
    encoded: 'Power 1/{gamma}',
    range: 'The scene spans {stops} stops; {percent}% clips.',
    screen: 'screen',
  },
}
