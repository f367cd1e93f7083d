import { lightLabelsCa, modelTextCa, textureTextCa } from '#i18n'
import type { text as english } from './text'

const caption = 'Una matriu aixafa l’objecte sobre el pla seguint els raigs de llum, i així dona la forma de l’ombra.'

export const text: typeof english = {
  title: 'Ombra plana',
  teaches:
    'Una ombra sobre un pla és una projecció, així que n’hi ha prou amb una matriu 4 × 4, amb llum puntual o direccional i qualsevol pla. Els exemples mostren què falla si l’objecte aixafat es pinta sense més, i com ho arreglen quatre passades amb el buffer de stencil.',
  hint: 'Arrossega la llum, P o n.',
  caption,
  params: {
    method: {
      label: 'Mètode',
      help: 'Pinta l’objecte aixafat sobre el receptor, o l’usa per triar els píxels que es redibuixen sense llum.',
      options: { paint: 'Pintar', stencil: 'Stencil' },
    },
    lightType: {
      label: 'Llum',
      help: 'L té w = 1 si la llum és puntual, i w = 0 si és direccional.',
      options: { point: 'Puntual', directional: 'Direccional' },
    },
    polygonOffset: {
      label: 'Polygon offset',
      help: 'Acosta a l’ull la profunditat de l’ombra, i la separa de la del receptor.',
    },
    opacity: { label: 'Opacitat', help: 'L’alfa amb què es barreja cada triangle aixafat.' },
    keepW: {
      label: 'Conservar el signe de w',
      help: 'Deixa que el retallat elimini el que té w < 0. Si no, el vertex shader divideix abans per w.',
    },
    lightPosition: {
      label: 'Posició de la llum',
      help: 'En espai de món. Si la llum és direccional, la direcció cap a ella.',
    },
    plane: {
      label: 'Pla a, b, c, d',
      help: 'El pla del receptor, ax + by + cz + d = 0. Tots quatre canvien de signe si la llum és al seu costat negatiu.',
    },
    receiverSize: { label: 'Mida del receptor', help: 'L’amplada i la fondària.' },
    probe: { label: 'Sonda', help: 'El punt del món del qual es calcula l’ombra.' },
    ...modelTextCa,
    texture: textureTextCa,
  },
  rules: { normal: 'la seva normal (a, b, c) no pot ser nul·la' },
  presets: {
    basics: { label: 'Bàsic', caption },
    'z-fighting': {
      label: 'Z-fighting',
      caption:
        'Ombra i receptor comparteixen pla, i l’arrodoniment decideix quin és més a prop. El polygon offset ho corregeix.',
    },
    'double-blending': {
      label: 'Doble barreja',
      caption: 'Una ombra translúcida es barreja un cop per triangle, així que és més fosca on se n’encavalquen més.',
    },
    spill: {
      label: 'Vessament',
      caption: 'La matriu només coneix un pla infinit, així que res no atura l’ombra a la vora del receptor.',
    },
    stencil: {
      label: 'Stencil',
      caption:
        'L’stencil tria els píxels a l’ombra del receptor, que es redibuixen sense llum: ni vessament ni z-fighting.',
    },
    'false-shadow': {
      label: 'Ombra falsa',
      caption: 'Un objecte darrere la llum rep w < 0. Dividir per w amaga aquest signe, i apareix una ombra invertida.',
    },
    'any-plane': {
      label: 'Un altre pla',
      caption: 'La mateixa fórmula serveix per a un pla inclinat, i per a una llum a l’infinit amb w = 0.',
    },
  },
  values: {
    shadowMatrix: '(π · L) I − L πᵀ, per al pla π i la llum homogènia L.',
    projected: 'La matriu per la sonda, abans de dividir per w.',
    shadowPoint: 'On talla el pla la recta de la llum per la sonda; null si no hi ha cap punt així.',
    outcome: 'Un de shadow, behind-light, beyond-plane, parallel i light-in-plane.',
    layers: 'Quants triangles aixafats cobreixen shadowPoint, fins a 64.',
  },
  choices: {
    outcome: {
      shadow: 'Ombra real',
      'behind-light': 'Darrere la llum',
      'beyond-plane': 'Darrere el pla',
      parallel: 'Raig paral·lel',
      'light-in-plane': 'Llum al pla',
    },
  },
  steps: {
    receiver: { label: 'Receptor', caption: 'El receptor es dibuixa amb tota la llum.' },
    shadow: {
      label: 'Objecte aixafat',
      caption: 'L’objecte passa per la matriu i es dibuixa d’un sol color fosc.',
    },
    mark: {
      label: 'Receptor',
      caption: 'El receptor il·luminat també escriu 1 al buffer de stencil, aquí en groc.',
    },
    unmark: {
      label: 'Esborrar',
      caption: 'L’objecte aixafat torna l’stencil a 0, sense escriure color ni profunditat.',
    },
    darken: {
      label: 'Enfosquir',
      caption: 'El receptor es redibuixa només amb llum ambient on l’stencil val 0.',
    },
    occluder: { label: 'Objecte', caption: 'L’objecte es dibuixa com sempre.' },
  },
  valueLabels: { shadowPoint: 'Ombra P′', lightPosition: 'Llum L' },
  exercises: {
    'shadow-point': {
      question: 'Una llum puntual a L il·lumina la sonda P. On cau l’ombra de P al pla ax + by + cz + d = 0?',
      method: 'Calcula (π · L) P − (π · P) L en coordenades homogènies i divideix per la seva w.',
    },
    'sun-shadow': {
      question:
        'La llum és direccional (w = 0), i L hi apunta. On cau l’ombra de la sonda P al pla ax + by + cz + d = 0?',
      method: 'L’ombra és P − k L, on k = (π · P) / (π · L), amb w = 1 a P i 0 a L.',
    },
  },
  mistakes: {
    notDivided: 'Encara cal dividir-ho per w.',
    otherLight: 'Això val per a l’altre tipus de llum. Un punt té w = 1, i una direcció w = 0.',
  },
  tour: {
    question: {
      title: 'On cau l’ombra de P?',
      text: 'Segueix el raig de llum per P fins que toca el terra, a P′. És una **projecció**, així que n’hi ha prou amb una matriu M de 4 × 4.',
      task: 'Arrossega P per l’objecte i observa P′.',
    },
    flatten: {
      title: 'Aixafa l’objecte sencer',
      text: 'Dibuixa l’objecte un altre cop, a través de M i d’un color fosc. Cada triangle cau pla a terra, i entre tots fan l’ombra.',
      task: 'Abaixa la llum perquè creixi.',
    },
    'z-fighting': {
      title: 'Dues coses en un pla',
      text: 'Ombra i terra són a la mateixa profunditat, i decideix l’arrodoniment: **z-fighting**. Un offset avança la de l’ombra.',
      task: 'Activa el polygon offset.',
    },
    'double-blending': {
      title: 'Més fosca on s’encavalca',
      text: 'Una ombra translúcida deixa veure les rajoles. Però cada triangle torna a enfosquir el terra, i es noten els encavalcaments: **doble barreja**. Aquesta llum hauria de fer un to uniforme.',
    },
    spill: {
      title: 'Una ombra sobre el no-res',
      text: 'M només coneix un pla infinit. On s’acaba el terra de debò, l’ombra continua i queda surant a l’aire.',
    },
    stencil: {
      title: 'Un remei per a tots tres',
      text: 'Marca el terra al **buffer de stencil**, en groc, i deixa que la còpia plana hi retalli la forma. Després redibuixa el terra sense llum, només al forat.',
      task: 'Avança fins a la imatge final.',
    },
    'false-shadow': {
      title: 'Una ombra que hi sobra',
      text: 'La llum és sota l’objecte, però M projecta cap enrere. Aquests punts tenen w < 0, i el retallat els pot treure.',
      task: 'Conserva el signe de w.',
    },
  },
  labels: {
    noShadow: 'La llum és al pla: no hi ha ombra',
    noShadowPoint: 'w = 0, així que P′ és a l’infinit',
    ...lightLabelsCa,
    scene: 'Un objecte sobre un receptor enrajolat, i la recta de la llum per la sonda P fins a la seva ombra P′.',
    normal: 'Normal n',
    matrix: 'Projecció sobre el pla π',
    plane: 'Pla π',
    homogeneousLight: 'Llum L',
    layers: 'Triangles sobre P′',
    shadow: 'P és entre la llum i el pla: P′ és la seva **ombra**.',
    'behind-light': 'w < 0: P és darrere la llum, i P′ és una **ombra falsa**.',
    'beyond-plane': 'P és a l’altre costat del pla: P′ és una **ombra falsa**.',
    parallel: 'w = 0: el raig per P és paral·lel al pla i **no el toca mai**.',
    'light-in-plane': 'π · L = 0: la llum és al pla, i **no hi ha ombra** per dibuixar.',
  },
}
