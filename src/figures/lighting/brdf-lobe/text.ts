const caption =
  'Light arrives from L and scatters. The lobe’s radius in each direction shows the BRDF: how bright the surface looks from there.'

export const text = {
  title: 'BRDF',
  teaches:
    'A BRDF says how light from one direction is shared among all others. The figure shows five models as a 3D lobe, a polar plot and a lit ball, and checks the two things that a real material must do: be reciprocal, and reflect no more than it receives. A measured BRDF in MERL’s format opens beside them. Lobes are scaled to their peak.',
  hint: 'Drag L or V.',
  caption,
  params: {
    brdf: {
      label: 'Model',
      help: 'The specular part that is added to Lambert’s. Cook-Torrance uses Beckmann’s D and Schlick’s F.',
      options: { lambert: 'Lambert', phong: 'Phong', blinn: 'Blinn', 'cook-torrance': 'Cook-Torrance', ward: 'Ward' },
    },
    kd: { label: 'Diffuse kd', help: 'Lambert’s albedo ρ.' },
    ks: { label: 'Specular ks', help: 'The weight of the specular part.' },
    shininess: { label: 'Exponent n', help: 'The larger, the narrower the lobe.' },
    normalization: {
      label: 'Normalisation',
      help: 'Scaled to reflect ks at normal incidence (for Blinn, cₙ ≈ (n + 8)/8π); not scaled; the classic shading formula, divided by N · L; or plain kd + ks cosⁿα, with no π anywhere.',
      options: { energy: 'Energy', none: 'None', classic: 'Classic', plain: 'Plain' },
    },
    roughness: {
      label: 'Roughness',
      help: 'Beckmann’s m, or Ward’s αx in the plane of incidence. In Ward’s formula, s² = ((Hx/αx)² + (Hy/αy)²) / (N · H)², and μ is a direction’s cosine with N.',
    },
    roughnessY: { label: 'Roughness across', help: 'Ward’s αy, across the plane of incidence.' },
    f0: { label: 'F₀', help: 'The Fresnel reflectance at normal incidence.' },
    piIn: {
      label: '1/π goes in',
      help: 'Some courses write Lambert’s BRDF as ρ/π; others write ρ and leave the 1/π to the light.',
      options: { brdf: 'the BRDF', light: 'the light' },
    },
    incidence: { label: 'Incidence', help: 'The angle from N to L.' },
    viewAngle: { label: 'View angle', help: 'The angle from N to V, positive on the mirror side.' },
    timesCosine: { label: 'Times cos θ', help: 'Draws f · (N · V), whose integral is the reflected energy.' },
    measured: {
      label: 'Measured (MERL)',
      help: 'An isotropic BRDF in MERL’s binary format, by URL or as a File.',
      options: { none: 'None' },
    },
  },
  presets: {
    basics: { label: 'Phong', caption },
    lambert: {
      label: 'Lambert',
      caption: 'A constant ρ/π in every direction: with the cosine, it integrates to exactly ρ.',
    },
    'too-much-energy': {
      label: 'Too bright',
      caption: 'Here kd + ks = 1, yet the unnormalised lobe reflects more light than arrives.',
    },
    'not-reciprocal': {
      label: 'Not reciprocal',
      caption: 'The classic formula gives another value when the light and the eye change places.',
    },
    'off-specular': {
      label: 'Cook-Torrance',
      caption: 'On a rough surface at a low angle, the peak lies beyond the mirror direction R.',
    },
    'brushed-metal': {
      label: 'Ward',
      caption: 'Brushed metal is rougher across its grooves than along them, so its lobe spreads into a fan.',
    },
    plain: {
      label: 'No π',
      caption: 'Written with no π, f is just kd + ks along R. But the diffuse part then reflects π times kd.',
    },
  },
  values: {
    value: 'f(L, V), in 1/sr.',
    reversed: 'f(V, L).',
    reciprocal: 'Whether the two are equal.',
    albedo: 'The share of the light from L that is reflected, by numerical integration.',
    measuredValue: 'The measured f(L, V) as RGB; null with no file.',
    measuredAlbedo: 'Its reflected share, averaged over RGB.',
  },
  valueLabels: { value: 'Value f' },
  exercises: {
    'phong-value': {
      question:
        'Find f = kd/π + ks (R · V)ⁿ (n + 2)/(2π). L, N and V lie in one plane, and a positive view angle is on the side of R.',
      method: 'R makes the angle of incidence with N, so R · V is the cosine of the difference of the two angles.',
    },
    'blinn-value': {
      question:
        'Find f = kd/π + ks (N · H)ⁿ, where H bisects L and V. Both angles are from N, in one plane; V’s is negative on L’s side.',
      method: 'The angle from N to H is half the difference of the two angles.',
    },
  },
  mistakes: {
    noPi: 'The diffuse term is kd/π, not kd.',
    notNormalised: 'The lobe’s normalising factor is missing.',
    mirrorForHalf: 'That uses R · V. The angle from N to H is half as large.',
  },
  tour: {
    matte: {
      title: 'Where does the light go?',
      text: 'The orange beam hits one point, and scatters. A matte surface such as chalk looks equally bright from everywhere, so the purple arrows are all one length.',
    },
    glossy: {
      title: 'Gloss has a direction',
      text: 'A glossy surface sends extra light out near the mirror direction R. The arrows’ tips trace a **lobe**, and the ball gains a highlight.',
      task: 'Drag the light, and watch the lobe follow.',
    },
    value: {
      title: 'Two directions, one number',
      text: 'The pink radius f says how much of the light from L reaches an eye at V. The function f(L, V) is the material’s **BRDF**.',
      task: 'Drag the eye to where f is greatest.',
    },
    exponent: {
      title: 'The shape is the material',
      text: 'This wide lobe spreads its light, so the ball has a broad, soft highlight. A smoother surface has a narrower lobe, and a mirror only a spike.',
      task: 'Polish the ball: raise the exponent.',
    },
    energy: {
      title: 'Not every lobe can exist',
      text: 'Added up over all directions, this lobe sends out more light than arrives. A real material **conserves energy**: it reflects 100% at most.',
      task: 'Lower ks until the material is plausible.',
    },
    reciprocity: {
      title: 'Swap the light and the eye',
      text: 'A real material gives the same f when L and V change places: it is **reciprocal**. The classic Phong formula does not, as the two numbers show.',
      task: 'Find a normalisation that makes them agree.',
    },
  },
  labels: {
    scene: 'The BRDF’s lobe over a flat surface, with the directions L, N, R and V.',
    polarTitle: 'In the plane of incidence',
    polar: 'A polar plot of the lobe.',
    litBall: 'A ball (sRGB)',
    ball: 'A ball of this material.',
    measured: 'Measured',
    measuredBall: 'A ball of the measured material.',
    light: 'Light L',
    eye: 'Eye V',
    albedo: 'Energy reflected',
    noPi: 'There is no π, in the BRDF or in the light.',
    piInBrdf: 'The 1/π is in the BRDF.',
    piInLight: 'The 1/π is in the light.',
    possible: 'Reciprocal and ≤ 1: **plausible** here',
    tooMuch: 'More than arrives: **impossible**',
    notReciprocal: 'Not reciprocal: **impossible**',
    reflects: 'reflects',
    plausible: 'plausible',
    impossible: 'impossible',
    surface: 'surface',
  },
}
