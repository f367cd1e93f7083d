import { lightLabels } from '#i18n'

const caption = 'From the umbra none of the light can be seen, and from the penumbra only a part of it.'

export const text = {
  title: 'Soft shadows',
  teaches:
    'A light with an area casts an umbra and a penumbra, whose widths follow from similar triangles. The probe looks up at the light and measures how much of it the occluder hides, exactly or with a few samples. Brightness here is that share alone, with no cosine or falloff.',
  hint: 'Drag P or the light.',
  caption,
  params: {
    lightSize: { label: 'Light size l', help: 'Its diameter or side. With 0 it is a point.' },
    occluderSize: { label: 'Occluder size o', help: 'Its diameter or side.' },
    lightDistance: { label: 'To light a', help: 'The light’s height above the occluder.' },
    receiverDistance: { label: 'To floor b', help: 'The occluder’s height above the floor.' },
    shape: { label: 'Shape', help: 'Of both the light and the occluder.', options: { disc: 'Disc', square: 'Square' } },
    method: {
      label: 'Method',
      help: 'The exact visible area, shadow rays to fixed points of the light, or rays to other points for each pixel.',
      options: { exact: 'Exact', grid: 'Grid', jittered: 'Jittered' },
    },
    samples: {
      label: 'Samples a side',
      help: 'The light is divided into this many rows and columns, with a ray to each cell.',
    },
    seed: { label: 'Seed', help: 'Chooses the jitter.' },
    probe: { label: 'Probe', help: 'A point of the floor: x and z from under the light’s centre.' },
  },
  presets: {
    basics: { label: 'Basics', caption },
    'point-light': {
      label: 'Point light',
      caption: 'A point is either seen or hidden, so its shadow has no penumbra.',
    },
    contact: { label: 'Contact', caption: 'The nearer the occluder is to the floor, the sharper its shadow.' },
    'no-umbra': {
      label: 'No umbra',
      caption: 'A large light shows all round a small occluder. The umbra ends in mid-air, and the antumbra begins.',
    },
    banding: {
      label: 'Banding',
      caption: 'A few fixed samples act as a few point lights, and each casts its own hard shadow.',
    },
    noise: {
      label: 'Noise',
      caption: 'With other sample points for each pixel, the same number of rays gives noise in place of bands.',
    },
  },
  values: {
    umbraWidth: 'The width of the floor’s region that sees none of the light; 0 if there is none.',
    penumbraWidth: 'The width, on one side, of the band where the occluder’s edge crosses the light.',
    antumbraWidth: 'The width of the region that sees light all round the occluder; 0 if there is an umbra.',
    visibility: 'The share of the light’s area that the probe sees.',
    estimate:
      'The share of the probe’s samples that reach the light; null for the exact method. Jitter differs per pixel.',
    region: 'Where the probe is: lit, penumbra, umbra or antumbra.',
  },
  choices: { region: { lit: 'Full light', penumbra: 'Penumbra', umbra: 'Umbra', antumbra: 'Antumbra' } },
  valueLabels: {
    umbraWidth: 'Umbra',
    penumbraWidth: 'Penumbra',
    visibility: 'Share seen',
    lightDistance: 'Light to occluder a',
    receiverDistance: 'Occluder to floor b',
  },
  exercises: {
    widths: {
      question:
        'A light of width l is centred a above an occluder of width o, which is b above the floor. All three are parallel. On the floor, how wide is the whole umbra, and the penumbra on one side?',
      method:
        'The light’s centre casts a shadow o (a + b) / a wide. The penumbra, l b / a wide, lies half inside its edge.',
    },
    'visible-share': {
      question:
        'A square light of side l is centred a above an aligned square of side o, b above the floor. How wide is the penumbra on one side? What share of the light does the probe see, at (x, z) from the centre?',
      method:
        'The penumbra is l b / a wide, with its middle at x = o (a + b) / 2a. Across it the share rises evenly from 0 to 1.',
    },
  },
  mistakes: {
    hardShadow: 'That is a point light’s shadow. Half of each penumbra lies inside it.',
    bothSides: 'That is both sides together.',
    hiddenShare: 'That is the share that is hidden.',
  },
  tour: {
    question: {
      title: 'Why are real shadows soft?',
      text: 'A point light is either seen or hidden, so its shadow has a razor edge. But no real light is a point.',
      task: 'Make the light larger.',
    },
    'look-up': {
      title: 'Look up from P',
      text: 'From P, the green occluder hides only part of the orange light, so P is partly lit: the **penumbra**. Where it hides all is the **umbra**.',
      task: 'Drag P until the light is hidden.',
    },
    contact: {
      title: 'How wide is the blur?',
      text: 'Rays from the light’s two ends cross at the occluder’s edge, and spread until they land. So the penumbra is the light’s size times b / a.',
      task: 'Drag the occluder down to the floor.',
    },
    'no-umbra': {
      title: 'A light too large to hide',
      text: 'Now the light shows all round the occluder. The dark umbra ends in mid-air, and P lies beyond it, in the **antumbra**.',
      task: 'Shrink the light until the umbra lands.',
    },
    banding: {
      title: 'Estimate it with rays',
      text: 'A renderer can seldom measure that area, so it aims rays at a few points of the light: the dots. Nine fixed points cast nine hard shadows, in **bands**.',
    },
    noise: {
      title: 'Trade bands for noise',
      text: '**Jitter** the points afresh for every pixel. The same nine rays now give grain in place of bands, and more rays smooth it.',
      task: 'Add samples until the grain fades.',
    },
  },
  labels: {
    ...lightLabels,
    section: 'A vertical section through the light, the occluder, the umbra and the penumbra.',
    scene: 'The occluder between the light and the floor, with its soft shadow.',
    seen: 'The light as the probe sees it, with the occluder in front.',
    seenTitle: 'Looking up from P',
    plot: 'The visible share of the light across the floor.',
    visible: 'light seen',
    occluder: 'Occluder',
    floorProbe: 'Probe P on the floor',
    umbra: 'umbra',
    penumbra: 'penumbra',
    antumbra: 'antumbra',
    lit: 'full light',
    penumbraWidth: 'Penumbra',
    hardWidth: 'Hard shadow',
    blurWidth: 'Light’s image',
    umbraWidth: 'Umbra',
    antumbraWidth: 'Antumbra',
    sees: 'P sees **{percent}%** of the light: {region}.',
    sampled: 'P sees **{percent}%** of the light, and **{reached} of {count}** rays reach it.',
  },
}
