import { modelTextCa, specularModelTextCa } from '#i18n'
import type { text as english } from './text'

const position = 'En espai de món.'
const intensity = 'La seva intensitat RGB I, que pot superar 1.'
const ownAmbient = 'Se suma a la llum ambient. Com a OpenGL, l’atenuació i el con d’un focus l’afebleixen.'
const ownColor = 'Substitueix el color de la llum només en aquest terme.'

export const text: typeof english = {
  title: 'Il·luminació de Phong',
  teaches:
    'El color d’un punt és un terme ambient, més un terme difús i un d’especular per a cada llum. La figura dibuixa N, L, V, R i H en un punt que pots arrossegar, i mostra cada terme per separat i sumat. L’escena s’ombreja per a l’ull que arrossegues, de manera que V es veu des de fora; les imatges petites són el que veu aquest ull.',
  hint: 'Arrossega P, la llum o l’ull.',
  caption: 'L’escena s’ombreja per a l’ull que arrossegues: només el terme especular en depèn.',
  params: {
    specularModel: specularModelTextCa,
    shininess: { label: 'Exponent', help: 'L’exponent especular: com més gran, més petita la lluentor.' },
    term: {
      label: 'Terme mostrat',
      help: 'Un terme de la suma, o tots tres.',
      options: { all: 'Tots', ambient: 'Ambient', diffuse: 'Difús', specular: 'Especular' },
    },
    ka: { label: 'Ambient ka', help: 'La reflectància ambient del material, en RGB.' },
    kd: { label: 'Difusa kd', help: 'La reflectància difusa del material, en RGB.' },
    ks: { label: 'Especular ks', help: 'La reflectància especular del material, en RGB.' },
    ambientLight: { label: 'Llum ambient', help: intensity },
    lightPosition: { label: 'Posició de la llum', help: position },
    lightColor: { label: 'Color de la llum', help: intensity },
    lightAmbient: { label: 'Llum: ambient', help: ownAmbient },
    lightDiffuse: { label: 'Llum: difusa', help: ownColor },
    lightSpecular: { label: 'Llum: especular', help: ownColor },
    lightType: {
      label: 'Llum',
      help: 'Per a totes les llums. La posició d’una llum direccional és la direcció cap a ella, i no s’atenua.',
      options: { point: 'Puntual', directional: 'Direccional', spot: 'Focus' },
    },
    spotDirection: {
      label: 'Direcció del focus',
      help: 'L’eix del con de la primera llum. Si no, un focus apunta a l’origen.',
    },
    spotCutoff: { label: 'Angle de tall', help: 'L’angle entre l’eix del con i la seva vora.' },
    spotExponent: {
      label: 'Exponent del focus',
      help: 'Dins del con, f es multiplica pel cosinus respecte a l’eix elevat a aquesta potència.',
    },
    lightCount: { label: 'Llums', help: 'Quantes llums hi ha enceses.' },
    light2Position: { label: 'Posició de la llum 2', help: position },
    light2Color: { label: 'Color de la llum 2', help: intensity },
    light2Ambient: { label: 'Llum 2: ambient', help: ownAmbient },
    light2Diffuse: { label: 'Llum 2: difusa', help: ownColor },
    light2Specular: { label: 'Llum 2: especular', help: ownColor },
    light3Position: { label: 'Posició de la llum 3', help: position },
    light3Color: { label: 'Color de la llum 3', help: intensity },
    light3Ambient: { label: 'Llum 3: ambient', help: ownAmbient },
    light3Diffuse: { label: 'Llum 3: difusa', help: ownColor },
    light3Specular: { label: 'Llum 3: especular', help: ownColor },
    attenuation: {
      label: 'Atenuació',
      help: 'El factor f a una distància d d’una llum. No es limita a 1.',
      options: { none: 'Cap', 'inverse-square': '1/d²', linear: '1/(d + d₀)', quadratic: '1/(ad² + bd + c)' },
    },
    distanceOffset: { label: 'd₀', help: 'La constant de 1/(d + d₀).' },
    attenuationFactors: { label: 'a, b, c', help: 'Els factors quadràtic, lineal i constant.' },
    eyePosition: { label: 'Posició de l’ull', help: 'L’ull per al qual s’ombreja l’escena.' },
    probe: { label: 'Punt P', help: 'Es mou al punt més proper del model, que cap en [−1; 1]³.' },
    blocker: { label: 'Obstacle', help: 'Posa una placa entre P i la primera llum.' },
    srgb: {
      label: 'Codificar en sRGB',
      help: 'Tracta la suma com a llum lineal. L’OpenGL clàssic l’escriu tal qual a la pantalla.',
    },
    ...modelTextCa,
    point: { label: 'P exacte', help: 'P tal com s’escriu. Una rajola plana que hi passa substitueix el model.' },
    normal: {
      label: 'Normal N',
      help: 'La normal a P, de qualsevol longitud. Per defecte és la del model més a prop de P.',
    },
  },
  presets: {
    'red-plastic': {
      label: 'Plàstic',
      caption: 'El color de P és ambient + difusa + especular. La lluentor és màxima on R apunta a l’ull.',
    },
    blinn: {
      label: 'Blinn',
      caption:
        'L’angle entre N i H és més o menys la meitat que entre R i V, així que el mateix exponent dona una lluentor més ampla.',
    },
    'green-light': {
      label: 'Llum verda',
      caption: 'Metall groc, llum verda: es multiplica canal a canal, i només el terme ambient conserva vermell.',
    },
    'colored-lights': {
      label: 'Tres llums',
      caption: 'Cada llum suma els seus termes difús i especular; l’ambient se suma un sol cop.',
    },
    attenuation: {
      label: 'Atenuació',
      caption: 'Amb 1/d², una llum propera crema el que té més a prop i amb prou feines arriba a terra.',
    },
    'no-shadows': {
      label: 'Sense ombres',
      caption: 'Un model local només coneix el punt i la llum: ni la placa ni l’objecte projecten ombra.',
    },
    directional: {
      label: 'Direccional',
      caption:
        'Una llum direccional és infinitament lluny: L és igual a tots els punts i el terra s’il·lumina per igual.',
    },
    spot: {
      label: 'Focus',
      caption: 'Un focus és una llum puntual limitada a un con. A fora només queda el terme ambient.',
    },
    'light-colors': {
      label: 'Un color per terme',
      caption:
        'L’objecte és blanc. Una sola llum li dona un terme ambient blau, un de difús taronja i un d’especular verd.',
    },
  },
  values: {
    spotFactor: 'Per quant multiplica f el con de la primera llum; 1 si no és un focus.',
    normal: 'N, la normal unitària a P.',
    toLight: 'L, el vector unitari cap a la primera llum.',
    toEye: 'V, el vector unitari cap a l’ull.',
    reflected: 'R = 2 (N · L) N − L.',
    halfway: 'H = (L + V) / ‖L + V‖.',
    nDotL: 'N · L per a la primera llum, sense limitar.',
    specularCosine: 'R · V o N · H per a la primera llum, sense limitar.',
    distance: 'De P a la primera llum; null si és direccional.',
    attenuationFactor: 'f per a la primera llum.',
    ambient: 'El terme ambient, en RGB.',
    diffuse: 'El terme difús de totes les llums, en RGB.',
    specular: 'El terme especular de totes les llums, en RGB.',
    color: 'La suma dels tres termes, sense limitar.',
    point: 'P, tal com es fa servir.',
  },
  valueLabels: { reflected: 'Vector R', diffuse: 'Terme difús', specular: 'Terme especular', normal: 'Normal N' },
  exercises: {
    'light-a-point': {
      question:
        'Una llum blanca d’intensitat 1, sense atenuació, il·lumina el punt P. Troba R i els termes difús i especular del model de Phong, en RGB.',
      method:
        'Normalitza L i V. Aleshores R = 2 (N · L) N − L, el terme difús és kd (N · L) i l’especular, ks (R · V)ⁿ.',
    },
    'posed-point': {
      question:
        'Una llum blanca d’intensitat 1, sense atenuació, il·lumina el punt P. Troba els termes difús i especular del model de Phong en RGB.',
      method: 'Normalitza L i V, i pren R = 2 (N · L) N − L. Els termes són kd (N · L) i ks max(R · V, 0)ⁿ.',
    },
  },
  tour: {
    ambient: {
      title: 'Per què es veu pla?',
      text: 'Tots els punts tenen el mateix vermell fosc: el terme **ambient**, que substitueix la llum rebotada per la sala. Per donar volum, cada punt necessita el seu color.',
    },
    diffuse: {
      title: 'De cara a la llum',
      text: 'La normal N és perpendicular a la superfície, i L apunta a la llum. Com més s’acosten, més clar és el punt: el terme **difús** segueix N · L.',
      task: 'Porta P al punt més clar.',
    },
    specular: {
      title: 'Un reflex del llum',
      text: 'Una superfície polida retorna la llum a prop de la direcció reflectida R. On R s’acosta a V, la direcció cap a l’ull, hi ha una lluentor: el terme **especular**.',
      task: 'Arrossega P fins que R apunti a l’ull.',
    },
    sum: {
      title: 'Suma’ls tots tres',
      text: 'Ambient + difús + especular és el **model de Phong**, i sembla plàstic vermell. R · V s’eleva a un exponent, que fixa la mida de la lluentor.',
      task: 'Poleix-lo: fes petita la lluentor.',
    },
    blinn: {
      title: 'La drecera de Blinn',
      text: 'H és a mig camí entre L i V, i coincideix amb N just on R coincideix amb V. Així que N · H també dona una lluentor, però més ampla.',
      task: 'Canvia a Phong i compara.',
    },
    'no-shadows': {
      title: 'El que el model no veu',
      text: 'Una placa tapa la llum, però P continua il·luminat i a terra no hi ha ombra. És un model **local**: mai no pregunta què més hi ha a l’escena.',
      pointer: 'sense ombra',
    },
  },
  rules: {
    normal: 'una normal no pot ser zero',
    spotDirection: 'una direcció no pot ser zero',
  },
  mistakes: {
    longL: 'L no està normalitzat, així que N · L surt multiplicat per la distància a la llum.',
    otherModel: 'Aquest és l’altre model: Phong fa servir R · V, i Blinn N · H.',
  },
  labels: {
    spotFactor: 'El con multiplica f per',
    scene: 'Un objecte il·luminat, amb els vectors N, L, V, R i H al punt P.',
    eyeView: 'El que veu l’ull: {term}.',
    ambient: 'Amb.',
    diffuse: 'Difús',
    specular: 'Espec.',
    all: 'Suma',
    light: 'Llum',
    eye: 'Ull',
    probe: 'Punt P',
    atProbe: 'Al punt P',
    firstLight: 'A P, per a la llum 1',
    sum: 'Color de P',
    facesAway: 'N · L ≤ 0: P dona l’esquena a la llum, així que tampoc no té lluentor.',
    encoded: 'RGB lineal, mostrat limitat a 1 i en sRGB.',
    unencoded: 'Es mostra limitat a 1, sense codificar en sRGB.',
    red: 'Vermell',
    green: 'Verd',
    blue: 'Blau',
  },
}
