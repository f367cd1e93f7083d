import { rayLabels, seedText } from '#i18n'

const caption =
  'One sample per pixel turns fine detail into false patterns. Averaging several estimates the pixel’s true shade.'

export const text = {
  title: 'Supersampling',
  teaches:
    'A pixel should be a weighted mean of the scene around it, and samples only estimate that mean. Compare regular, random, jittered, Poisson-disk and adaptive samples under box, cone and Gaussian filters: in the image, inside one pixel, and as error against the number of samples. Or trace one cone per pixel, and integrate its footprint.',
  hint: 'Pick a pixel.',
  caption,
  params: {
    scene: {
      label: 'Scene',
      help: 'What is sampled.',
      options: { checkerboard: 'Checkerboard', 'zone-plate': 'Zone plate', edge: 'Edge' },
    },
    pattern: {
      label: 'Pattern',
      help: 'Where the samples go. Random patterns repeat in tiles of a few thousand samples.',
      options: {
        regular: 'Regular',
        random: 'Random',
        jittered: 'Jittered',
        poisson: 'Poisson disk',
        adaptive: 'Adaptive',
        cone: 'One cone',
      },
    },
    samples: {
      label: 'Samples',
      help: 'Per pixel: a square, such as 9, 25 or 49, up to 256. Adaptive sampling cuts a pixel into this many squares at most, and always a power of 4.',
    },
    filter: {
      label: 'Filter',
      help: 'Weights the samples: equally within the pixel, or falling to zero at 1 or at 1.5 pixels from its centre.',
      options: { box: 'Box', cone: 'Cone', gaussian: 'Gaussian' },
    },
    threshold: { label: 'Threshold', help: 'A square is cut in four if its corners differ by more than this.' },
    compare: { label: 'Split comparison', help: 'Draws the left half with one sample per pixel.' },
    pixel: { label: 'Pixel', help: 'Its column and row in the 160 × 120 image, from the bottom left.' },
    seed: seedText,
  },
  rules: { row: 'its row must be from 0 to 119', count: 'it must be a square: 1, 4, 9, 16, 25 and so on' },
  presets: {
    jittered: { label: 'Jittered', caption },
    regular: {
      label: 'Regular',
      caption: 'Only the central rings are real. A finer grid just moves the false ones farther out.',
    },
    random: { label: 'Random', caption: 'Random samples turn the false rings that a grid would make into noise.' },
    poisson: {
      label: 'Poisson disk',
      caption: 'Samples that keep their distance leave no clumps or holes, so there is less noise.',
    },
    adaptive: {
      label: 'Adaptive',
      caption:
        'A square is cut only where its corners differ. That is cheap, but it misses detail between equal corners.',
    },
    gaussian: {
      label: 'Gaussian',
      caption: 'A box lets false rings through however many samples it has. A wider, smoother filter suppresses them.',
    },
    'three-by-three': {
      label: '3 × 3',
      caption:
        'Nine samples on a grid give a pixel ten possible shades. Edges soften, but false patterns remain far away.',
    },
    cone: {
      label: 'One cone',
      caption:
        'One cone per pixel, in place of thin rays. The floor is integrated over its whole footprint, so there is no noise.',
    },
  },
  values: {
    estimate: 'The probed pixel’s linear value, from its samples.',
    reference: 'Its value under the same filter, from 2584 samples.',
    samplePoints: 'Its own samples, from its lower left corner, in pixels.',
    minimumDistance: 'The least distance from one of them to any other sample, in pixels.',
    error: 'The root mean square error over 150 pixels of the image.',
  },
  valueLabels: { estimate: 'Sampled value', reference: 'True value' },
  exercises: {
    edge: {
      question:
        'A scene is 1 below the line y = 40 + x/4 and 0 above it. Pixel (i, j) covers [i, i + 1] × [j, j + 1], and is sampled at the centres of a regular grid. Find its value under a box filter, and its exact coverage.',
      method:
        'The estimate is the share of the samples below the line. The coverage is the line’s height above the pixel’s lower edge at x = i + ½.',
    },
    'four-samples': {
      question:
        'A scene is ½ + ½ cos(3° · r²), where r is the distance from (80, 60). Pixel (i, j) covers [i, i + 1] × [j, j + 1], and is sampled at the centres of its four quarters. Find its value under a box filter.',
      method: 'The samples are ¼ and ¾ of the way along each side. Work out the scene at all four, and take the mean.',
    },
  },
  mistakes: {
    centreOnly: 'That is the pixel’s centre alone. Average all its samples.',
    otherSide: 'That is the share above the line, where the scene is 0.',
  },
  tour: {
    jaggies: {
      title: 'Why does the floor break up?',
      text: 'Each pixel looks at the floor in one point, and comes out black or white. Near edges turn into stairs, and the distant squares into a jumble.',
      pointer: 'several squares per pixel',
    },
    'one-pixel': {
      title: 'A pixel is an area',
      text: 'The blue square is one pixel, enlarged. It is nearly half light, yet its one sample found black. Averaging several samples is **supersampling**.',
      task: 'Add samples until the estimate is within 0.1.',
    },
    adaptive: {
      title: 'Spend samples on edges',
      text: 'Samples are costly. **Adaptive sampling** starts with the four corners, and cuts a square in four only where they differ, so the dots crowd along the edge.',
      task: 'Find a pixel that needs only four samples.',
    },
    moire: {
      title: 'Rings that are not there',
      text: 'This scene has one set of rings, in the middle, getting ever finer. The other sets are **moiré**: the regular grid of samples falls into step with the rings.',
      task: 'Add samples, and see what is left of them.',
      pointer: 'false',
    },
    noise: {
      title: 'Trade patterns for noise',
      text: 'On the right, the samples fall at random. They cannot keep step with anything, so false rings give way to **noise**. Random samples clump, though, which makes it worse.',
      task: 'Find a random pattern with less noise.',
    },
    filter: {
      title: 'Weigh the samples',
      text: 'Even with 16 samples, faint false rings remain. A plain average over the pixel, a **box filter**, lets them through. A smoother filter also takes in the neighbours’ samples.',
      task: 'Choose a filter that fades them.',
    },
  },
  labels: {
    pixel: rayLabels.pixel,
    image: 'The sampled image, with the chosen pixel marked.',
    one: '1 sample',
    many: '{pattern}, {count}',
    closeUp: 'The scene under the chosen pixel, with its samples.',
    atPixel: 'The pixel',
    reference: 'With 2584 samples',
    count: 'Samples',
    gap: 'Least gap',
    errorPlot: 'The image’s error against the samples per pixel, for each pattern.',
    error: 'RMS error',
    samples: 'samples',
    slope: 'Dashed: 1/√N. Values are linear.',
    leftHalf: 'The numbers are for the right half’s method.',
    regular: 'regular',
    random: 'random',
    jittered: 'jittered',
    poisson: 'Poisson',
    adaptive: 'adaptive',
    estimate: 'estimate',
    truth: 'true value',
    cone: '1 cone',
    footprint:
      'The cone’s footprint is a disc with the area of one pixel. The scene is integrated over it, and it takes the place of the filter.',
  },
}
