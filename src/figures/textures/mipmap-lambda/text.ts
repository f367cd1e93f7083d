import { modelText, textureText } from '#i18n'

const caption = 'λ picks the level whose texels are about as large as the pixel’s footprint in the texture.'

export const text = {
  title: 'Mipmap level λ',
  teaches:
    'A pixel covers a patch of the texture, and the longer side of that patch, ρ, chooses the mipmap level λ = log₂ ρ. The probe shows the footprint, its four derivatives and the levels read, under each of the six minification filters, with bias and anisotropy. The pyramid takes 4/3 of the image’s memory, and its result can be compared with supersampling and with the exact average over the footprint.',
  hint: 'Drag the probe.',
  caption:
    'λ measures the pixel’s footprint in the texture. Mipmapping reads the level whose texels are about that large.',
  params: {
    display: {
      label: 'Show',
      help: 'The filtered texture, λ in false colour, or a texture with one colour per level as the GPU reads it.',
      options: { texture: 'Texture', lambda: 'λ', levels: 'Levels' },
    },
    minFilter: {
      label: 'Minification filter',
      help: 'The first word filters within a level, the last between levels.',
    },
    lodBias: { label: 'LOD bias', help: 'Added to λ.' },
    tilt: { label: 'Tilt', help: 'The angle between the line of sight and the plane’s normal.' },
    textureSize: { label: 'Texture size', help: 'Texels along the longer side of level 0.' },
    anisotropy: {
      label: 'Anisotropy',
      help: 'The most samples taken along the footprint. It needs LINEAR_MIPMAP_LINEAR.',
    },
    compare: {
      label: 'Split comparison',
      help: 'Draws the left half with no mipmaps or, while anisotropy is on, with plain trilinear filtering.',
    },
    supersampling: {
      label: 'Supersampling',
      help: 'Above 1, the left half of the comparison averages a grid of samples of level 0, with this many along each side of a pixel.',
    },
    closeUp: {
      label: 'Close-up',
      help: 'The second picture: the levels that P reads, the pyramid’s storage, or P’s colour against the exact average over its footprint.',
      options: { levels: 'Levels', storage: 'Storage', average: 'Average' },
    },
    turn: { label: 'Turn', help: 'Turns the model about its vertical axis.' },
    repeat: { label: 'Tiling', help: 'Scales the texture coordinates.' },
    resolution: { label: 'Pixel rows', help: 'The picture’s height in pixels, which decides how large a pixel is.' },
    probe: { label: 'Probe', help: 'The probed pixel, right of and above the centre, in half heights of the picture.' },
    derivatives: {
      label: '∂u/∂x, ∂v/∂x, ∂u/∂y, ∂v/∂y',
      help: '∂u/∂x, ∂v/∂x, ∂u/∂y, ∂v/∂y in texels per pixel. They replace the scene with exactly that mapping.',
    },
    ...modelText,
    texture: textureText,
    travel: {
      label: 'Travel',
      help: 'Slides the surface towards the viewer. In motion, aliasing shimmers.',
    },
    textureSides: {
      label: 'Width and height',
      help: 'The texels of level 0 along each side, in place of textureSize.',
    },
  },
  presets: {
    basics: { label: 'Basics', caption },
    aliasing: {
      label: 'Aliasing',
      caption: 'Without mipmaps, one sample stands for many texels and the distance breaks into false patterns.',
    },
    'nearest-level': {
      label: 'Nearest level',
      caption: 'MIPMAP_NEAREST rounds λ to one level, so the surface falls into bands with visible seams.',
    },
    'lod-bias': {
      label: 'Bias',
      caption: 'A bias of 2 reads levels four times too coarse: nothing aliases, and everything blurs.',
    },
    anisotropic: {
      label: 'Anisotropic',
      caption: 'Several samples along a long footprint allow a finer level, so the distance stays sharp.',
    },
    storage: {
      label: 'Storage',
      caption:
        'Each level is a quarter of the last. Three copies of all the smaller ones would fill the image, so the pyramid takes 4/3 of it.',
    },
    supersampling: {
      label: 'Supersampling',
      caption:
        'Both halves aim at the exact average over each footprint. Sixteen samples are sharper, but still alias far away; mipmaps blur.',
    },
    'by-hand': {
      label: 'By hand',
      caption: 'Derivatives (3, 4) and (−4, 3) both have length 5. Type your own in Details.',
    },
  },
  values: {
    rho: 'The length of the longer derivative vector, in texels; null where the probe misses the model.',
    lambda: 'log₂(ρ / samples) + lodBias, before clamping to the pyramid; null where the probe misses.',
    levels: 'The one or two levels read.',
    blend: 'The weight of the second level; 0 if there is only one.',
    derivatives: '∂u/∂x, ∂v/∂x, ∂u/∂y, ∂v/∂y at the probe, in texels of level 0.',
    samples: 'Samples along the footprint by the anisotropy specification’s rule; GPUs may differ.',
    levelCount: 'How many levels the pyramid has, with level 0.',
    levelSizes: 'The width and height of each level, from level 0.',
    texelCount: 'The texels of all the levels together.',
    storageRatio: 'texelCount over the texels of level 0: just under 4/3 for a large square, and up to 2 for a strip.',
  },
  valueLabels: {
    texelCount: 'Texels in all',
    storageRatio: 'Pyramid / image',
    rho: 'ρ',
    lambda: 'λ',
    levels: 'Levels read',
    levelCount: 'Levels',
    levelSizes: 'Level sizes',
    blend: 'Weight of the coarser level',
  },
  exercises: {
    'level-of-detail': {
      question:
        'A pixel has these derivatives in texels: ∂u/∂x, ∂v/∂x, ∂u/∂y, ∂v/∂y. Find ρ, λ and the mipmap levels that are read.',
      method: 'ρ is the length of the longer derivative vector, λ = log₂ ρ, and the levels are ⌊λ⌋ and ⌊λ⌋ + 1.',
    },
    'biased-blend': {
      question:
        'A pixel has these derivatives in texels: ∂u/∂x, ∂v/∂x, ∂u/∂y, ∂v/∂y. Find ρ, λ with the bias, and the weight that trilinear filtering gives the coarser level.',
      method:
        'ρ is the length of the longer derivative vector, and λ = log₂ ρ + bias. The weight is the fractional part of λ.',
    },
  },
  tour: {
    shimmer: {
      title: 'Why does the distance sparkle?',
      text: 'This floor is one regular pattern. Far away it breaks into swirls that are not in the texture, and they crawl when anything moves.',
      task: 'Press play to move the floor.',
    },
    footprint: {
      title: 'A pixel covers many texels',
      text: 'The blue outline is pixel P, laid on the texture: its **footprint**. P takes one sample, at the dot. The more the footprint covers, the more its colour is luck.',
      task: 'Drag P up into the swirls.',
    },
    pyramid: {
      title: 'Average in advance',
      text: 'Each level of the **pyramid** averages four texels of the last into one. On the right, pixels read a level with texels as large as their footprint.',
      task: 'Press play, and compare the halves.',
    },
    lambda: {
      title: 'Which level?',
      text: 'If the footprint is ρ texels long, the level is **λ = log₂ ρ**: one more each time it doubles. The colours show λ, keyed under the pyramid.',
      task: 'Drag P until it reads level 5.',
    },
    seams: {
      title: 'Between two levels',
      text: 'λ is seldom a whole number. Rounding it leaves a seam wherever the level changes. Blending both neighbours, **trilinear** filtering, hides the seams.',
      task: 'Choose a filter that ends in MIPMAP_LINEAR.',
    },
    anisotropy: {
      title: 'The price is blur',
      text: 'A long, thin footprint picks its level by its length, so the distance goes grey too soon. **Anisotropic** filtering takes several samples along it, from a finer level.',
      task: 'Raise the anisotropy to 8.',
    },
  },
  mistakes: {
    otherPairs: 'Pair the derivatives by screen axis: (∂u/∂x, ∂v/∂x) and (∂u/∂y, ∂v/∂y).',
    naturalLog: 'That is the natural logarithm. Each level halves, so use base 2.',
  },
  labels: {
    readsTwo: 'so P blends **levels {first} and {second}**',
    readsOne: 'so P reads **level {first}**',
    scene: 'A textured surface that recedes into the distance, with the probed pixel P.',
    footprint:
      'The pixel’s footprint over the texels of each level read, with the colour that each gives and their blend.',
    pyramid: 'Every level of the texture, each half the size of the last. Those that P reads are framed.',
    pyramidTitle: 'Pyramid',
    probe: 'Probe P',
    perX: '∂(u, v)/∂x',
    perY: '∂(u, v)/∂y',
    noMipmaps: 'no mipmaps',
    trilinear: 'trilinear',
    anisotropic: 'anisotropic ×{count}',
    missed: 'The probe is off the model, so no texture is read.',
    noMipmapFilter: 'This filter ignores λ and reads **level 0**.',
    magnified: 'λ ≤ 0 is magnification: **level 0** is read.',
    clamped: 'λ is past the top of the pyramid: **level {first}** is read.',
    nearest: '⌈λ + ½⌉ − 1 gives **level {first}**.',
    blended: '{firstWeight} × **level {first}** + {blend} × **level {second}**',
    lacksAnisotropy: 'This GPU allows an anisotropy of {most} at most.',
    level: 'Level {level}',
    stores: 'All levels: {count} texels, **{ratio} ×** the image',
    storage: 'Level 0, and an area of the same size of which the smaller levels fill a third.',
    supersampled: '{side} × {side} samples',
    sampled: 'The pixel’s footprint over level 0, with the places that supersampling reads.',
    averages:
      'The pixel’s colour by the exact average, one sample, supersampling and the chosen filter, with the error of each.',
    exact: 'exact average',
    oneSample: 'one sample',
    error: 'error, of 255',
    tooLarge: 'The exact average needs a texture of at most {side} texels a side, and ρ of at most {rho}.',
    move: 'Move the surface',
    mipmaps: 'mipmaps',
  },
}
