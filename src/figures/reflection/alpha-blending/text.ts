import { probeLabels } from '#i18n'

export const text = {
  title: 'Alpha blending',
  teaches:
    'Three layers, translucent or opaque, are blended into an RGBA framebuffer in any order, with any blend factors and depth state. The probe shows one pixel’s arithmetic layer by layer, and compares it with the true composite. Blending acts on the stored values, with no conversion to linear colour.',
  hint: 'Drag a layer or P.',
  caption:
    'Each fragment is mixed with what the buffer, D, already holds, so the order of drawing can change the result.',
  params: {
    order: {
      label: 'Drawing order',
      help: 'Sorted by depth, or fixed whatever the depths are.',
      options: {
        'back-to-front': 'Back to front',
        'front-to-back': 'Front to back',
        abc: 'A, B, C',
        acb: 'A, C, B',
        bac: 'B, A, C',
        bca: 'B, C, A',
        cab: 'C, A, B',
        cba: 'C, B, A',
      },
    },
    blendSrc: { label: 'Source factor', help: 'Multiplies the fragment’s colour.' },
    blendDst: { label: 'Destination factor', help: 'Multiplies the colour in the buffer.' },
    depthMask: { label: 'Depth write', help: 'Whether translucent layers write their depth. Opaque ones always do.' },
    depthTest: { label: 'Depth test', help: 'Discards fragments that are no nearer than the stored depth.' },
    premultiplied: { label: 'Premultiplied', help: 'The shader multiplies each colour by its alpha before blending.' },
    separateAlpha: {
      label: 'Separate alpha',
      help: 'Blends alpha with ONE and ONE_MINUS_SRC_ALPHA, so that it adds up as coverage. Otherwise it takes the colour’s factors.',
    },
    layers: {
      label: 'Layers r, g, b, α',
      help: 'The colour of each layer, not premultiplied. An alpha of 1 is opaque.',
      options: { 0: 'A', 1: 'B', 2: 'C' },
    },
    depths: { label: 'Depths', help: 'The window depths of A, B and C. Smaller is nearer.' },
    clearColor: {
      label: 'Clear colour',
      help: 'The r, g, b, α that the buffer starts with. The chequers show through where α is under 1.',
    },
    probe: { label: 'Probe', help: 'The probed point of the framebuffer, from −1 to 1.' },
  },
  presets: {
    basics: {
      label: 'Basics',
      caption: 'Each fragment is mixed with the buffer, D, so translucent layers are drawn from back to front.',
    },
    'wrong-order': {
      label: 'Wrong order',
      caption: 'Blending is not commutative. B is behind A, but it is drawn later and seems to be in front.',
    },
    'depth-write': {
      label: 'Depth write',
      caption: 'A near translucent layer that writes its depth first hides all that should show through it.',
    },
    premultiplied: {
      label: 'Premultiplied',
      caption:
        'Colours that are already multiplied by alpha take the factor ONE, and colour and alpha then follow one rule.',
    },
    'front-to-back': {
      label: 'Front to back',
      caption: 'Each layer goes under the others, and fills only the share 1 − α that the buffer still has free.',
    },
    additive: { label: 'Additive', caption: 'Adding suits fire and glows, and gives the same result in any order.' },
  },
  values: {
    color: 'The r, g, b in the buffer at the probe, after all three layers.',
    alpha: 'The alpha in the buffer at the probe.',
    drawOrder: 'The layers’ letters in the order of drawing.',
    history: 'The buffer’s r, g, b, α at the probe after each layer.',
    reference: 'The true composite at the probe: each layer over those behind it, as premultiplied r, g, b, α.',
    matches: 'Whether the buffer holds the true composite, to half a step of 8 bits.',
    drawnLayers: 'The layers’ r, g, b, α in the order of drawing.',
    covering: 'The letters of the layers that cover the probe.',
  },
  steps: {
    clear: { label: 'Clear', caption: 'The buffer starts with the clear colour, and a depth of 1.' },
    layer: { label: 'Draw {n}', caption: 'Fragments of {n} that pass the depth test are blended with the buffer.' },
  },
  valueLabels: {
    color: 'Colour (RGB)',
    alpha: 'Alpha',
    drawnLayers: 'RGBA, first drawn first',
    layers: 'RGBA of A, B, C',
    drawOrder: 'Drawn in order',
    covering: 'Layers at the probe',
  },
  exercises: {
    over: {
      question:
        'These layers are drawn in the order listed, the farthest first, over (0, 0, 0, 0). Alpha is blended with ONE and ONE_MINUS_SRC_ALPHA. What does a pixel under all three hold?',
      method: 'For each layer, colour = α · source + (1 − α) · buffer, and alpha = α + (1 − α) · the buffer’s alpha.',
    },
    'over-background': {
      question:
        'These layers are drawn over the clear colour in the order listed, the farthest first, with SRC_ALPHA and ONE_MINUS_SRC_ALPHA. They are not premultiplied. What RGB does a pixel under all three hold?',
      method: 'For each layer in turn, the buffer becomes α · source + (1 − α) · buffer.',
    },
  },
  mistakes: {
    otherOrder: 'That is the other order. The layer drawn last ends up on top.',
    notWeighted: 'Each layer’s colour must be multiplied by its own alpha.',
    alphaSquared: 'Alpha’s source factor is ONE, so it is not multiplied by itself.',
  },
  tour: {
    layers: {
      title: 'What colour is P?',
      text: 'The eye looks through red A and blue B at solid yellow C. All three show at P, yet the GPU draws one at a time, and keeps one colour per pixel.',
    },
    blend: {
      title: 'Mix with what is there',
      text: 'C is already in the buffer, D. Blue B has an opacity, or **alpha**, of 0.6, so P becomes 0.6 of B plus 0.4 of what was there.',
      task: 'Step on, to draw A over them.',
    },
    'depth-write': {
      title: 'Where has the blue gone?',
      text: 'Now A is drawn before B, and stores its depth. Behind it, B fails the **depth test** and is thrown away, although it should show through.',
      task: 'Turn off depth write to bring B back.',
    },
    order: {
      title: 'The order matters',
      text: 'B is back, but it seems to be in front: P is more blue than red. Blending puts each layer over all that was drawn before, whatever its depth.',
      task: 'Find the order that gives the true composite.',
    },
    sorting: {
      title: 'Sort for every frame',
      text: 'The order C, B, A puts A on top, which is right while A is nearest. Things move, so translucent layers are sorted **back to front** for every frame.',
      task: 'Drag a layer until this order is wrong.',
    },
    additive: {
      title: 'Light needs no sorting',
      text: 'Fire and glows hide nothing: they only add their light to the buffer. A sum is the same in any order, so **additive blending** needs no sort.',
      task: 'Change the order, and look for a difference.',
    },
  },
  labels: {
    ...probeLabels,
    stack: 'The three layers from the side, with the eye on the left and its ray through the probe.',
    stackTitle: 'From the side',
    image: 'The framebuffer, with three overlapping discs and the probe P.',
    layer: 'Layer {name}',
    eye: 'Eye',
    arithmetic: 'The probed pixel, layer by layer',
    source: 'Fragment S',
    sourceFactor: 'Fs',
    bufferFactor: 'Fd',
    result: 'Buffer D',
    missed: 'not at P',
    hidden: 'fails the depth test',
    matches: 'D is the **true composite** of the layers at P.',
    differs: 'D **differs** from each layer over those behind it, which gives {reference}.',
    isTrue: 'the **true composite**',
    isNotTrue: '**not** the composite',
  },
}
