import { modelText, seedText } from '#i18n'

export const text = {
  title: 'Subsurface scattering',
  teaches:
    'Light enters wax, marble, milk or skin, wanders from collision to collision, and leaves somewhere else. Random walks through a slab pile up into the diffusion profile R(r). A renderer sums that profile over the places where light enters a model, and so its thin parts glow.',
  hint: 'Drag a handle.',
  caption: 'Light that enters at one point wanders inside, and leaves at another.',
  params: {
    material: {
      label: 'Material',
      help: 'Sets the colour, and how far green and blue travel compared with red. Marble, milk and skin follow Jensen and others (2001); the wax is made up.',
      options: { wax: 'Wax', marble: 'Marble', milk: 'Milk', skin: 'Skin' },
    },
    scatterDistance: {
      label: 'Distance d',
      help: 'The width of the profile, for red light. The mean free path follows from it.',
    },
    radius: { label: 'Radius r', help: 'The distance from the beam, along the surface.' },
    display: {
      label: 'Show',
      help: 'The slab in section, the model with and without scattering, or both.',
      options: { both: 'Both', section: 'Section', object: 'Object' },
    },
    thickness: {
      label: 'Thickness',
      help: 'Of the slab. R(r) holds for a thick one, so a thin one is drawn without it.',
    },
    walks: { label: 'Walks', help: 'How many photons are followed. Only the first few are drawn.' },
    showColors: { label: 'Three colours', help: 'Follows green and blue light too. The numbers stay those of red.' },
    seed: seedText,
    modelSize: {
      label: 'Size (mm)',
      help: 'Its longest side. Only the ratio to d matters, and the picture shows none above 160.',
    },
    lightPosition: { label: 'Light position', help: 'Parallel rays come from this direction.' },
    lightIntensity: { label: 'Light intensity', help: 'Of the light on the model. Bright parts roll off, as on film.' },
    ...modelText,
  },
  presets: {
    wax: { label: 'Wax', caption: 'Light wanders inside wax and leaves somewhere else, so thin parts glow.' },
    marble: {
      label: 'Marble',
      caption: 'In marble the steps are short: the profile is narrow, and the glow keeps near the edges.',
    },
    milk: { label: 'Milk', caption: 'Milk absorbs almost nothing, so walks are long and nine in ten come back out.' },
    skin: { label: 'Skin', caption: 'In skin, red travels further than green and blue, so a backlit ear is red.' },
    backlit: { label: 'Backlit', caption: 'A BRDF returns light only where it lands, so it leaves backlit wax dark.' },
    'thin-slab': {
      label: 'Thin slab',
      caption: 'Each walk comes back, gets through or is absorbed. A few cross without a collision.',
    },
    'wrong-scale': {
      label: 'Wrong scale',
      caption: 'With d far too large for the model, shading and shadows wash out, and skin looks like jelly.',
    },
  },
  values: {
    enclosed: 'The share of R(r) within the radius.',
    profile: 'R(r) at the radius, in 1/mm²; null at 0.',
    enclosedWalks: 'The share of the reflected walks that leave within the radius; null if none is reflected.',
    reflected: 'The share of the walks that leave by the lit face.',
    transmitted: 'The share that leave by the far face, scattered or not.',
    absorbed: 'The share that end inside.',
    unscattered: 'The share that cross with no collision.',
    meanFreePath: 'The mean distance ℓ between collisions of red light, in mm.',
    beerTransmittance: 'What Beer’s law predicts for the unscattered share: e^(−thickness/ℓ).',
  },
  valueLabels: {
    enclosed: 'Share within r',
    profile: 'R(r), in 1/mm²',
    meanFreePath: 'Mean free path ℓ, in mm',
    beerTransmittance: 'Unscattered share',
  },
  exercises: {
    'beers-law': {
      question: 'A beam enters a slab head-on. What share of it crosses without a collision?',
      method: 'By Beer’s law it is e^(−thickness/ℓ).',
    },
    'within-radius': {
      question:
        'Light leaves with the profile R(r) = (e^(−r/d) + e^(−r/3d)) / (8πdr). Find R at this radius, and the share that leaves within it.',
      method: 'Integrate 2πr R(r) from 0 to r, which gives 1 − ¼ e^(−r/d) − ¾ e^(−r/3d).',
    },
  },
  mistakes: {
    beyond: 'That is the share that leaves beyond r.',
    perRing: 'That is the whole ring’s, 2πr R(r). Divide it by 2πr.',
  },
  steps: {
    entry: { label: 'Where light enters', caption: 'The light stores the depth of the first surface that it meets.' },
    gather: { label: 'Sum the profile', caption: 'Each pixel sums R over the entry points near it.' },
    shade: { label: 'Average and shade', caption: 'Neighbouring pixels pool their sums.' },
  },
  tour: {
    question: {
      title: 'Why does wax glow?',
      text: 'Both models are lit from behind. One returns light only where it lands, and stays dark. Real wax glows like the other: light must be getting through.',
    },
    walk: {
      title: 'Follow one photon',
      text: 'Here is the wax, cut open. At each dot the photon hits a particle and turns at random. This **random walk** comes out away from where it went in.',
      task: 'Send in 100 photons or more.',
    },
    profile: {
      title: 'The exits make a shape',
      text: 'Each purple bar counts the walks that leave there. The pink curve fits them: the **diffusion profile**. With it, a renderer need follow no walks.',
      task: 'Drag r until it holds half of the light.',
    },
    thin: {
      title: 'Out of the other side',
      text: 'In a thin slab, the blue walks reach the far face. That is the glow. The few that fly straight through follow **Beer’s law**.',
      task: 'Thin the slab until more gets through than comes back.',
    },
    colors: {
      title: 'Red goes furthest',
      text: 'Skin soon absorbs green and blue, so their walks are short and their profiles narrow. The thicker the part, the redder the light that gets through.',
    },
    scale: {
      title: 'Size matters',
      text: 'This is the same wax, but 15 cm tall. Walks of a few millimetres now get through only the thinnest edges. The glow tells the eye how large a thing is.',
      task: 'Shrink the model to 40 mm or less.',
    },
  },
  labels: {
    section: 'A slab cut along a beam, with random walks inside and a histogram of their exits on top.',
    withScene: 'The model with subsurface scattering.',
    withoutScene: 'The model with an opaque surface.',
    splitScene: 'The model: opaque on the left, and with subsurface scattering on the right.',
    withTitle: 'With scattering',
    withoutTitle: 'Without',
    with: 'with',
    without: 'without',
    light: 'Light',
    beam: 'Beam',
    radius: 'Radius r',
    thickness: 'Thickness',
    wax: 'wax',
    marble: 'marble',
    milk: 'milk',
    skin: 'skin',
    within: 'Within {radius} mm:',
    counted: 'walks',
    size: 'The model is {size} mm, or **{times} d**',
    reflectedBrief: 'back',
    transmittedBrief: 'through',
    absorbedBrief: 'absorbed',
    reflected: 'Reflected',
    transmitted: 'Transmitted',
    absorbed: 'Absorbed',
    unscattered: 'Through with no collision',
    beer: 'Beer’s law, e^(−t/ℓ)',
    meanFreePath: 'Mean free path ℓ',
    profileTitle: 'The profile, and its share within r',
    walksTitle: 'Walks of red light',
    fit: 'R is Burley’s fit to walks in a thick block, so the counts differ from it a little.',
  },
}
