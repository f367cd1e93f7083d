const caption = 'Entering a higher index, light bends towards the normal. Fresnel’s equations give the share reflected.'

const media = {
  vacuum: 'Vacuum, 1',
  air: 'Air, 1.0003',
  ice: 'Ice, 1.31',
  water: 'Water, 1.33',
  alcohol: 'Alcohol, 1.36',
  glass: 'Glass, 1.52',
  sapphire: 'Sapphire, 1.77',
  diamond: 'Diamond, 2.417',
}

export const text = {
  title: 'Refraction',
  teaches:
    'A ray meets an interface, a slab or a prism. Snell’s law gives its new direction and Fresnel’s equations the share that is reflected, plotted for both polarisations and both directions beside Schlick’s approximation. Thicker rays carry more light.',
  hint: 'Drag the ray.',
  caption,
  params: {
    incidence: { label: 'Incidence', help: 'From the normal of the first surface.' },
    outside: { label: 'Outside', help: 'The medium above the interface, or around the slab or prism.', options: media },
    inside: { label: 'Inside', help: 'The medium under the interface, or that of the slab or prism.', options: media },
    shape: {
      label: 'Shape',
      help: 'What the ray meets.',
      options: { interface: 'Interface', slab: 'Slab', prism: 'Prism' },
    },
    fromInside: { label: 'From inside', help: 'The ray starts under the interface.' },
    dispersion: {
      label: 'Dispersion',
      help: '0 traces yellow light alone, 1 the real spread of white light, and more exaggerates it.',
    },
    thickness: { label: 'Thickness', help: 'Of the slab.' },
    apexAngle: { label: 'Apex angle', help: 'Of the prism.' },
    indices: {
      label: 'Own indices',
      help: 'The outside and inside indices of refraction, in place of the named media. They disperse as glass does.',
    },
  },
  presets: {
    basics: { label: 'Basics', caption },
    'total-internal-reflection': {
      label: 'Total reflection',
      caption: 'Past the critical angle no direction satisfies Snell’s law, and all the light stays in the water.',
    },
    brewster: {
      label: 'Brewster',
      caption: 'When the two rays leave at a right angle, Rp is 0 and the reflection is fully polarised.',
    },
    grazing: { label: 'Grazing', caption: 'At a grazing angle even water becomes a mirror.' },
    slab: { label: 'Slab', caption: 'Parallel faces undo each other’s bending, so the ray is shifted but not turned.' },
    prism: {
      label: 'Prism',
      caption:
        'The index is higher for violet than for red, so violet bends more. The spread here is six times the real one.',
    },
    diamond: {
      label: 'Diamond',
      caption:
        'Diamond’s critical angle is only 24°, so light that gets in is reflected inside before it finds a way out.',
    },
  },
  values: {
    n1: 'The index of the medium that the ray starts in.',
    n2: 'The index beyond the first surface.',
    refractedAngle: 'The refracted ray’s angle from the normal, in degrees; null under total reflection.',
    criticalAngle:
      'The angle beyond which a ray in the denser medium is totally reflected; null if the indices are equal.',
    brewsterAngle: 'The angle of incidence at which rp is 0.',
    totalReflection: 'Whether the first surface reflects all the light.',
    rs: 'The reflectance for light polarised across the plane of incidence.',
    rp: 'The reflectance for light polarised in the plane of incidence.',
    reflectance: 'The mean of rs and rp, for unpolarised light.',
    schlick: 'Schlick’s approximation, from the angle in the less dense medium.',
    deviation: 'How far the ray has turned once refracted at each surface in turn; null if one reflects it totally.',
    spread: 'The difference in deviation between 410 nm and 680 nm, exaggeration included; null if either has none.',
    refracted:
      'The refracted ray’s unit vector. The first surface’s outward normal is +y, and a positive incidence travels towards +x. It is null under total reflection.',
  },
  valueLabels: {
    refractedAngle: 'Refracted angle',
    criticalAngle: 'Critical angle',
    n1: 'n₁',
    n2: 'n₂',
    refracted: 'Refracted vector T',
  },
  exercises: {
    snell: {
      question:
        'A ray passes from index n₁ into index n₂. Find the refracted angle and the critical angle, in degrees.',
      method: 'sin θ₂ = (n₁ / n₂) sin θ₁. At the critical angle θ₂ is 90°, so its sine is n₂ / n₁.',
    },
  },
  tour: {
    bend: {
      title: 'Why does the ray bend?',
      text: 'The orange ray passes from air into water, where light is slower. It turns towards the dashed normal, so θ₂ is less than θ₁. This is **refraction**.',
      task: 'Drag the ray to where it does not bend.',
    },
    index: {
      title: 'One number per material',
      text: 'The **index of refraction** n says how many times slower light is than in a vacuum. It fixes the bend, by **Snell’s law**: n₁ sin θ₁ = n₂ sin θ₂.',
      task: 'Find the material that bends the ray most.',
    },
    fresnel: {
      title: 'Some light never gets in',
      text: 'The purple ray is reflected. Head-on, water reflects only 2%, but the share grows as the ray flattens: the **Fresnel effect**. That is why a distant lake is a mirror.',
      task: 'Make the water reflect more than half.',
    },
    leaving: {
      title: 'On the way out',
      text: 'Leaving the water, the blue ray bends away from the normal. At the **critical angle** it would lie flat along the surface, and could bend no further.',
      task: 'Drag the ray past the critical angle.',
    },
    trapped: {
      title: 'Trapped in a diamond',
      text: 'Past the critical angle, all the light turns back: **total internal reflection**. In diamond that angle is only 24°, so the blue ray cannot leave by the face that it meets.',
      task: 'Find a material that lets it out there.',
    },
    dispersion: {
      title: 'Each colour has its own index',
      text: 'The incoming ray holds every colour. Glass slows violet more than red, so violet bends more and the colours fan out: **dispersion**. Here it is exaggerated six times.',
      task: 'Set it to 1, to see the real spread.',
    },
  },
  labels: {
    rays: 'A ray that meets a transparent medium, and the reflected and refracted rays that it gives.',
    plot: 'Reflectance against the angle of incidence: to the right in the ray’s direction, to the left in the opposite one.',
    ray: 'Ray',
    plotProbe: 'Angle on the plot',
    incidence: 'angle of incidence',
    reflectance: 'reflectance',
    mean: 'mean',
    schlick: 'Schlick',
    snell: 'Snell’s law',
    fresnel: 'Reflected at the first surface',
    critical: 'Critical angle',
    brewster: 'Brewster’s angle',
    deviation: 'Deviation',
    spread: 'Spread of colours',
    split: '**{reflected}%** is reflected, and **{refracted}%** refracted.',
    total: 'No angle has a sine above 1: **total internal reflection**.',
    share: '**{reflected}%** reflected',
    totalBrief: 'total reflection',
  },
}
