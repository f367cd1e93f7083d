import { probeLabels, textureText } from '#i18n'

const caption = 'NEAREST takes the texel that holds the point. LINEAR mixes the four whose centres surround it.'

export const text = {
  title: 'Texture filtering',
  teaches:
    'A small texture, much enlarged. The probe shows the texels that one lookup reads and their weights, under each wrap mode, and how the sample is then combined with the fragment’s own colour or discarded. All arithmetic is on the stored values, with no conversion to linear colour.',
  hint: 'Drag P.',
  caption,
  params: {
    filter: { label: 'Filter', help: 'For both magnification and minification. There are no mipmaps.' },
    compare: { label: 'Both filters', help: 'Shows the other filter beside the chosen one.' },
    repeat: { label: 'Tiling', help: 'How far s and t run across the quad, centred on 0.5.' },
    combine: {
      label: 'Combine',
      help: 'How the sample and the fragment’s own colour make the result, as in glTexEnv.',
      options: { replace: 'Replace', modulate: 'Modulate', decal: 'Decal' },
    },
    wrapS: { label: 'Wrap s', help: 'What lies beyond the left and right edges. WebGL has no border colour.' },
    wrapT: { label: 'Wrap t', help: 'What lies beyond the bottom and top edges.' },
    alphaThreshold: {
      label: 'Discard under α',
      help: 'Fragments whose combined alpha is less than this are discarded.',
    },
    fragmentColor: {
      label: 'Fragment colour',
      help: 'The quad’s own r, g, b, α. Its lighting dims r, g and b to 40% towards the bottom right.',
    },
    probe: { label: 'Probe s, t', help: 'The texture coordinates that are looked up.' },
    texture: { ...textureText, options: { none: 'Duck, 8 × 8' } },
    textureSize: { label: 'Texture size', help: 'Texels along the longer side.' },
    resample: {
      label: 'Resize the duck',
      help: 'The duck is 8 × 8 unless this is on. Giving textureSize turns it on.',
    },
  },
  presets: {
    basics: { label: 'Basics', caption },
    tiling: { label: 'Tiling', caption: 'REPEAT drops the integer part of s and t, so the texture tiles the plane.' },
    'mirror-and-clamp': {
      label: 'Mirror, clamp',
      caption: 'Across, every other copy is mirrored. Up and down, the edge texels go on for ever.',
    },
    'edge-bleeding': {
      label: 'Bleeding',
      caption: 'With LINEAR and REPEAT an edge mixes with the opposite one, whose colour bleeds in.',
    },
    modulate: {
      label: 'Modulate',
      caption: 'The sample multiplies the fragment’s colour, so the lighting shows through.',
    },
    decal: {
      label: 'Decal',
      caption: 'The texture’s alpha chooses between the sample and the fragment’s colour, like a sticker.',
    },
    discard: {
      label: 'Discard',
      caption: 'Fragments with too little alpha are dropped. Filtering the alpha first rounds the outline.',
    },
  },
  values: {
    texels: 'The column and row of each texel read, after wrapping: bottom left, bottom right, top left, top right.',
    weights: 'The weight of each of those texels.',
    fractions: 'How far the probe is from the bottom left texel’s centre to the top right one’s.',
    sample:
      'The filtered r, g, b, α. It is null in Node for a texture other than the duck, as images are decoded by the browser.',
    color: 'The r, g, b, α after combining; null when sample is.',
    discarded: 'Whether the fragment is discarded; null when sample is.',
    size: 'The texture’s width and height in texels.',
  },
  valueLabels: {
    fractions: 'Fractions (a, b)',
    weights: 'Weights',
    size: 'Size in texels',
  },
  exercises: {
    bilinear: {
      question:
        'An 8 × 8 texture is read with LINEAR. Find the fractions (a, b), and the weights of the bottom left, bottom right, top left and top right texels.',
      method:
        'a and b are the fractional parts of 8s − ½ and 8t − ½. The weights are (1 − a)(1 − b), a(1 − b), (1 − a)b and ab.',
    },
  },
  tour: {
    nearest: {
      title: 'Many pixels, few texels',
      text: 'This duck has only 8 × 8 **texels**, so each must cover many pixels. NEAREST gives a pixel the texel that it falls in, and the duck turns to blocks.',
      task: 'Drag P to the eye. Which texel is it?',
    },
    linear: {
      title: 'Mix the four nearest',
      text: 'The blue dots are the centres of the four texels round P. LINEAR mixes them, the nearer the more: **bilinear filtering**. Blocks become blur, but no new detail appears.',
      task: 'Drag P onto a dot, and watch the weights.',
    },
    wrap: {
      title: 'Beyond the edge',
      text: 'The texture is only the outlined square, from 0 to 1, and P is outside it. The **wrap mode** decides what lies there: REPEAT tiles the plane.',
      task: 'Make the ducks face each other.',
    },
    bleeding: {
      title: 'Why is there water in the sky?',
      text: 'Two of P’s four texels lie beyond the top edge. REPEAT fetches them from the bottom row, so dark blue water **bleeds** into the sky.',
      task: 'Choose a wrap mode that cleans the top edge.',
    },
    modulate: {
      title: 'Keep the lighting',
      text: 'This quad is lit from the top left. To **modulate** is to multiply that light by the texture, so the duck is shaded. Replace would paint over it.',
    },
    discard: {
      title: 'Cut the duck out',
      text: 'Texels also hold an opacity α, which is 0 in the sky. **Discarding** pixels with a low α cuts out the shape, and filtering α first rounds its outline.',
      task: 'Lower the threshold until P is kept.',
    },
  },
  labels: {
    ...probeLabels,
    quad: 'A quad with the enlarged texture, and the texels around the probe P.',
    other: 'The same quad under the other filter.',
    texels: 'The four texels around the probe, with their weights.',
    texelsTitle: 'Texels (column, row) and weights',
    sample: 'Sample Ct',
    fragment: 'Fragment Cf',
    result: 'Result',
    discarded: 'α = {alpha} is under {threshold}: **discarded**.',
    texel: 'texel',
  },
}
