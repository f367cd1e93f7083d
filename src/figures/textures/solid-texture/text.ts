import { modelText, probeLabels } from '#i18n'

const caption = 'Colour is a function of the point in space, so the pattern runs on through any cut, with no seam.'

export const text = {
  title: 'Solid textures',
  teaches:
    'A function of position gives one number, and a 1D ramp turns it into a colour. Noise and turbulence make stripes into marble and rings into wood. A cutting plane shows that the pattern fills the whole solid; the stencil buffer finds the cut face, which needs a closed mesh.',
  hint: 'Drag the cut or P.',
  caption,
  params: {
    pattern: {
      label: 'Pattern',
      help: 'The function of position, with its own ramp.',
      options: {
        ramp: 'Height ramp',
        stripes: 'Stripes',
        threshold: 'Thresholded noise',
        turbulence: 'Turbulence',
        wood: 'Wood',
        marble: 'Marble',
      },
    },
    frequency: { label: 'Frequency f', help: 'Stripes, rings or noise cells per unit. The model fits −1…1.' },
    amount: { label: 'Turbulence a', help: 'How far the turbulence displaces the stripes or rings, in periods.' },
    cut: { label: 'Cut', help: 'The cutting plane’s distance from the centre. Whatever is beyond it is removed.' },
    threshold: { label: 'Threshold', help: 'Noise above this takes the second colour.' },
    octaves: {
      label: 'Octaves',
      help: 'The terms of the turbulence. Each has twice the frequency and half the weight of the last.',
    },
    cutNormal: { label: 'Cut normal', help: 'It points to the side that is removed, and may have any length.' },
    lighting: { label: 'Lighting', help: 'Shades the solid, so that its form shows.' },
    seed: { label: 'Seed', help: 'Chooses the noise’s gradients.' },
    probe: { label: 'Probe', help: 'Any point in space. One beyond the cut is moved onto it.' },
    ...modelText,
  },
  rules: { normal: 'it must not be zero' },
  presets: {
    wood: { label: 'Wood', caption },
    marble: {
      label: 'Marble',
      caption: 'Marble is stripes whose phase is displaced by turbulence. Set a to 0 to see them.',
    },
    turbulence: {
      label: 'Turbulence',
      caption: 'Turbulence adds up the absolute value of the noise at ever finer scales, which leaves creases.',
    },
    threshold: { label: 'Threshold', caption: 'Smooth noise, cut at one level, gives blobs with sharp edges.' },
    stripes: { label: 'Stripes', caption: 'A sine of x slices any shape evenly, with no texture coordinates at all.' },
    ramp: {
      label: '1D ramp',
      caption: 'A 1D texture needs one coordinate. Here it is the height, as on a relief map.',
    },
  },
  values: {
    point: 'The probe, moved onto the cut if it was beyond it.',
    noise: 'The noise or turbulence term at that point; null for a pattern that has none.',
    value: 'The pattern’s value there, from 0 to 1.',
    color: 'The ramp’s sRGB colour for that value.',
  },
  steps: {
    surface: { label: 'Surface', caption: 'Fragments beyond the plane are discarded, which leaves a hollow shell.' },
    count: {
      label: 'Find the cut',
      caption: 'Back faces add 1 to the stencil and front faces subtract 1. It stays above 0 where the shell is open.',
    },
    cap: {
      label: 'Cap',
      caption: 'The plane is drawn there with the same shader, which needs nothing but a position.',
    },
  },
  valueLabels: { value: 'Value v', point: 'Probe', noise: 'Noise T', amount: 'Amount a' },
  exercises: {
    rings: {
      question:
        'Wood with no turbulence has f rings per unit around the y axis, and v is the fraction of a ring. Find v at the probe.',
      method: 'v is the fractional part of f √(x² + z²).',
    },
    'turbulent-rings': {
      question:
        'Wood has f rings per unit around the y axis, pushed on by a · T rings, where T is the turbulence. v is the fractional part of the ring count. Find v at this point.',
      method: 'v is the fractional part of f √(x² + z²) + a T.',
    },
  },
  mistakes: {
    wholeRings: 'Drop the whole rings, and keep the fraction.',
    fromCentre: 'Rings go round the y axis, so y does not count.',
  },
  tour: {
    carved: {
      title: 'Carved, not wrapped',
      text: 'The grain runs over every edge of this block, and on across the cut corner. A picture wrapped round it would leave the cut blank. What is inside?',
      task: 'Cut in as far as the centre.',
    },
    function: {
      title: 'Colour from position',
      text: 'Nothing is stored inside. A formula turns the position of P into a number v, and v picks a colour: a **solid texture**. Here v is a sine of x.',
      task: 'Drag P onto a red stripe, and watch v.',
    },
    noise: {
      title: 'Nature is less tidy',
      text: '**Noise** is a function that wanders at random, but smoothly, through space. Paint it green wherever it is high, and blobs of about one size appear.',
      task: 'Double the frequency.',
    },
    turbulence: {
      title: 'Detail at every scale',
      text: 'This is one layer of noise, creased dark where it crosses zero. Each further layer, or **octave**, is twice as fine and half as strong. Their sum is **turbulence**.',
      task: 'Add octaves until there are four.',
    },
    marble: {
      title: 'Stripes into marble',
      text: 'Here are plain stripes again, in the colours of stone. Add turbulence to x before taking the sine, and each stripe is pushed about into a vein.',
      task: 'Raise the turbulence until it is marble.',
    },
    wood: {
      title: 'Rings into wood',
      text: 'Use the distance from the upright axis in place of x, and the stripes close into rings. They are too perfect for a tree, and the cure is the same.',
      task: 'Add turbulence to grow the first block’s grain.',
    },
  },
  labels: {
    ...probeLabels,
    scene: 'A patterned solid, cut by a plane, with the probe P.',
    plot: 'The pattern’s value along a line through the probe, beside the ramp that colours it.',
    plotTitle: 'Through P, and the 1D ramp',
    cut: 'Cut',
    normal: 'Normal n',
    noise: 'Noise',
    turbulence: 'Turbulence T',
    color: 'sRGB',
  },
}
