import { probeLabels, textureText } from '#i18n'

export const text = {
  title: 'Convolution',
  teaches:
    'A kernel slides over an image, and each new pixel is a weighted sum of the old ones under it. The weights decide whether that blurs, sharpens or finds edges; the median, which is no sum, removes specks. The figure also shows what lies beyond the border, two passes in place of one, and the spectrum before and after. It works in greys from 0 to 255, and flips the kernel unless told not to.',
  hint: 'Drag P across the image.',
  caption: 'Each new pixel is made from the old pixels in the blue window round it.',
  params: {
    kernel: {
      label: 'Kernel',
      help: 'A name, or up to 9 rows of numbers, top row first, with an odd count each way. Own numbers are not normalised. The Gaussian’s are binomial, and sobel is the magnitude of sobel-x and sobel-y.',
      options: {
        identity: 'Identity',
        box: 'Box blur',
        gaussian: 'Gaussian',
        sharpen: 'Sharpen',
        sobel: 'Sobel edges',
        'sobel-x': 'Sobel x',
        'sobel-y': 'Sobel y',
        laplacian: 'Laplacian',
        emboss: 'Emboss',
        median: 'Median',
      },
    },
    kernelSize: { label: 'Size', help: 'Pixels along each side of a box, a Gaussian or a median. It must be odd.' },
    flipped: {
      label: 'Flip the kernel',
      help: 'Convolution gives the kernel half a turn before laying it on the image. Without that, it is correlation.',
    },
    twoPasses: { label: 'Two passes', help: 'Runs a separable kernel as a row and then a column.' },
    border: {
      label: 'Border',
      help: 'What lies beyond the image: its edge pixels, black, its other side or its mirror image.',
      options: { clamp: 'Clamp', zero: 'Zero', wrap: 'Wrap', mirror: 'Mirror' },
    },
    display: {
      label: 'Show',
      help: 'The result as far as the kernel has slid, either whole image, or their spectra as well. Where weights sum to 0, mid grey is 0.',
      options: { wipe: 'Both', before: 'Before', after: 'After', spectrum: 'Spectra' },
    },
    probe: { label: 'Probe', help: 'As shares of the image’s width and height, from its top left.' },
    noise: { label: 'Noise', help: 'The share of pixels that turn black or white.' },
    resolution: { label: 'Resolution', help: 'Pixels along the image’s longer side.' },
    patch: {
      label: 'Own pixels',
      help: 'Up to 15 rows of values, top row first, in place of the image. The probe starts at their centre.',
    },
    texture: { ...textureText, label: 'Image', options: { ...textureText.options, none: 'Lighthouse' } },
  },
  presets: {
    basics: {
      label: 'Blur',
      caption: 'The window has slid as far as P. Each pixel behind it is now the average of nine old ones.',
    },
    sharpen: {
      label: 'Sharpen',
      caption: 'Negative weights push each pixel away from its neighbours, so edges gain contrast and a halo.',
    },
    edges: {
      label: 'Edges',
      caption: 'Sobel’s two kernels measure the slope across and down. Its size is large only at an edge.',
    },
    median: {
      label: 'Median',
      caption: 'The median is no weighted sum. It picks the middle value, so specks go and edges stay.',
    },
    borders: {
      label: 'Dark borders',
      caption: 'Near the edge, the window hangs outside the image. Reading zeros there darkens the whole rim.',
    },
    separable: {
      label: 'Two passes',
      caption: 'A Gaussian is a row times a column. Blur across and then down: the same image from far fewer reads.',
    },
    spectrum: {
      label: 'Spectrum',
      caption: 'Fine detail lies far from the spectrum’s centre. A blur keeps the centre and dims the rest.',
    },
    flip: {
      label: 'Why flip?',
      caption: 'The kernel 1 to 9 lies flipped in the window. So round one bright pixel, it prints the right way up.',
    },
  },
  rules: { oddSize: 'the size must be odd, so that the kernel has a centre' },
  values: {
    result:
      'The new value of the probed pixel, not rounded or clamped. It is null for an own image in Node, which cannot decode one.',
    neighborhood: 'The values in the window, top row first.',
    separable: 'Whether the kernel is a row times a column.',
    readCount: 'How many pixels are read for each result, over all passes.',
  },
  valueLabels: {
    result: 'New value',
    neighborhood: 'Pixels',
    patch: 'Pixels',
    separable: 'Separable?',
    readCount: 'Reads',
  },
  exercises: {
    'one-pixel': {
      question:
        'Convolve these pixels with this kernel, both given top row first. What is the new value of the centre pixel?',
      method: 'Give the kernel half a turn, lay it on the pixels, multiply each pair and add.',
    },
  },
  mistakes: { otherFlip: 'Mind the flip: convolution gives the kernel half a turn, and correlation does not.' },
  steps: {
    convolve: { label: 'Convolve', caption: 'One pass reads the whole window.' },
    rows: {
      label: 'Along the rows',
      caption: 'The first pass mixes each pixel only with others of its row, if the kernel can be split.',
    },
    columns: { label: 'Down the columns', caption: 'The second pass mixes the first one’s results down each column.' },
  },
  tour: {
    window: {
      title: 'A window that slides',
      text: 'To blur an image, replace each pixel with the average of the nine in the blue window. Slide the window over every pixel: that is **convolution**.',
      task: 'Play, or drag P past the boat.',
    },
    weights: {
      title: 'The weights decide',
      text: 'Each pixel in the window is multiplied by a weight. Together the weights are the **kernel**. These ones subtract the neighbours, so differences grow and the image sharpens.',
      task: 'Try another kernel.',
    },
    edges: {
      title: 'Only the differences',
      text: 'Weights that sum to zero give nothing where the image is flat. Sobel’s two kernels take one side from the other, across and down, and only the edges remain.',
      task: 'Put P on an edge stronger than 300.',
    },
    median: {
      title: 'Where sums fail',
      text: 'An average cannot remove a speck. It only smears it over nine pixels. Sorting the window and keeping the middle value ignores the speck altogether.',
      task: 'Choose the filter that does that.',
    },
    borders: {
      title: 'Off the edge',
      text: 'At the rim, the window covers pixels that do not exist. Calling them zero mixes black into every side of the image.',
      task: 'Find a border that leaves no trace.',
    },
    separable: {
      title: 'Fourteen reads, not 49',
      text: 'A Gaussian kernel is a row times a column: it is **separable**. So far only the rows are blurred. Blur that result down its columns, and the job is done.',
      task: 'Take the second step.',
    },
    spectrum: {
      title: 'The same thing, in waves',
      text: 'An image is a sum of waves. Its **spectrum** shows their strengths, with slow waves at the centre. Convolution just multiplies each by a number: a blur dims the fast ones.',
    },
  },
  labels: {
    ...probeLabels,
    image: 'A grey image, filtered as far as the kernel’s window round the probe P.',
    products: 'The pixels in the window, each with its weight, and the pixel that they make.',
    spectrum: 'The strength of each frequency, with the lowest at the centre.',
    before: 'Before',
    after: 'After',
    slide: 'Slide the kernel',
    median: 'middle',
    magnitude: 'length',
    flippedSum: 'Σ pixel × flipped weight',
    plainSum: 'Σ pixel × weight, not flipped',
    middle: 'The middle of {count} values is',
    reads: '**{reads}** reads for each pixel, in place of {whole}',
    notSeparable: 'It is **not separable**: one pass of {whole} reads',
    neighbors: 'Pixels in the window',
    result: 'New value',
    readCount: 'Reads for each pixel',
    kernel: 'The kernel k: type your own',
    isSeparable: 'It is a row times a column, so two passes can run it.',
    isWhole: 'It is not a row times a column.',
    badKernel: 'A kernel is one of {names}, or equal rows of numbers, with an odd count of at most {most} each way.',
    badPatch: 'It takes equal rows of numbers, at most {most} each way.',
    sum: 'Σ pixel × weight',
  },
}
