export const text = {
  title: 'Spectra and colour',
  teaches:
    'Light has a power at every wavelength, and the eye keeps only three weighted sums of it. Draw a spectrum, and see its cone responses, its XYZ and its place on the chromaticity diagram. A surface multiplies it by a reflectance, three lamps can match it, hot things follow one curve, and a screen reaches only a triangle. The observer is Wyman, Sloan and Shirley’s fit to CIE 1931, with its hue held below 425 nm and above 645 nm.',
  hint: 'Draw with the blue pen.',
  caption: 'The eye reduces a whole spectrum to three sums. Their proportions are a point on the diagram.',
  params: {
    source: {
      label: 'Light',
      help: 'The drawn spectrum, a band about 5 nm wide, or a hot body.',
      options: { drawn: 'Drawn', wavelength: 'One wavelength', 'black-body': 'Black body' },
    },
    spectrum: {
      label: 'Spectrum',
      help: 'Powers at even steps from 380 to 730 nm, joined by straight lines. A flat spectrum of 1 has Y = 1.',
    },
    wavelength: { label: 'Wavelength', help: 'Of the single band. With another light, it is where the pen is.' },
    temperature: { label: 'Temperature', help: 'Of the black body. Its spectrum is scaled to peak at 1.' },
    surface: {
      label: 'Surface',
      help: 'What the light bounces off. The reflectances are typical shapes, not measurements.',
      options: { white: 'White', tomato: 'Tomato', leaf: 'Leaf', lemon: 'Lemon', cornflower: 'Cornflower' },
    },
    metamer: {
      label: 'Match by three lamps',
      help: 'Adds the mix of three narrow lamps that looks like the light, and bounces it off the same surface.',
    },
    display: {
      label: 'Show',
      help: 'The three weighting curves, each scaled to the same height.',
      options: { cones: 'Cones', observer: 'XYZ', none: 'Neither' },
    },
    gamut: {
      label: 'Gamut',
      help: 'The triangle of a screen’s three primaries. The figure itself is drawn in sRGB.',
      options: { srgb: 'sRGB', p3: 'P3', rec2020: 'Rec. 2020' },
    },
    rgb: { label: 'Linear sRGB', help: 'Poses a colour directly, in place of the light and the surface.' },
  },
  presets: {
    basics: {
      label: 'Three sums',
      caption: 'Each kind of cone weights the spectrum by its own curve. Three sums are all that you see of it.',
    },
    flat: {
      label: 'Equal energy',
      caption: 'The CIE’s three curves have equal areas, so a flat spectrum lands at (⅓, ⅓).',
    },
    'one-wavelength': {
      label: 'One wavelength',
      caption: 'Single wavelengths trace the curved rim. Every other light is a mix of them, and lies inside.',
    },
    surface: {
      label: 'A leaf',
      caption: 'A surface multiplies the light by its reflectance, one wavelength at a time.',
    },
    metamer: {
      label: 'Metamers',
      caption: 'The three pink spikes give the same three sums as the smooth light, so both halves of the disc match.',
    },
    'bad-match': {
      label: 'The match fails',
      caption: 'The two lights look alike, but a tomato tells them apart: the lamps have little of its deep red.',
    },
    'black-body': {
      label: 'Black body',
      caption: 'A glowing thing’s spectrum depends only on its temperature, so its colour lies on the black curve.',
    },
    gamuts: {
      label: 'Gamuts',
      caption: 'Three primaries reach only their triangle. This green is outside sRGB’s, which is dashed.',
    },
  },
  values: {
    xyz: 'The CIE 1931 tristimulus values of the light that leaves the surface.',
    chromaticity: '(x, y); null for black.',
    lms: 'The responses of the three cones, by Hunt, Pointer and Estévez’s matrix.',
    rgb: 'In linear sRGB, not clamped.',
    inGamut: 'Whether the chosen gamut’s primaries reach it with no negative amount.',
    metamerXyz: 'XYZ of the three lamps off the same surface; null without them.',
  },
  valueLabels: {
    xyz: 'X, Y, Z',
    chromaticity: 'x, y',
    lms: 'L, M, S',
    rgb: 'Linear sRGB',
    inGamut: 'In the gamut?',
    metamerXyz: 'The lamps’ X, Y, Z',
  },
  exercises: {
    'to-chromaticity': {
      question:
        'In XYZ, red is (0.4124, 0.2126, 0.0193), green (0.3576, 0.7152, 0.1192) and blue (0.1805, 0.0722, 0.9505). Find this colour’s XYZ and its chromaticity.',
      method: 'Light adds, so weight the three primaries by R, G and B. Then divide X and Y by X + Y + Z.',
    },
  },
  mistakes: { undivided: 'Those are X and Y. Divide each by X + Y + Z.' },
  tour: {
    spectrum: {
      title: 'What colour is this light?',
      text: 'Light is a mix of wavelengths, each with its own power: its **spectrum**. This one looks like the orange disc. How does a whole curve become one colour?',
      task: 'Draw with the pen until it turns bluish.',
    },
    cones: {
      title: 'Three kinds of sensor',
      text: 'The eye has three kinds of **cone**, L, M and S. Each multiplies the spectrum by its own curve, and reports only the sum.',
      task: 'Drag the spike to where M answers most.',
    },
    diagram: {
      title: 'A map of all colours',
      text: 'X, Y and Z are standard mixes of those three sums. Divide out the brightness and two numbers remain, the **chromaticity**: the black dot. A flat spectrum is in the middle.',
      task: 'Cut a notch, and move the dot.',
    },
    metamer: {
      title: 'Fooling the eye',
      text: 'The three pink spikes are nothing like the smooth light, yet give the same three sums. The disc’s two halves match: they are **metamers**. Every screen relies on this.',
    },
    surface: {
      title: 'Surfaces are not fooled',
      text: 'A surface multiplies each wavelength by its **reflectance**, the dashed curve. So two lights that match can make a thing look different. Multiplying RGB colours can never show that.',
      task: 'Find the surface that the lamps spoil most.',
    },
    'black-body': {
      title: 'Red hot, white hot',
      text: 'A flame, a filament and the sun glow by heat alone. Their spectra follow one law, so a single number, the **colour temperature**, places them on the black curve.',
      task: 'Heat it until it turns bluish.',
    },
    gamut: {
      title: 'Colours that you cannot see here',
      text: 'Mixing three lamps reaches only the triangle between them: the screen’s **gamut**. This green lies outside, so the disc is only a stand-in for it.',
      task: 'Find a gamut that holds it.',
    },
  },
  labels: {
    spectrum: 'The light’s power against wavelength, filled in with the colours of the part that leaves the surface.',
    diagram: 'The chromaticity diagram, with a screen’s triangle, a dot for this colour and a disc that shows it.',
    pen: 'Pen',
    wavelength: 'wavelength, nm',
    power: 'power',
    reflectance: 'reflectance',
    lamps: 'lamps',
    sums: 'From a spectrum to a colour',
    linear: 'Linear sRGB',
    inside: 'The gamut’s three primaries can mix this chromaticity.',
    outside: 'It would take a negative amount of one of the gamut’s primaries.',
    srgb: 'sRGB',
    p3: 'P3',
    rec2020: 'Rec. 2020',
    credit: 'Observer: CIE 1931, as fitted by Wyman, Sloan and Shirley (2013).',
  },
}
