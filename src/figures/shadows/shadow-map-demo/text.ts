import { sceneParamText } from '#i18n'

export const text = {
  title: 'Shadow mapping',
  teaches:
    'The first pass stores the depth of whatever the light sees. The second takes each fragment into the light’s space and compares its depth with the stored one. The probe follows one point through that test, and the presets show the artefacts that a sampled depth brings, with their cures.',
  hint: 'Drag the light or the probe.',
  caption: 'A point is in shadow when the light has stored something nearer along the same ray.',
  params: {
    bias: { label: 'Bias', help: 'Subtracted from the fragment’s window depth before the comparison.' },
    mapSize: { label: 'Map size', help: 'Texels along each side of the depth map.' },
    filterSize: {
      label: 'Filter',
      help: 'Percentage-closer filtering averages the comparisons of this many texels a side.',
      options: { 1: 'Hard', 3: 'PCF 3×3', 5: 'PCF 5×5' },
    },
    lightType: {
      label: 'Light',
      help: 'A spot light has a perspective frustum, a directional light an orthographic one.',
      options: { spot: 'Spot', directional: 'Directional' },
    },
    lightPosition: { label: 'Light position', help: 'In world space. The light aims at the middle of the scene.' },
    coneAngle: { label: 'Field of view', help: 'The angle of the spot light’s frustum.' },
    offsetFactor: { label: 'Offset factor', help: 'Polygon offset in the depth pass, per unit of depth slope.' },
    offsetUnits: {
      label: 'Offset units',
      help: 'Polygon offset in the depth pass, in steps of 2⁻²⁴. Some GPUs take steps twice as large.',
    },
    showTexels: { label: 'Texel grid', help: 'Projects the map’s texels onto the scene.' },
    probe: { label: 'Probe', help: 'The world point whose test is shown.' },
    ...sceneParamText,
    closeUp: {
      label: 'Close-up',
      help: 'The second picture: the depth map, a cross-section through the probe, or the filter’s comparisons.',
      options: {
        map: 'Map',
        section: 'Section',
        taps: 'Taps',
      },
    },
  },
  presets: {
    basics: {
      label: 'Basics',
      caption: 'A point is in shadow when the light has stored something nearer along the same ray.',
    },
    acne: {
      label: 'Acne',
      caption: 'One depth stands for a whole sloping texel, so with no bias half of each texel shadows itself.',
    },
    'peter-panning': {
      label: 'Peter-panning',
      caption: 'Too much bias lets light in behind each object, and shadows come loose from what casts them.',
    },
    'low-resolution': {
      label: 'Low resolution',
      caption: 'Each texel covers many pixels, so shadow edges follow the projected texel grid.',
    },
    pcf: {
      label: 'PCF',
      caption: 'Percentage-closer filtering averages the results of several comparisons, never the depths.',
    },
  },
  values: {
    fragmentDepth: 'The probe’s window depth from the light, p/q; null behind a spot light.',
    storedDepth: 'The depth in the probe’s texel, with polygon offset; 1 where the light sees nothing.',
    lit: 'Whether fragmentDepth − bias ≤ storedDepth. A point outside the light’s frustum counts as lit.',
    visibility: 'The share of the filter’s comparisons that pass, from 0 to 1.',
    shadowCoord: 'The probe’s (s, t, p, q), before the division by q.',
    shadowMatrix: 'Scale and bias · light projection · light view.',
    texel: 'The probe’s texel, from the bottom left; null outside the light’s frustum.',
  },
  valueLabels: {
    fragmentDepth: 'Fragment’s depth',
    texel: 'Texel',
    lit: 'Lit?',
    shadowCoord: '(s, t, p, q)',
    storedDepth: 'Stored depth',
    shadowMatrix: 'Shadow matrix',
  },
  exercises: {
    'shadow-test': {
      question:
        'A fragment has these coordinates (s, t, p, q) in the light’s space. Find its depth, its texel (column and row, from 0) and whether it is lit.',
      method:
        'The depth is p/q and the texel is ⌊(s/q, t/q) · map size⌋. The fragment is lit if depth − bias ≤ stored depth.',
    },
    'biased-test': {
      question:
        'A fragment has these coordinates (s, t, p, q) in the light’s space, and the map holds this depth for it. Find its own depth, and whether it is lit.',
      method: 'The depth is p/q. The fragment is lit if depth − bias ≤ stored depth.',
    },
  },
  steps: {
    depth: {
      label: 'Depth from the light',
      caption: 'The light draws the scene and keeps only depth. It records the grey surfaces, and none of the blue.',
    },
    shade: {
      label: 'Compare and shade',
      caption: 'Each fragment looks up its own texel, and is lit if nothing nearer is stored there.',
    },
  },
  tour: {
    question: {
      title: 'How does P know it is in shadow?',
      text: 'A GPU shades one point at a time, and sees nothing else of the scene. Yet P must learn that something stands between it and the light.',
    },
    'depth-pass': {
      title: 'Look from the light',
      text: 'First draw the scene from the light, and keep only the nearest depth in each texel: the **shadow map**. It holds the grey surfaces. The light never sees the blue.',
    },
    compare: {
      title: 'Compare two depths',
      text: 'Now P measures its own depth from the light, and looks up the map along the same ray. If something nearer is stored there, P is in shadow.',
      task: 'Drag P into the light.',
    },
    acne: {
      title: 'Why the stripes?',
      text: 'A texel stores one depth, but the floor slopes through it. Half of the floor lies behind its own record, and shadows itself: **acne**.',
      task: 'Raise the bias until the stripes at P go.',
    },
    'peter-panning': {
      title: 'Too much of the cure',
      text: 'Bias lets light reach a little past every surface. With too much, it shines through the block, and the shadow comes loose: **peter-panning**.',
      task: 'Lower the bias until P is in shadow.',
    },
    texels: {
      title: 'Shadows made of texels',
      text: 'Each square is one texel of the map, cast on the scene. A shadow can be no finer than they are, so its edge is a staircase. A larger map only shrinks the steps.',
    },
    pcf: {
      title: 'Let the neighbours vote',
      text: '**Percentage-closer filtering** compares P with several texels, and lights it by the share that pass. It averages the answers, never the depths.',
      task: 'Drag P until every texel passes.',
    },
  },
  mistakes: {
    undivided: 'That is p. Divide it by q first.',
  },
  labels: {
    unseen: 'P is outside the light’s view, so it is **lit**',
    scene: 'Objects on a floor, the light’s frustum, and the ray from the light to the probe P.',
    map: 'The depth map, dark where near, with the probe’s texel marked.',
    mapTitle: 'The light’s view',
    light: 'Light',
    probe: 'Probe P',
    stored: 'stored depth',
    atProbe: 'At the probe P',
    fragmentDepth: 'Depth of P, p/q',
    storedDepth: 'Stored at (s/q, t/q)',
    lit: 'so P is **lit**',
    shadowed: 'so P is **in shadow**',
    filtered: '{passed} of {count} texels pass: **{percent}% lit**',
    outside: 'P is outside the light’s frustum. Nothing is stored for it, so it counts as **lit**.',
    sectionTitle: 'Cut through P',
    section:
      'The scene cut along the light’s ray to P: each texel’s stored depth, and the surface, dark wherever it lies beyond that depth plus the bias.',
    plusBias: '+ bias',
    tapsTitle: 'The map’s texels round P',
    taps: 'The texels that the filter compares with P: a tick where P passes, and a cross where it fails.',
  },
}
