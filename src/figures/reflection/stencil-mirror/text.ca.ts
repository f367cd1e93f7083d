import { sceneParamTextCa } from '#i18n'
import type { text as english } from './text'

const caption = 'Una còpia reflectida de l’escena es dibuixa només on el buffer de stencil marca el mirall.'

export const text: typeof english = {
  title: 'Mirall pla',
  teaches:
    'Un mirall pla mostra l’escena reflectida en el seu pla. Es dibuixa en quatre passades: una màscara de stencil, l’escena reflectida, el vidre translúcid i l’escena real. Quatre exemples ometen cadascun una precaució necessària, i la vista des de fora mostra on són els objectes virtuals.',
  hint: 'Arrossega el mirall o la seva normal.',
  caption: 'Un mirall es dibuixa com una segona còpia de l’escena, reflectida en el seu pla.',
  params: {
    method: {
      label: 'Mètode',
      help: 'Què limita el reflex al mirall: res, el test de stencil o una textura dibuixada a cada fotograma.',
      options: { none: 'Cap', stencil: 'Stencil', texture: 'Textura' },
    },
    flipWinding: { label: 'Invertir l’ordre', help: 'Una reflexió torna horaris els triangles antihoraris.' },
    reflectLights: { label: 'Reflectir la llum', help: 'Il·lumina els objectes virtuals amb la llum virtual.' },
    clipPlane: { label: 'Pla de retallat', help: 'Descarta el que és darrere del mirall abans de reflectir-ho.' },
    plane: {
      label: 'Pla a, b, c, d',
      help: 'El pla del mirall, ax + by + cz + d = 0. La normal pot tenir qualsevol longitud.',
    },
    mirrorSize: { label: 'Mida del mirall', help: 'La seva amplada i alçada.' },
    opacity: { label: 'Opacitat del vidre', help: 'L’alfa amb què el vidre es barreja sobre el reflex.' },
    objectBehind: { label: 'Objecte darrere', help: 'Posa un pilar daurat darrere del mirall.' },
    lightPosition: { label: 'Posició de la llum', help: 'En espai de món.' },
    probe: { label: 'Sonda', help: 'Un punt del pla del mirall: a la dreta i per sobre del seu centre.' },
    ...sceneParamTextCa,
  },
  rules: { normal: 'la seva normal (a, b, c) no ha de ser zero' },
  presets: {
    basics: { label: 'Bàsic', caption },
    'no-stencil': {
      label: 'Sense stencil',
      caption: 'Sense la màscara, els objectes virtuals són simplement més objectes, i es veuen fora del marc.',
    },
    'winding-not-flipped': {
      label: 'Ordre',
      caption:
        'La reflexió inverteix l’ordre dels vèrtexs, així que el culling elimina les cares frontals i deixa els interiors.',
    },
    'lights-not-reflected': {
      label: 'Llums',
      caption: 'Amb la llum real, els objectes virtuals brillen en cares que en realitat són fosques.',
    },
    'no-clip-plane': {
      label: 'Sense retallat',
      caption: 'El pilar daurat és darrere del mirall. Sense retallar, es reflecteix cap endavant i apareix al vidre.',
    },
    'dynamic-texture': {
      label: 'Textura',
      caption: 'L’escena reflectida va a una textura, que el mirall llegeix a la posició de finestra de cada píxel.',
    },
  },
  values: {
    reflectionMatrix: 'La reflexió respecte del pla.',
    reflectedLight: 'La posició de la llum virtual.',
    probePoint: 'La sonda en espai de món.',
    probeOnMirror: 'Si la sonda és dins del contorn del mirall.',
  },
  valueLabels: { reflectionMatrix: 'Matriu de reflexió', reflectedLight: 'Llum virtual' },
  exercises: {
    'reflection-matrix': {
      question:
        'Un mirall és al pla ax + by + cz + d = 0. Troba la matriu de reflexió 4 × 4 i la posició de la llum virtual.',
      method:
        'Escala el pla perquè la normal n faci 1. Un punt p va aleshores a p − 2 (n · p + d) n: la matriu és I − 2 n nᵀ, amb translació −2 d n.',
    },
    'virtual-light': {
      question: 'Un mirall és al pla ax + by + cz + d = 0. On cal posar la llum per il·luminar l’escena reflectida?',
      method: 'Amb n = (a, b, c), un punt p va a p − 2 (n · p + d) n / (n · n).',
    },
  },
  steps: {
    mask: {
      label: 'Màscara',
      caption:
        'El contorn del mirall escriu 1 al buffer de stencil, i res a color ni a profunditat. Aquí es veu en groc.',
    },
    reflected: { label: 'Escena reflectida', caption: 'L’escena i la seva llum passen per la matriu de reflexió.' },
    mirror: {
      label: 'Vidre',
      caption: 'El vidre es barreja sobre el reflex, i la seva profunditat substitueix la dels objectes virtuals.',
    },
    real: {
      label: 'Escena real',
      caption: 'Els objectes reals es dibuixen com sempre, i tapen el mirall on són més a prop.',
    },
    offscreen: {
      label: 'A una textura',
      caption:
        'L’escena reflectida es dibuixa fora de pantalla amb la mateixa càmera. Això és el que conté la textura.',
    },
    textured: { label: 'Mirall texturitzat', caption: 'El mirall retalla el seu propi contorn d’aquesta textura.' },
  },
  tour: {
    question: {
      title: 'Un mirall sense raigs?',
      text: 'La llum rebota al vidre a P, però una GPU dibuixa triangles i no fa rebotar res. Com hi ha arribat el reflex?',
    },
    'second-scene': {
      title: 'És una segona habitació',
      text: 'Tot es dibuixa dos cops, un d’ells capgirat en el pla del mirall. Pel marc, la còpia sembla un reflex. Fora del marc, es veu el truc.',
    },
    mask: {
      title: 'Marca els píxels del mirall',
      text: 'Així que primer es dibuixa només el contorn del mirall, a l’**stencil**. És una màscara, aquí groga. La còpia només es podrà dibuixar on hi ha marca.',
      task: 'Prem la miniatura del reflex.',
    },
    'glass-and-room': {
      title: 'Capa a capa',
      text: 'La còpia acaba ara a la vora de la màscara. Després el vidre la tenyeix i escriu la seva profunditat, i els objectes reals del davant el poden tapar.',
      task: 'Afegeix el vidre i després el real.',
    },
    winding: {
      title: 'Del revés',
      text: 'Un reflex torna horaris els triangles antihoraris. El descart de cares elimina llavors les davanteres, i el mirall mostra l’interior de les coses.',
      task: 'Inverteix el sentit de gir.',
    },
    lights: {
      title: 'Llum pel costat equivocat',
      text: 'El mirall mira les esquenes fosques dels objectes, però aquí brillen. La còpia rep la llum real, i en necessita una de reflectida.',
      task: 'Reflecteix la llum.',
    },
    'clip-plane': {
      title: 'Un fantasma del darrere',
      text: 'El pilar daurat és rere el mirall, així que la còpia cau al davant i es veu al vidre. El que hi ha rere el pla s’ha de retallar abans.',
      task: 'Activa el pla de retall.',
    },
  },
  mistakes: {
    once: 'Aquest punt és al mirall. Recorre el doble de la distància.',
    longNormal: 'Escala abans el pla, perquè la seva normal mesuri 1.',
  },
  labels: {
    headline: 'Llum: a {real} del mirall. **La imatge: a {image}**',
    scene: 'Objectes davant d’un mirall emmarcat, amb un raig de la sonda P al que reflecteix.',
    outside: 'Els objectes reals, el mirall i, tènues al darrere, els objectes virtuals, vistos des de fora.',
    outsideTitle: 'Des de fora',
    stencil: 'El buffer de stencil: groc on val 1.',
    depth: 'El buffer de profunditat, fosc on és a prop.',
    stencilTitle: 'Stencil',
    depthTitle: 'Profunditat',
    mirror: 'Mirall',
    normal: 'Normal n',
    light: 'Llum',
    probe: 'Sonda P',
    real: 'real',
    virtual: 'virtual',
    matrix: 'Matriu de reflexió',
    reflectedFrame: 'Reflex',
    mirrorFrame: '+ vidre',
    realFrame: '+ el real',
    offscreenFrame: 'Textura',
    texturedFrame: 'Al vidre',
    correctTitle: 'Com hauria de ser',
    correct: 'La mateixa vista, amb el sentit de gir invertit i la llum reflectida.',
  },
}
