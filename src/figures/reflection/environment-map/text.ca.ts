import { modelTextCa, probeLabelsCa, viewParamTextCa } from '#i18n'
import type { text as english } from './text'

const caption = 'L’entorn es desa per direccions, i cada fragment consulta la seva direcció reflectida R.'

export const text: typeof english = {
  title: 'Mapes d’entorn',
  teaches:
    'L’entorn es dibuixa un cop, des del centre de l’objecte, en un mapa cúbic, esfèric o de latitud i longitud. La sonda uneix una direcció reflectida amb el seu tèxel. Els exemples mostren què distorsiona cada mapa, què canvia en espai d’ull, i quant s’allunya el resultat d’un reflex real quan hi ha coses a prop.',
  hint: 'Arrossega la sonda o gira la vista.',
  caption,
  params: {
    mapType: {
      label: 'Mapa',
      help: 'Com es disposen les direccions a la textura.',
      options: { cube: 'Cub', sphere: 'Esfera', 'lat-long': 'Lat-long' },
    },
    space: {
      label: 'R en',
      help: 'L’espai en què es consulta R. En espai d’ull el mapa gira amb l’ull.',
      options: { world: 'Espai de món', eye: 'Espai d’ull' },
    },
    ...viewParamTextCa,
    compare: {
      label: 'Reflex real',
      help: 'Mostra al costat el que troben els raigs que surten de la mateixa superfície. L’objecte no es reflecteix a si mateix.',
    },
    nearObject: { label: 'Bola propera', help: 'Posa una bola al costat de l’objecte.' },
    nearPosition: { label: 'Posició de la bola', help: 'En espai de món.' },
    mapSize: {
      label: 'Mida del mapa',
      help: 'Tèxels per costat d’una cara del cub. El mapa esfèric en té el doble per costat, i el lat-long el quàdruple pel doble.',
    },
    probe: {
      label: 'Sonda',
      help: 'El punt sondejat de la imatge, a la dreta i per sobre del centre de l’objecte, en unitats de món.',
    },
    direction: {
      label: 'Fixar R',
      help: 'Una direcció en espai de món, de qualsevol longitud, que es consulta en lloc de la de la sonda.',
    },
    ...modelTextCa,
    texture: {
      label: 'Panorama',
      help: 'Una imatge PNG, JPEG o WebP de latitud i longitud, per URL o com a File. Se suposa infinitament lluny.',
      options: { none: 'Habitació' },
    },
  },
  rules: { direction: 'no pot ser nul·la' },
  presets: {
    basics: { label: 'Cúbic', caption },
    'sphere-map': {
      label: 'Esfèric',
      caption:
        'Un mapa esfèric és la foto d’una bola de mirall. El centre desa R = (0; 0; 1), i tota la vora (0; 0; −1).',
    },
    'lat-long': {
      label: 'Lat-long',
      caption:
        'La longitud va en horitzontal i la latitud en vertical, així que cada pol s’estira al llarg de tota una vora.',
    },
    'eye-space': {
      label: 'Espai d’ull',
      caption: 'En espai d’ull el reflex gira amb l’ull: vagis on vagis, la bola mostra la porta.',
    },
    'rim-distortion': {
      label: 'Vora',
      caption:
        'Des de darrere, el centre de la bola llegeix la vora del mapa esfèric, on uns pocs tèxels cobreixen tota una paret.',
    },
    'near-object': {
      label: 'Objecte proper',
      caption:
        'El mapa només coneix direccions des del centre, així que el que és a prop surt amb mida i lloc erronis.',
    },
  },
  values: {
    normal: 'La normal unitària a la sonda, en espai de món; null fora de l’objecte o amb una direcció fixada.',
    reflected: 'El vector unitari R en espai de món; null fora de l’objecte.',
    lookup: 'R a l’espai triat, tal com es consulta.',
    face: 'La cara del cub llegida, com ara POSITIVE_X; null amb els altres mapes.',
    coordinates: '(s, t) al mapa, o a la cara del cub segons la regla d’OpenGL, amb t cap avall a les cares laterals.',
    texel: 'La columna i la fila que contenen (s, t).',
    error: 'L’angle en graus entre la direcció consultada i la del punt realment reflectit, des del centre.',
    incident: 'La direcció unitària de l’ull a la sonda, a l’espai del món.',
  },
  choices: {
    face: {
      POSITIVE_X: '+X',
      NEGATIVE_X: '−X',
      POSITIVE_Y: '+Y',
      NEGATIVE_Y: '−Y',
      POSITIVE_Z: '+Z',
      NEGATIVE_Z: '−Z',
    },
  },
  steps: {
    capture: { label: 'Capturar', caption: 'Cada tèxel desa el que hi ha en la seva direcció des del centre.' },
    reflect: { label: 'Reflectir', caption },
  },
  valueLabels: {
    face: 'Cara',
    coordinates: '(s, t)',
    direction: 'R',
    incident: 'Raig de vista I',
    normal: 'Normal N',
    lookup: 'R consultat',
  },
  exercises: {
    'cube-face': {
      question:
        'Quina cara d’un mapa cúbic talla R, i a quin (s, t)? Totes dues van de 0 a 1 a la cara. t creix amb −y; s creix amb −z a +X, +z a −X, +x a +Z i −x a −Z.',
      method:
        'La component més gran tria la cara. Divideix les altres dues pel seu valor absolut, i porta-les de −1…1 a 0…1.',
    },
    'sphere-map': {
      question:
        'Un mapa esfèric mostra una bola de mirall vista des de +z. Desa una direcció R a la x i la y de la normal unitària a mig camí entre R i (0, 0, 1), portades de −1…1 a 0…1. Troba (s, t).',
      method: 'Normalitza R. Amb m = 2 √(x² + y² + (z + 1)²), s = x/m + ½ i t = y/m + ½.',
    },
  },
  mistakes: {
    noBias: 'Aquests van de −1 a 1. Porta’ls a 0…1.',
    otherWayUp: 's està bé, però t va a l’inrevés.',
    notNormalised: 'Normalitza R abans de sumar (0, 0, 1).',
  },
  tour: {
    mirror: {
      title: 'Un mirall sense raigs?',
      text: 'La bola mostra tota l’habitació, fins i tot la porta vermella que tens al darrere. Però la GPU n’ombreja cada píxel per separat, sense traçar raigs. Com?',
    },
    capture: {
      title: 'Primer, fotografia la sala',
      text: 'Des del centre de la bola es fan sis fotos, una en cada sentit de cada eix. Plegades, desen un color per a cada direcció: és un **mapa cúbic**.',
    },
    'look-up': {
      title: 'Consulta el reflex',
      text: 'A P, la visual rebota respecte de la normal N i surt segons R. P pren el color que el mapa desa per a aquesta direcció, al punt R.',
      task: 'Arrossega P fins que llegeixi el terra de rajoles.',
    },
    'sphere-map': {
      title: 'N’hi ha prou amb una foto',
      text: 'Una sola foto d’una bola de mirall també desa totes les direccions: és un **mapa esfèric**. La porta n’ocupa el centre, i la paret de les finestres s’estreny a la vora.',
      task: 'Porta P a la vora de la bola i segueix R.',
    },
    rim: {
      title: 'Ara, des del darrere',
      text: 'Des d’aquí la bola hauria de mostrar les finestres. El mapa esfèric només té per a elles la vora prima, així que s’escampen al voltant d’un pessic.',
      task: 'Tria un mapa que conservi les finestres.',
    },
    near: {
      title: 'Només per al que és lluny',
      text: 'Tot mapa es pren des del centre, no des de la superfície. Les parets llunyanes surten gairebé bé, però la bola rosa propera té malament la mida i el lloc. Això demana traçar raigs.',
    },
  },
  labels: {
    ...probeLabelsCa,
    scene: 'Un objecte especular al seu entorn, amb la normal i la direcció reflectida a la sonda P.',
    traced: 'El mateix objecte amb reflexos reals.',
    mappedTitle: 'Amb el mapa',
    tracedTitle: 'Traçat',
    map: 'El mapa estès, amb el tèxel que llegeix R.',
    mapTitle: 'El mapa',
    ball: 'Bola',
    inWorld: 'R al món',
    inEye: 'R en espai d’ull',
    onFace: '(s, t) a la cara {face}',
    error: 'El reflex real és a **{error}°** del tèxel llegit.',
    missed: 'La sonda és fora de l’objecte: no es reflecteix res.',
    off: 'El reflex real és a **{error}°**',
  },
}
