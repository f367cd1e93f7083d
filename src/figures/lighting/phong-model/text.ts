import { modelText, specularModelText } from '#i18n'

const position = 'In world space.'
const intensity = 'Its RGB intensity I, which may exceed 1.'
const ownAmbient = 'Added to the ambient light. As in OpenGL, attenuation and a spot light’s cone weaken it.'
const ownColor = 'Takes the place of the light’s colour in this term alone.'

export const text = {
  title: 'Phong lighting',
  teaches:
    'The colour of a point is an ambient term, plus a diffuse and a specular term for each light. The figure draws N, L, V, R and H at a point that you drag, and shows each term apart and summed. The scene is shaded for the eye that you drag, so that V can be seen from outside; the small pictures are what that eye sees.',
  hint: 'Drag P, the light or the eye.',
  caption: 'The scene is shaded for the eye that you drag: only the specular term depends on it.',
  params: {
    specularModel: specularModelText,
    shininess: { label: 'Exponent', help: 'The specular exponent: the larger, the smaller the highlight.' },
    term: {
      label: 'Term shown',
      help: 'One term of the sum, or all three.',
      options: { all: 'All', ambient: 'Ambient', diffuse: 'Diffuse', specular: 'Specular' },
    },
    ka: { label: 'Ambient ka', help: 'The material’s ambient reflectance, as RGB.' },
    kd: { label: 'Diffuse kd', help: 'The material’s diffuse reflectance, as RGB.' },
    ks: { label: 'Specular ks', help: 'The material’s specular reflectance, as RGB.' },
    ambientLight: { label: 'Ambient light', help: intensity },
    lightPosition: { label: 'Light position', help: position },
    lightColor: { label: 'Light colour', help: intensity },
    lightAmbient: { label: 'Light’s ambient', help: ownAmbient },
    lightDiffuse: { label: 'Light’s diffuse', help: ownColor },
    lightSpecular: { label: 'Light’s specular', help: ownColor },
    lightType: {
      label: 'Light',
      help: 'For every light. A directional light’s position is the direction towards it, and it is not attenuated.',
      options: { point: 'Point', directional: 'Directional', spot: 'Spot' },
    },
    spotDirection: {
      label: 'Spot direction',
      help: 'The axis of the first light’s cone. Otherwise a spot light aims at the origin.',
    },
    spotCutoff: { label: 'Cutoff', help: 'The angle from the cone’s axis to its side.' },
    spotExponent: {
      label: 'Spot exponent',
      help: 'Inside the cone, f is multiplied by the cosine from the axis, to this power.',
    },
    lightCount: { label: 'Lights', help: 'How many lights are on.' },
    light2Position: { label: 'Light 2 position', help: position },
    light2Color: { label: 'Light 2 colour', help: intensity },
    light2Ambient: { label: 'Light 2 ambient', help: ownAmbient },
    light2Diffuse: { label: 'Light 2 diffuse', help: ownColor },
    light2Specular: { label: 'Light 2 specular', help: ownColor },
    light3Position: { label: 'Light 3 position', help: position },
    light3Color: { label: 'Light 3 colour', help: intensity },
    light3Ambient: { label: 'Light 3 ambient', help: ownAmbient },
    light3Diffuse: { label: 'Light 3 diffuse', help: ownColor },
    light3Specular: { label: 'Light 3 specular', help: ownColor },
    attenuation: {
      label: 'Attenuation',
      help: 'The factor f at a distance d from a light. It is not clamped to 1.',
      options: { none: 'None', 'inverse-square': '1/d²', linear: '1/(d + d₀)', quadratic: '1/(ad² + bd + c)' },
    },
    distanceOffset: { label: 'd₀', help: 'The constant of 1/(d + d₀).' },
    attenuationFactors: { label: 'a, b, c', help: 'The quadratic, linear and constant factors.' },
    eyePosition: { label: 'Eye position', help: 'The eye that the scene is shaded for.' },
    probe: { label: 'Point P', help: 'It moves to the nearest point of the model, which fits in [−1, 1]³.' },
    blocker: { label: 'Blocker', help: 'Puts a plate between P and the first light.' },
    srgb: {
      label: 'Encode as sRGB',
      help: 'Treats the sum as linear light. Classic OpenGL writes it to the screen as it is.',
    },
    ...modelText,
    point: { label: 'Exact P', help: 'P exactly as typed. A flat tile through it then takes the model’s place.' },
    normal: { label: 'Normal N', help: 'The normal at P, of any length. By default it is the model’s, nearest to P.' },
  },
  presets: {
    'red-plastic': {
      label: 'Red plastic',
      caption: 'P’s colour is ambient + diffuse + specular. The white highlight peaks where R points at the eye.',
    },
    blinn: {
      label: 'Blinn',
      caption: 'The angle from N to H is about half that from R to V, so the same exponent gives a wider highlight.',
    },
    'green-light': {
      label: 'Green light',
      caption: 'Yellow metal, green light: colours multiply by channel, so only the ambient term keeps any red.',
    },
    'colored-lights': {
      label: 'Three lights',
      caption: 'Each light adds its own diffuse and specular terms; the ambient term is added once.',
    },
    attenuation: {
      label: 'Attenuation',
      caption: 'With 1/d², a near light burns out what is closest and barely reaches the floor.',
    },
    'no-shadows': {
      label: 'No shadows',
      caption: 'A local model knows only the point and the light: neither the plate nor the object casts a shadow.',
    },
    directional: {
      label: 'Directional',
      caption: 'A directional light is infinitely far away: L is the same at every point, so the floor is evenly lit.',
    },
    spot: {
      label: 'Spot',
      caption: 'A spot light is a point light kept to a cone. Outside it, only the ambient term is left.',
    },
    'light-colors': {
      label: 'A colour per term',
      caption: 'The object is white. One light gives it a blue ambient term, an orange diffuse and a green specular.',
    },
  },
  values: {
    spotFactor: 'What the first light’s cone multiplies f by; 1 unless it is a spot light.',
    normal: 'N, the unit normal at P.',
    toLight: 'L, the unit vector to the first light.',
    toEye: 'V, the unit vector to the eye.',
    reflected: 'R = 2 (N · L) N − L.',
    halfway: 'H = (L + V) / ‖L + V‖.',
    nDotL: 'N · L for the first light, before clamping.',
    specularCosine: 'R · V or N · H for the first light, before clamping.',
    distance: 'From P to the first light; null for a directional one.',
    attenuationFactor: 'f for the first light.',
    ambient: 'The ambient term, as RGB.',
    diffuse: 'The diffuse term of all lights, as RGB.',
    specular: 'The specular term of all lights, as RGB.',
    color: 'The sum of the three terms, before clamping.',
    point: 'P, as it is used.',
  },
  valueLabels: { reflected: 'Vector R', diffuse: 'Diffuse term', specular: 'Specular term', normal: 'Normal N' },
  exercises: {
    'light-a-point': {
      question:
        'A white light of intensity 1, with no attenuation, lights the point P. Find R, and the diffuse and specular terms of Phong’s model as RGB.',
      method:
        'Normalise L and V. Then R = 2 (N · L) N − L, the diffuse term is kd (N · L) and the specular one ks (R · V)ⁿ.',
    },
    'posed-point': {
      question:
        'A white light of intensity 1, with no attenuation, lights the point P. Find the diffuse and specular terms of Phong’s model as RGB.',
      method: 'Normalise L and V, and take R = 2 (N · L) N − L. The terms are kd (N · L) and ks max(R · V, 0)ⁿ.',
    },
  },
  tour: {
    ambient: {
      title: 'Why does it look flat?',
      text: 'Every point has the same dark red: the **ambient** term, a stand-in for light that has bounced round the room. To look solid, each point needs its own colour.',
    },
    diffuse: {
      title: 'Facing the light',
      text: 'The normal N stands square to the surface, and L points at the light. The closer they are, the brighter the point: the **diffuse** term follows N · L.',
      task: 'Drag P to the brightest spot.',
    },
    specular: {
      title: 'A glimpse of the lamp',
      text: 'A shiny surface sends light on near the mirror direction R. Where R comes close to V, the direction to the eye, there is a highlight: the **specular** term.',
      task: 'Drag P until R points at the eye.',
    },
    sum: {
      title: 'Add the three',
      text: 'Ambient + diffuse + specular is **Phong’s model**, and it looks like red plastic. R · V is raised to an exponent, which sets the highlight’s size.',
      task: 'Polish it: make the highlight small.',
    },
    blinn: {
      title: 'Blinn’s shortcut',
      text: 'H lies halfway between L and V, and meets N just where R meets V. So N · H gives a highlight too, though a wider one.',
      task: 'Switch to Phong, and compare.',
    },
    'no-shadows': {
      title: 'What the model cannot see',
      text: 'A plate blocks the light, yet P stays lit, and the floor has no shadow. This is a **local** model: it never asks what else is in the scene.',
      pointer: 'no shadow',
    },
  },
  rules: {
    normal: 'a normal cannot be zero',
    spotDirection: 'a direction cannot be zero',
  },
  mistakes: {
    longL: 'L was not normalised, so N · L is too large by the light’s distance.',
    otherModel: 'That is the other model: Phong uses R · V, and Blinn N · H.',
  },
  labels: {
    spotFactor: 'The cone multiplies f by',
    scene: 'A lit object, with the vectors N, L, V, R and H at the point P.',
    eyeView: 'What the eye sees: {term}.',
    ambient: 'Ambient',
    diffuse: 'Diffuse',
    specular: 'Specular',
    all: 'Sum',
    light: 'Light',
    eye: 'Eye',
    probe: 'Point P',
    atProbe: 'At the point P',
    firstLight: 'At P, for light 1',
    sum: 'Colour of P',
    facesAway: 'N · L ≤ 0: P faces away from the light, so it gets no highlight either.',
    encoded: 'Linear RGB, shown clamped and encoded as sRGB.',
    unencoded: 'Shown clamped, with no sRGB encoding.',
    red: 'Red',
    green: 'Green',
    blue: 'Blue',
  },
}
