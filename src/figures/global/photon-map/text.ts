import { exposureText, rayLabels, seedText } from '#i18n'

export const text = {
  title: 'Photon mapping',
  teaches:
    'The first pass traces photons from the lights and stores them on diffuse surfaces. The second estimates the light at each point from the density of the photons around it, in a disc of fixed radius or one that holds a fixed count. It finds the caustics and indirect light that classic ray tracing misses, and trades noise for blur.',
  hint: 'Step through both passes.',
  caption: 'Photons are traced from the lights and stored. The more of them land near a point, the more light it gets.',
  params: {
    photons: {
      label: 'Photons',
      help: 'How many leave the lights, up to a million.',
      options: { 1000: '1k', 5000: '5k', 30000: '30k', 100000: '100k', 1000000: '1M' },
    },
    gather: {
      label: 'Gather by',
      help: 'All photons within the radius, or only the nearest of them.',
      options: { radius: 'Radius', count: 'Count' },
    },
    radius: {
      label: 'Radius',
      help: 'Of the disc that gathers direct and indirect photons. With a count, it is the largest allowed.',
    },
    count: { label: 'Count', help: 'How many photons of each kind the disc should hold.' },
    causticRadius: {
      label: 'Caustic radius',
      help: 'Caustics are sharp, so their photons have a radius of their own.',
    },
    directLight: {
      label: 'Direct light',
      help: 'From shadow rays, as is usual, or from the photons too, or left out.',
      options: { rays: 'Rays', photons: 'Photons', none: 'None' },
    },
    compare: { label: 'Ray tracing', help: 'Shows classic ray tracing beside the image.' },
    maxBounces: { label: 'Bounces', help: 'The most bounces of a photon, up to 32.' },
    exposure: exposureText,
    pixel: { label: 'Pixel', help: 'Its column and row in the 320 × 320 image, from the bottom left.' },
    flight: { label: 'Flight time', help: 'How far the drawn photons have flown. At 60 all have landed.' },
    seed: seedText,
    scene: {
      label: 'Scene',
      help: 'The scene description of RayTree. Lights and emissive objects send photons; the background sends none. It ignores ambient, ks and shininess.',
    },
  },
  presets: {
    caustics: {
      label: 'Caustics',
      caption: 'Photons are traced from the lamp and stored. Where the glass crowds them together, a caustic appears.',
    },
    photons: {
      label: 'Photons',
      caption:
        'At each diffuse surface a photon is stored, and then bounces on or is absorbed. Blue paths make caustics.',
    },
    'ray-tracing': {
      label: 'Ray tracing',
      caption:
        'Shadow rays stop at the glass and ignore the walls’ light, so classic ray tracing has neither caustics nor a lit ceiling.',
    },
    'small-radius': {
      label: 'Small radius',
      caption: 'A small disc holds few photons, so the estimate is sharp and noisy.',
    },
    'large-radius': {
      label: 'Large radius',
      caption: 'A large disc is smooth and biased: the caustic spreads, and corners darken where the disc overhangs.',
    },
    'nearest-photons': {
      label: 'Fixed count',
      caption: 'With a fixed count the disc shrinks where photons are dense, so the caustic stays sharp.',
    },
  },
  values: {
    emittedPower: 'The power of all lights, as linear RGB.',
    absorbedPower: 'The power that surfaces kept, added up hit by hit.',
    escapedPower: 'The power of the photons that left the scene.',
    photonPower: 'The power of one photon, in its strongest channel.',
    storedCount: 'The photons in the map. One photon is stored at each diffuse surface that it meets.',
    point: 'The first diffuse point that the pixel sees; null if there is none.',
    gathered:
      'For each `kind` (direct, caustic, indirect): the `count` found there, the `radius` used and their `irradiance`.',
    irradiance: 'The sum of those three; null if there is no point.',
    gatheredCount: 'The photons gathered there, of all three kinds.',
  },
  steps: {
    trace: {
      label: 'Trace photons',
      caption: 'Photons fly from the lights and are stored where they meet a diffuse surface. No camera is involved.',
    },
    gather: {
      label: 'Gather',
      caption: 'Each pixel finds its surface and divides the power of the photons near it by the area of their disc.',
    },
  },
  valueLabels: {
    emittedPower: 'Lamp’s power (RGB)',
    photonPower: 'One photon’s power',
    irradiance: 'Irradiance (RGB)',
    gatheredCount: 'Photons in the disc',
    photons: 'Photons sent',
  },
  exercises: {
    'photon-power': {
      question:
        'A diffuse lamp of 0.5 × 0.5 has a radiance of 24 in each of R, G and B, and sends out this many photons. Find its RGB power, and the power of one photon in one channel.',
      method: 'A diffuse emitter has Φ = π L A, and each of its N photons carries Φ / N.',
    },
    'density-estimate': {
      question:
        'A white lamp shares 6π W in each of R, G and B equally among its photons. These arrive straight from it in a disc of this radius. Estimate the irradiance there.',
      method: 'Each of the N photons carries 6π / N. Add up those in the disc, and divide by π r².',
    },
  },
  mistakes: {
    noPi: 'A π is missing: a diffuse lamp has Φ = π L A.',
    noArea: 'That is the power in the disc. Divide it by the area.',
    squareArea: 'The disc’s area is π r², not r².',
  },
  tour: {
    shadow: {
      title: 'A black shadow under glass?',
      text: 'A glass ball should focus the lamp onto the floor. But a ray tracer only asks whether the straight line to the lamp is clear, and here it is not.',
    },
    flight: {
      title: 'Start from the lamp',
      text: 'Send out packets of light, **photons**, and let them bounce. The blue ones go by way of the glass or the mirror. Each leaves a dot on every matt surface that it meets.',
      task: 'Run the flight to its end.',
      pointer: 'lamp',
    },
    map: {
      title: 'Keep the dots',
      text: 'All the dots together are the **photon map**. Each carries about the same power, so bright means crowded. The glass has herded many into one spot: a **caustic**.',
    },
    gather: {
      title: 'Count the photons nearby',
      text: 'Each pixel **gathers** the photons in a disc on the surface that it sees, like this pink one. Their power, divided by the disc’s area, is the light E that arrives there.',
      task: 'Drag the pixel into the caustic.',
      pointer: 'caustic',
    },
    noise: {
      title: 'Too small a disc',
      text: 'A small disc catches a few photons here and none there, by sheer chance, so the walls come out in blotches.',
      task: 'Widen the disc until the walls are smooth.',
    },
    blur: {
      title: 'Too large a disc',
      text: 'A large disc smooths the walls, but smears the caustic as well: **bias**. If each disc takes a fixed count instead, it shrinks just where photons are crowded.',
      task: 'Gather by count, and watch the caustic.',
    },
    together: {
      title: 'The best of both',
      text: 'In practice, rays still find the direct light and its shadows. Photons add only what was missing: the caustic, from a small disc, and the bounced light, from a large one.',
    },
  },
  labels: {
    ...rayLabels,
    photons: 'The stored photons as dots, and the paths of a few of them.',
    photonsTitle: 'The photon map',
    fromEye: 'The stored photons as the camera sees them.',
    image: 'The image made from the photon map, with the chosen pixel marked.',
    imageTitle: 'Photon mapping',
    classic: 'The same scene by classic ray tracing.',
    classicTitle: 'Classic ray tracing',
    flight: 'The photons’ flight',
    firstPass: 'Power in the first pass',
    emittedPower: 'Emitted',
    absorbedPower: 'Absorbed',
    escapedPower: 'Escaped',
    stored: 'Photons stored',
    each: 'Each photon carries {power} × 10⁻³. Numbers are means of R, G and B.',
    full: 'The map filled up, so only {sent} photons were sent.',
    secondPass: 'Gathered at the pixel',
    found: 'Photons',
    direct: 'direct',
    caustic: 'caustic',
    indirect: 'indirect',
    missed: 'This pixel sees no diffuse surface, so nothing is gathered.',
    byRays: 'The image takes its direct light from shadow rays instead.',
    noDirect: 'The image leaves out the direct light.',
    plot: 'The irradiance estimated at the pixel against the radius of the disc.',
    radius: 'radius',
    estimate: 'Estimate of E',
    sent: 'Photons sent: {sent}, stored: **{stored}**',
    gathered: 'Photons gathered',
    none: 'No diffuse surface here, so no photons',
  },
}
