import { lightLabels } from '#i18n'

export const text = {
  title: 'Microfacets',
  teaches:
    'A rough surface is a landscape of tiny mirrors. Zoom in on a lit ball until they show, and take its BRDF apart: D counts the facets that face halfway between the light and the eye, F says how much each reflects, and G how many are not hidden. The white furnace shows the light that the model loses, and blurred copies of the surroundings light the ball from all round.',
  hint: 'Zoom in, or drag P.',
  caption: 'A rough surface is made of tiny mirrors, and α says how far they tilt.',
  params: {
    distribution: {
      label: 'Distribution',
      help: 'Of the facets’ slopes. Each goes with its own Smith masking.',
      options: { ggx: 'GGX', beckmann: 'Beckmann' },
    },
    alpha: { label: 'Roughness α', help: 'A typical slope. Many programs ask for its square root.' },
    halfAngle: {
      label: 'Half angle θ',
      help: 'From the normal at P to H, which is midway between the eye and the light.',
    },
    viewAngle: { label: 'View angle', help: 'From the normal at P to the eye, on the other side from H.' },
    zoom: { label: 'Zoom', help: 'From the whole ball to 90 times as large, where single facets show.' },
    term: {
      label: 'Term',
      help: 'The shaded ball, or one factor. D is scaled to fit, and F is that of the facets that lie along the surface.',
      options: { all: 'All', distribution: 'D', fresnel: 'F', masking: 'G' },
    },
    material: {
      label: 'Material',
      help: 'It sets F₀. Only plastic, a dielectric, also scatters light from under its surface.',
      options: { gold: 'Gold', copper: 'Copper', steel: 'Steel', plastic: 'Plastic' },
    },
    lighting: {
      label: 'Lighting',
      help: 'One lamp with a faint sky, the surroundings alone, or an even white sky on perfect mirrors.',
      options: { lamp: 'Lamp', environment: 'Surroundings', furnace: 'White furnace' },
    },
  },
  presets: {
    basics: {
      label: 'Rough gold',
      caption: 'The surface is made of tiny mirrors. Only the green ones, which face H, send the light to the eye.',
    },
    facets: {
      label: 'Close up',
      caption: 'Each facet shows the lamp or misses it. From afar, the share that shows it is the brightness.',
    },
    beckmann: {
      label: 'Beckmann',
      caption: 'Beckmann’s slopes die out quickly. GGX, dashed, keeps a long tail, and so a haze round its highlight.',
    },
    masking: {
      label: 'Masking',
      caption: 'At a low angle, facets hide each other from the light or the eye: the pink ones. G is the share left.',
    },
    plastic: {
      label: 'Plastic',
      caption: 'A dielectric mirrors only 4% head-on, so its highlight is white. Its colour comes from inside.',
    },
    fresnel: {
      label: 'Fresnel',
      caption: 'Towards a grazing angle, at the ball’s rim, even plastic becomes a perfect mirror.',
    },
    furnace: {
      label: 'White furnace',
      caption: 'Perfect mirrors under an even sky should vanish. The ball is dark, as the model drops second bounces.',
    },
    environment: {
      label: 'Surroundings',
      caption: 'The surroundings are blurred beforehand, once for each roughness. Each pixel then just looks them up.',
    },
  },
  values: {
    density: 'D at the half angle, per steradian.',
    albedo: 'The share of an even white sky that goes to the eye at the view angle, with F = 1 and one bounce.',
    fresnel: 'F by Schlick’s formula, as the mean of the three channels.',
    masking: 'G, as the product of Smith’s terms for the light and the eye; 0 with the light under the surface.',
    specular: 'The BRDF of the facets, by channel, without the diffuse part.',
  },
  valueLabels: { density: 'D', albedo: 'Albedo', fresnel: 'F', masking: 'G', specular: 'BRDF' },
  exercises: {
    density: {
      question:
        'GGX has D = α² / (π cos⁴θ (α² + tan²θ)²). What is the density of the facets whose normals are at this half angle?',
      method: 'At 0°, 30°, 45° and 60°, tan²θ is 0, ⅓, 1 and 3, and cos⁴θ is 1, 9/16, ¼ and 1/16.',
    },
  },
  mistakes: {
    noPi: 'That leaves out the π, which makes the facets cover the surface exactly once.',
    squaredTwice: 'The roughness given is α itself, not its square root.',
  },
  tour: {
    zoom: {
      title: 'Why is the highlight soft?',
      text: 'Gold is a mirror, and a mirror shows a lamp as a sharp spot. Yet this highlight is a broad glow. The reason is too small to see from here.',
      task: 'Zoom in.',
    },
    distribution: {
      title: 'Count the right mirrors',
      text: 'Each **microfacet** is a perfect mirror. It shows the lamp only if it faces H, midway between the light and the eye. D says how common such facets are.',
      task: 'Drag the light until the most facets shine.',
    },
    roughness: {
      title: 'D is the highlight',
      text: 'Here the ball shows D alone, and it is already the highlight’s shape. A larger **roughness** spreads the same facets over more directions, so the peak gets wider and lower.',
      task: 'Choose the distribution with the shorter tail.',
    },
    masking: {
      title: 'Hills hide valleys',
      text: 'A facet may face the right way, and still lie in a neighbour’s shadow or behind it. G, which the ball now shows, is the share that is both lit and seen.',
      task: 'Lower the eye until G is under a half.',
    },
    fresnel: {
      title: 'Metal or plastic?',
      text: 'F is how much one facet reflects. Plastic mirrors 4%, with no tint, and gets its colour from light that goes inside. A metal mirrors most of it, in its own colour.',
      task: 'Make F more than a half.',
    },
    furnace: {
      title: 'Where did the light go?',
      text: 'Perfect mirrors under an even white sky should be invisible: the **white furnace** test. This ball is dark, because G throws away light that would really bounce again.',
      task: 'Smooth it until it nearly vanishes.',
    },
    environment: {
      title: 'Light from everywhere',
      text: 'Adding up the whole sky for each pixel is too slow for a game. So blur it beforehand, once for each roughness: **prefiltering**. The ball reads the copies that match its α.',
    },
  },
  labels: {
    ...lightLabels,
    eye: 'Eye',
    ball: 'A lit ball with the probe P on it. Zoomed in, its facets show.',
    section: 'A cut through the surface at P. Green facets face H, and pink ones are hidden from the light or the eye.',
    plot: 'D against the half angle, with the other distribution dashed.',
    copies: 'The surroundings, blurred for four roughnesses.',
    returned: 'At P, perfect facets return **{percent}%** of the light',
    albedo: 'Albedo, with F = 1',
  },
}
