export const text = {
  title: 'Perception',
  teaches:
    'Five pictures in which two equal patches look different: a shadow on a chequered board, Mach bands, simultaneous contrast, colour constancy and illusory contours. Two probes and a profile show what the pixels hold, a bridge joins the patches, and the surround can be faded away.',
  hint: 'Slide the bridge, or drag A and B.',
  caption: 'The eye judges a patch by what surrounds it. The probes report the pixels themselves.',
  params: {
    illusion: {
      label: 'Illusion',
      help: 'Which picture is shown.',
      options: {
        shadow: 'Shadow',
        'mach-bands': 'Mach bands',
        contrast: 'Simultaneous contrast',
        'color-constancy': 'Colour constancy',
        contours: 'Illusory contours',
      },
    },
    bridge: { label: 'Bridge', help: 'Extends the first patch’s colour towards the second.' },
    surround: { label: 'Surround', help: 'At 0, only the two patches are left, on plain grey.' },
    shade: { label: 'Light in the shadow', help: 'As a share of the full light.' },
    albedo: {
      label: 'Reflectance',
      help: 'Of the light squares. The dark ones reflect this times the light in the shadow.',
    },
    pixelA: { label: 'Pixel A', help: 'Of 600 × 450, from the bottom left. If not set, the first patch.' },
    pixelB: { label: 'Pixel B', help: 'If not set, the second patch.' },
  },
  presets: {
    shadow: {
      label: 'Shadow',
      caption: 'Squares A and B are the same grey. The eye discounts the shadow, and reports the paint.',
    },
    bridged: { label: 'Bridge', caption: 'A strip of one flat grey joins both squares, with no edge at either end.' },
    'mach-bands': {
      label: 'Mach bands',
      caption: 'Each step is flat, yet looks lighter at its left. The ramp seems to have a line at each end.',
    },
    contrast: { label: 'Contrast', caption: 'The same grey looks lighter on black and darker on white.' },
    'color-constancy': {
      label: 'Colour',
      caption: 'Both middle tiles are the same grey: bluish under the yellow light, yellowish under the blue.',
    },
    contours: {
      label: 'Contours',
      caption: 'A brighter triangle seems to lie on top. Nothing is drawn along its sides.',
    },
  },
  values: {
    colorA: 'The pixel under A, in sRGB from 0 to 255.',
    colorB: 'The pixel under B.',
    equal: 'Whether the two hold the same bytes.',
    contrastA: 'A’s Weber contrast: its linear luminance over the mean of the 120 × 120 pixels around it, less 1.',
    contrastB: 'The same for B.',
    matchingAlbedo:
      'The reflectance that, in full light, matches a light square in the shadow; null for the other illusions.',
  },
  valueLabels: { matchingAlbedo: 'Reflectance of A', colorB: 'Bytes of B' },
  exercises: {
    'same-gray': {
      question:
        'B is a light square in the shadow, and full light is 1. What reflectance must A have, in full light, to send the same to the eye? What are B’s three sRGB bytes, by 255 · (1.055 L^(1/2.4) − 0.055)?',
      method:
        'The light that leaves is L = reflectance × illumination, so A needs B’s reflectance times the light in the shadow. Encode that L once for all three channels.',
    },
  },
  tour: {
    question: {
      title: 'Which square is darker?',
      text: 'A is one of the board’s dark squares, and B is a light one, in the ball’s shadow. Decide which is the darker grey on your screen, then test your answer.',
      task: 'Slide a bridge of A’s grey across to B.',
    },
    constancy: {
      title: 'They were always the same',
      text: 'Here are the two patches alone. In the scene, your eye discounts the shadow and reports the paint, not the pixel: **lightness constancy**.',
      task: 'Bring the surround back, and watch the numbers.',
    },
    contrast: {
      title: 'The eye compares',
      text: 'It takes no shadow. One grey looks lighter on black than on white, since the eye judges a patch against its neighbours: **simultaneous contrast**.',
      task: 'Join the squares with the bridge.',
    },
    'mach-bands': {
      title: 'Edges are exaggerated',
      text: 'Each step is one flat grey, yet it looks lighter at A than at B. These **Mach bands** are why the facets of a shaded mesh stand out.',
      task: 'Drag B to where the grey really changes.',
    },
    color: {
      title: 'Colour is a guess too',
      text: 'Tiles A and B are the same grey. The eye discounts each side’s light, so A looks bluish under yellow, and B yellowish under blue: **colour constancy**.',
      task: 'Fade the surround away.',
    },
    contours: {
      title: 'Seeing what is not there',
      text: 'A brighter triangle seems to lie on top, but A inside equals B outside: its sides are **illusory contours**. To check a rendering, read its pixels.',
    },
  },
  labels: {
    shadow:
      'A ball casts a shadow on a chequered board. A dark square in the light matches a light square in the shadow.',
    'mach-bands': 'Six flat steps of grey above a ramp.',
    contrast: 'A grey square on black, and one of the same grey on white.',
    'color-constancy':
      'Two boards of coloured tiles, one in yellow light and one in blue. Their middle tiles are the same grey.',
    contours: 'Three notched discs and three angles suggest a triangle.',
    probeA: 'Probe A',
    probeB: 'Probe B',
    holds: 'What the pixels hold (sRGB, 0–255)',
    equal: 'A and B are **exactly the same**.',
    different: 'A and B **differ**.',
    paint: 'The eye reports paint: pixel over light (linear)',
    weber: 'Contrast with the surround (linear)',
    profile: 'The pixel values along the line through A and B.',
    along: 'along the line through A and B',
  },
}
