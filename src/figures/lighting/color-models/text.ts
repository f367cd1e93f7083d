import { textureText } from '#i18n'

export const text = {
  title: 'Colour models',
  teaches:
    'One colour is located in the RGB cube, the CMY cube, the HSV hexcone and YUV, each cut open where the colour lies, and can be typed in any of them. Lights that add are set beside inks that multiply. An image shows why video keeps luma sharp and subsamples chroma.',
  hint: 'Change the colour, or what is shown.',
  caption: 'Each model gives the same colours other coordinates, to suit a screen, a printer, a painter or a codec.',
  params: {
    display: {
      label: 'Show',
      help: 'A colour solid, or one of two experiments.',
      options: {
        rgb: 'RGB cube',
        cmyk: 'CMY cube',
        hsv: 'HSV hexcone',
        yuv: 'YUV',
        mixing: 'Lights and inks',
        subsampling: 'Subsampling',
      },
    },
    color: { label: 'RGB', help: 'The colour, unless hsv, cmyk or yuv gives it.' },
    hsv: {
      label: 'As HSV',
      help: 'Hue in degrees, then saturation and value from 0 to 1. It overrides the other three.',
    },
    cmyk: { label: 'As CMYK', help: 'Four inks from 0 to 1; with K = 0 it is CMY. It overrides yuv and color.' },
    yuv: { label: 'As YUV', help: 'Luma and two colour differences. It overrides color.' },
    blockSize: {
      label: 'Block size',
      help: 'Pixels along each side of a block that shares one sample. 2 is video’s 4:2:0.',
    },
    texture: textureText,
  },
  rules: { hsv: 'its saturation and value must be from 0 to 1' },
  presets: {
    'rgb-cube': {
      label: 'RGB',
      caption: 'Three amounts of light are a point in a cube. The notch is cut down to the colour, at the ring.',
    },
    cmyk: {
      label: 'CMYK',
      caption: 'The same cube from its other end: inks start from white paper and take light away.',
    },
    hsv: {
      label: 'HSV',
      caption: 'Hue goes round, saturation outwards and value up. The cone is cut at the colour’s value.',
    },
    yuv: {
      label: 'YUV',
      caption: 'Height is luma, so yellow is high and blue low. The whole cut would be one grey on a monochrome set.',
    },
    mixing: {
      label: 'Mixing',
      caption: 'Red, green and blue lights add up to white. Cyan, magenta and yellow inks multiply down to black.',
    },
    subsampling: {
      label: 'Subsampling',
      caption: 'With coarse chroma the detail stays sharp. With coarse luma it is lost, though more is stored.',
    },
  },
  values: {
    rgb: 'The colour, from 0 to 1.',
    cmy: '1 − RGB.',
    cmyk: 'With as much black as possible, and the other inks scaled by 1/(1 − K).',
    hsv: 'Hue in degrees, 0 for a grey; saturation; value.',
    yuv: 'Y, U = 0.492(B − Y) and V = 0.877(R − Y).',
    luma: 'Y = 0.299 R + 0.587 G + 0.114 B.',
    inGamut: 'False if the given YUV lies outside the RGB cube, and was clamped.',
    samplesPerPixel: 'The numbers stored per pixel with subsampled chroma, in place of 3.',
  },
  valueLabels: { cmyk: 'CMYK', hsv: 'HSV', luma: 'Luma Y' },
  exercises: {
    convert: {
      question:
        'Convert this colour to CMYK, with as much black as possible and the inks scaled by 1/(1 − K), and to HSV, with the hue in degrees. Then find its luma Y.',
      method:
        'V is the largest channel, K = 1 − V, and each ink is 1 − channel/V. S = 1 − min/V. The hue is that of the largest channel, moved towards the second by 60° · (mid − min)/(max − min). Y = 0.299 R + 0.587 G + 0.114 B.',
    },
  },
  tour: {
    mixing: {
      title: 'Why three numbers?',
      text: 'On the left, red, green and blue lights add up to new colours, and to white. On the right, each ink takes one of them away from white paper.',
    },
    rgb: {
      title: 'A colour is a point',
      text: 'Take the three amounts of light as coordinates, and all of a screen’s colours fill the **RGB cube**. A notch is cut out to show ours, at the ring.',
      task: 'Drag the ring to a yellow. Which light does it lack?',
    },
    cmy: {
      title: 'The printer’s cube',
      text: 'Cyan, magenta and yellow inks span the same cube, starting from white. In **CMYK**, black ink, the fourth number, replaces the grey that all three share.',
      task: 'Drag the ring to a grey. Which ink is left?',
    },
    hsv: {
      title: 'The painter’s cone',
      text: 'Nobody thinks in amounts of light. **HSV** rearranges the same colours: hue goes round the cone, saturation out from its axis, and value up.',
      task: 'Drag the ring round to a green.',
    },
    yuv: {
      title: 'Brightness apart',
      text: 'Here height is **luma** Y, how bright a colour looks: yellow is high and blue low. U and V, the **chroma**, pick a colour on the level cut.',
      task: 'Drag the ring to the blue side, and watch Y.',
    },
    subsampling: {
      title: 'What video throws away',
      text: 'The eye finds detail in luma. Luma in blocks ruins the picture, yet chroma in blocks hardly shows. So video stores less of it: **chroma subsampling**.',
      task: 'Find the block size that stores exactly half.',
    },
  },
  labels: {
    solid: 'The colour model as a solid, cut open so that the colour lies on its surface.',
    mixing: 'Three overlapping lights on black, beside three overlapping inks on white.',
    color: 'Colour',
    channel: 'Coordinates of the colour',
    black: 'black',
    red: 'red',
    green: 'green',
    yellow: 'yellow',
    blue: 'blue',
    magenta: 'magenta',
    cyan: 'cyan',
    white: 'white',
    lights: 'Lights add',
    inks: 'Inks multiply',
    original: 'Original',
    lumaOnly: 'Luma alone',
    coarseChroma: 'Chroma in blocks',
    coarseLuma: 'Luma in blocks',
    rgbNote: 'Greys lie on the **diagonal** from black to white.',
    cmykNote: '**Black** replaces the shared grey.',
    hsvNote: '**Hue** is the angle from red.',
    yuvNote: 'Green weighs most in **luma**.',
    mixingNote: 'As lights, these amounts give **{lights}**. As inks, they leave **{inks}**.',
    subsamplingNote:
      'Blocks of {blockSize} × {blockSize} store **{samples}** numbers per pixel for chroma, or **{others}** for luma, in place of 3.',
    noHue: 'A grey has **no hue**.',
    outOfGamut: '**Outside the RGB cube**: clamped.',
    encoded: 'RGB is sRGB as stored, not linear.',
    stored: '1 + 2/{blockSize}² = **{samples}** numbers per pixel, out of 3',
    asLights: 'as lights',
    asInks: 'as inks',
  },
}
