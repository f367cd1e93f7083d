import { exposureText, rayLabels, seedText } from '#i18n'

const caption = 'Each pixel averages random paths from the light L to the eye E, by diffuse D and specular S bounces.'

export const text = {
  title: 'Path tracing',
  teaches:
    'The rendering equation, solved by random paths on the GPU. Direct lighting, Whitted’s tracer and distributed ray tracing each keep some of the paths L(D|S)*E, and path tracing keeps all. The probe shows one pixel’s own paths, its terms bounce by bounce, and the noise of three ways to sample.',
  hint: 'Pick a pixel.',
  caption,
  params: {
    method: {
      label: 'Method',
      help: 'Which paths are followed.',
      options: { direct: 'Direct only', whitted: 'Whitted', distributed: 'Distributed', path: 'Path tracing' },
    },
    sampling: {
      label: 'Sampling',
      help: 'Diffuse rays leave uniformly, or by their cosine, or by their cosine with a shadow ray to a lamp as well.',
      options: { uniform: 'Uniform', cosine: 'Cosine', light: 'Light' },
    },
    samples: {
      label: 'Samples',
      help: 'Paths per pixel, up to 4096. The image is refined until it has them all.',
      options: { 1024: '1k' },
    },
    maxBounces: { label: 'Bounces', help: 'The most bounces between the light and the eye, up to 12.' },
    termAlone: {
      label: 'One term alone',
      help: 'Keeps only the paths with exactly as many bounces as the step on show.',
    },
    gloss: { label: 'Gloss blur', help: 'Scatters mirrored and refracted rays in a cone with this sine.' },
    aperture: { label: 'Aperture', help: 'The radius of the lens. The camera’s target is in focus.' },
    exposure: exposureText,
    pixel: { label: 'Pixel', help: 'Its column and row in the 320 × 320 image, from the bottom left.' },
    seed: seedText,
    pathFilter: { label: 'Path filter', help: 'Keeps the paths that match, such as LDE, LS+DE or LD(D|S)+E.' },
    scene: {
      label: 'Scene',
      help: 'The scene description of RayTree. Lights fall off with distance, and emissive objects and the background give light. It ignores ambient, ks and shininess.',
    },
  },
  presets: {
    basics: { label: 'All paths', caption },
    direct: { label: 'Direct', caption: 'With only LDE, shadows and the ceiling are black, and so is the glass.' },
    whitted: {
      label: 'Whitted',
      caption: 'LDS*E with the lamp as a point: mirrors and glass work, and everything is sharp.',
    },
    distributed: {
      label: 'Distributed',
      caption:
        'Spreading the same rays over the lamp, the lobe and the lens gives soft shadows, gloss and depth of field.',
    },
    noise: {
      label: 'Noise',
      caption: 'Uniform rays find the lamp only by luck. The image has the same mean, and far more noise.',
    },
    caustics: {
      label: 'Caustics',
      caption:
        'The filter keeps the spheres, and the light LS+DE that they focus. No shadow ray finds that, so it stays noisy.',
    },
    furnace: {
      label: 'Furnace',
      caption:
        'All surfaces emit 0.25 and reflect a half, so L tends to 0.25 / (1 − ½) = 0.5 and the sphere vanishes in the noise.',
    },
  },
  values: {
    radiance: 'The probed pixel’s linear RGB: the mean of the same paths that the GPU traces.',
    terms: 'The part of the radiance that comes by 0, 1, 2… bounces.',
    pathTypes:
      'Each `path` that brought light, such as LDSE, with its `count` and its part of the `radiance`; brightest first.',
    emission: 'The radiance emitted by the surface at the pixel’s centre; null if there is none.',
    reflectance: 'The share of light that it reflects diffusely; null likewise.',
  },
  steps: {
    emitted: { label: 'Emitted', caption: 'The first term is the light that reaches the eye with no bounce.' },
    bounce: {
      label: 'Bounce {n}',
      caption: 'The series stops at bounce {n}. Each term is the one before it, scattered once more.',
    },
  },
  valueLabels: { radiance: 'Radiance (RGB)', emission: 'Le', reflectance: 'ρ' },
  exercises: {
    furnace: {
      question:
        'In a closed room every surface is diffuse, emits a radiance of 0.25 and reflects a half, in each of R, G and B. What radiance reaches the eye by paths with at most this many bounces?',
      method: 'Each bounce multiplies by ρ, so n bounces give L = Le (1 + ρ + … + ρⁿ).',
    },
    'any-furnace': {
      question:
        'In a closed room every surface is diffuse, emits the radiance Le and reflects the share ρ. What radiance reaches the eye by paths with at most this many bounces?',
      method: 'Light seen directly has no bounce, and each bounce multiplies by ρ: L = Le (1 + ρ + … + ρⁿ).',
    },
  },
  mistakes: {
    bounceShort: 'That stops one bounce short: n bounces give n + 1 terms.',
    noEmission: 'The light seen directly, with no bounce, counts too.',
    lastTerm: 'That is the last bounce alone. Add the shorter paths.',
  },
  tour: {
    direct: {
      title: 'Why is the ceiling black?',
      text: 'Here each surface gets light only straight from the lamp, so the ceiling and the deepest shadows get none. In a real room, light bounces.',
    },
    'one-path': {
      title: 'Follow one random path',
      text: 'This pixel sees the ceiling. Its ray bounces off at random, meets another surface, and from there aims at the lamp L. That is a **path**, and each D is a diffuse bounce.',
    },
    average: {
      title: 'Average many paths',
      text: 'Each path is a guess, so neighbouring pixels disagree: **noise**. The mean of many paths tends to the true light, but slowly. Halving the noise takes about four times the samples.',
      task: 'Halve the noise.',
    },
    bounces: {
      title: 'What one bounce adds',
      text: 'This is only the light that has bounced exactly twice, brightened. It carries the walls’ red and green onto white surfaces. The full image is the sum of all such layers.',
      task: 'Go to four bounces, and see the layers fade.',
    },
    luck: {
      title: 'Do not wait for luck',
      text: 'These paths never aim at the lamp. Most miss it and bring nothing, while a lucky few blaze. Sending rays where the light is gives the same mean with far less noise.',
      task: 'Find the sampling with the least noise.',
    },
    caustic: {
      title: 'What aiming cannot find',
      text: 'Glass bends the path at each S, and focuses the lamp into a **caustic** on the floor. No straight shot at the lamp finds that light. Only luck does, so it stays speckled.',
    },
  },
  labels: {
    ...rayLabels,
    image: 'The path-traced image, with the chosen pixel marked.',
    paths: 'The scene with the chosen pixel’s paths. One is marked with D or S at each bounce.',
    pathsTitle: 'The pixel’s paths',
    equation: 'The rendering equation at the pixel',
    operator: 'T is one bounce. Linear RGB.',
    pathTypes: 'The types of path that brought most light',
    path: 'Path',
    found: 'Found',
    adds: 'Adds',
    noPaths: 'No sample of this pixel found light by a path that is kept.',
    noisePlot:
      'The pixel’s noise against the number of samples, for each way to sample. The dashed line falls as 1/√N.',
    noise: 'Noise at the pixel',
    samples: 'samples',
    uniform: 'uniform',
    cosine: 'cosine',
    light: 'light',
    badExpression:
      'A path expression has up to {most} of the signs L D S E | * + ? and matched brackets, such as L(D|S)*E.',
    emitted: 'emitted',
    direct: 'direct',
    indirect: 'indirect',
  },
}
