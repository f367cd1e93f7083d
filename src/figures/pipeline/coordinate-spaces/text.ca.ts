import { lensRuleTextCa, lensTextCa, modelTextCa } from '#i18n'
import type { text as english } from './text'

const caption = 'Tres matrius, una divisió i el viewport porten un vèrtex del seu model a un píxel.'

export const text: typeof english = {
  title: 'Espais de coordenades',
  teaches:
    'Un vèrtex i el seu model viatgen de l’espai d’objecte a la finestra, passant pels de món, ull, retallat i NDC, amb cada matriu i cada coordenada a la vista. La càmera es defineix amb lookAt o amb angles d’Euler al voltant d’un punt de referència. Amb w = 0 el vèrtex és un vector, que cap translació no mou.',
  hint: 'Arrossega el vèrtex o la càmera.',
  caption,
  params: {
    vertex: { label: 'Vèrtex', help: 'En espai d’objecte, on el model va de −1 a 1.' },
    w: {
      label: 'w',
      help: 'La quarta coordenada: 0 per a un vector; si no, el punt és (x, y, z) / w.',
      options: { 0: '0: vector', 1: '1: punt' },
    },
    scale: { label: 'Escalat', help: 'La matriu de model escala primer.' },
    rotation: { label: 'Rotació', help: 'La matriu de model gira després.' },
    rotationAxis: { label: 'Eix de rotació', help: 'Per l’origen, de qualsevol longitud.' },
    translation: { label: 'Translació', help: 'La matriu de model trasllada al final.' },
    camera: {
      label: 'Càmera',
      help: 'Com es construeix la matriu de vista.',
      options: { 'look-at': 'lookAt', euler: 'Euler' },
    },
    eyePosition: { label: 'Ull e', help: 'La posició de la càmera al món.' },
    target: { label: 'Punt de referència c', help: 'El punt del món on mira la càmera.' },
    up: { label: 'Vector up', help: 'Una direcció del món que apunta cap amunt a la imatge.' },
    distance: { label: 'Distància d', help: 'Del punt de referència a la càmera.' },
    yaw: { label: 'Guinyada ψ', help: 'Mou la càmera al voltant de la vertical, de +z cap a +x.' },
    pitch: { label: 'Capcineig θ', help: 'Eleva la càmera sobre el punt de referència.' },
    roll: { label: 'Balanceig φ', help: 'Gira la càmera al voltant del seu propi eix z.' },
    ...lensTextCa,
    viewport: { label: 'Viewport', help: 'x, y, amplada i alçada en píxels, com glViewport.' },
    depthRange: {
      label: 'Rang de profunditat',
      help: 'Les profunditats de finestra dels plans proper i llunyà, com glDepthRange.',
    },
    ...modelTextCa,
    boundingRadius: {
      label: 'Esfera contenidora',
      help: 'El radi d’una esfera centrada a l’objectiu, per a la qual es calcula el camp de visió; 0 si no n’hi ha.',
    },
  },
  rules: { ...lensRuleTextCa, axis: 'l’eix no pot ser zero', viewport: 'l’amplada i l’alçada han de ser almenys 1' },
  presets: {
    basics: { label: 'Bàsic', caption },
    'eye-space': {
      label: 'Ull',
      caption: 'La matriu de vista mou el món sencer fins que la càmera queda a l’origen, mirant cap a −z.',
    },
    'euler-angles': {
      label: 'Euler',
      caption: 'Tres angles i una distància situen la càmera al voltant d’un punt de referència, sense vector up.',
    },
    ndc: { label: 'NDC', caption: 'Dividir per w converteix el frustum en un cub i encongeix el que és lluny.' },
    viewport: {
      label: 'Viewport',
      caption: 'Un viewport amb una forma diferent de l’aspecte de la càmera deforma la imatge.',
    },
    vector: {
      label: 'Vector',
      caption: 'Amb w = 0 les translacions no tenen efecte, i una direcció cau al seu punt de fuga.',
    },
    'up-parallel': {
      label: 'Up erroni',
      caption: 'Mirar just cap avall amb up segons y deixa la càmera sense eix x.',
    },
    squash: {
      label: 'Compressió',
      caption:
        'Aquesta càmera mira cap a +z. La compressió Q fa del frustum una caixa, que l’ortogràfica O convertirà en el cub.',
    },
  },
  values: {
    modelMatrix: 'Translació · rotació · escalat.',
    viewMatrix: 'Del món a l’espai d’ull; null, com tot el que en depèn, si lookAt no té solució.',
    projectionMatrix: 'De l’espai d’ull al de retallat.',
    viewportMatrix: 'De NDC a coordenades de finestra.',
    world: '(x, y, z, w) en espai de món.',
    eyeCoords: '(x, y, z, w) en espai d’ull.',
    clip: '(x, y, z, w) en espai de retallat.',
    ndc: '(x, y, z) després de la divisió; null si w és 0 en espai de retallat.',
    window: 'x i y en píxels des de baix a l’esquerra, i la profunditat: gl_FragCoord.xyz.',
    inverseW: '1/w de l’espai de retallat: gl_FragCoord.w.',
    inside: 'Si el vèrtex és dins el volum de visió.',
    fittingFovy:
      'El fovy més petit, en graus, que mostra tota l’esfera contenidora amb aquesta relació d’aspecte; null sense esfera o des de dins.',
    squashMatrix: 'Q, que fa del frustum una caixa; la identitat en una projecció ortogràfica.',
    orthographicMatrix: 'O, que porta aquesta caixa al cub. La matriu de projecció és O · Q.',
    squashed: '(x, y, z) després de la compressió, dividit per w; null si w és 0.',
  },
  valueLabels: {
    eyeCoords: 'En espai d’ull',
    clip: 'En espai de retallat',
    window: 'A la finestra',
    fittingFovy: 'fovy ajustat',
  },
  exercises: {
    'to-the-window': {
      question:
        'El model només es trasllada. La càmera té up (0, 1, 0), fovy 90° i aspecte 1, i el rang de profunditat va de 0 a 1. Troba (x, y, z, w) del punt als espais d’ull i de retallat, i la seva x, y i profunditat de finestra.',
      method:
        'Suma la translació i resta l’ull. Els eixos x, y, z de la càmera són −z, y, x del món (−x, si mira cap a +z). Aplica P, divideix per w i porta −1…1 al viewport i a 0…1.',
    },
  },
  steps: {
    object: { label: 'Objecte', caption: 'El vèrtex tal com el desa el model, en els seus propis eixos.' },
    world: { label: 'Món', caption: 'La matriu de model escala, gira i trasllada el model a l’escena.' },
    eye: { label: 'Ull', caption: 'La matriu de vista posa la càmera a l’origen, mirant al llarg de l’eix z.' },
    clip: {
      label: 'Retallat',
      caption: 'Un punt és dins si x, y i z són entre −w i w. La imatge omet w.',
    },
    ndc: {
      label: 'NDC',
      caption: 'Dividir per w converteix el volum de visió en el cub de −1 a 1, amb z cap al fons.',
    },
    window: { label: 'Finestra', caption: 'El viewport escala x i y a píxels, i el rang de profunditat escala z.' },
    squash: {
      label: 'Compressió',
      caption: 'La primera meitat de la projecció fa del volum una caixa. Els plans proper i llunyà no es mouen.',
    },
  },
  tour: {
    question: {
      title: 'A quin píxel cau P?',
      text: 'La càmera mira el model i la finestra mostra el que veu. Com arriba la GPU del vèrtex P al seu píxel? Canvia cinc vegades de coordenades.',
    },
    world: {
      title: 'Col·loca el model',
      text: 'El model desa P en els seus eixos: l’**espai d’objecte**. La **matriu de model** M l’escala, el gira i el porta al món.',
      task: 'Gira’l. Quin P no es mou?',
    },
    eye: {
      title: 'Mesura des de la càmera',
      text: 'La **matriu de vista** V mou el món sencer fins a deixar la càmera a l’origen, mirant cap a −z. És l’**espai d’ull**.',
      task: 'Arrossega la càmera. Què es mou a Ull?',
    },
    clip: {
      title: 'Es veu P?',
      text: 'La **matriu de projecció** copia la profunditat de P al quart nombre, w. P només es veu si x, y i z són entre −w i w.',
      task: 'Arrossega P fins que es retalli.',
    },
    ndc: {
      title: 'Divideix per w',
      text: 'Dividir per w encongeix més el que és lluny: això és la perspectiva. La piràmide de la càmera esdevé un cub de −1 a 1, en **coordenades normalitzades de dispositiu** (NDC).',
    },
    viewport: {
      title: 'Estira’l sobre els píxels',
      text: 'Finalment, el cub s’estira sobre el **viewport**, aquí de 400 × 500. La càmera és més ampla, i el model surt estret.',
      task: 'Iguala l’aspecte al del viewport.',
    },
  },
  mistakes: {
    positiveZ: 'La càmera mira cap a −z, així que el que té al davant té z negativa.',
    ndcDepth: 'Aquesta profunditat encara és en NDC. Porta també −1…1 al rang de profunditat.',
  },
  labels: {
    worldPicture: 'El model amb el seu vèrtex, i la càmera amb el seu volum de visió, al món.',
    spacePicture: 'El model, el seu vèrtex i el volum de visió a l’espai d’aquest pas.',
    windowPicture: 'La imatge de la càmera al seu viewport, amb el vèrtex marcat.',
    object: 'Objecte',
    world: 'Món',
    eye: 'Ull',
    clip: 'Retallat',
    ndc: 'NDC',
    window: 'Finestra',
    vertex: 'Vèrtex',
    camera: 'Càmera',
    coordinates: 'El vèrtex a cada espai',
    M: 'Matriu de model',
    V: 'Matriu de vista',
    P: 'Matriu de projecció',
    W: 'Matriu de viewport',
    PVM: 'D’objecte a retallat',
    noCamera: 'No hi ha matriu de vista',
    inside: 'P és **dins** el volum de visió, i el seu fragment rep 1/w = **{inverseW}**.',
    outside: 'P és **fora** del volum de visió, i es retalla abans de la divisió.',
    behind: 'w és negativa: P és **darrere l’ull**, i es retalla abans de la divisió.',
    zeroW: 'Al pla de l’ull **w és 0**, així que no es pot dividir.',
    singular: 'Un escalat de 0 fa M **singular**: el model queda pla i M no té inversa.',
    vanishes: 'Cap translació no mou un **vector**. A la finestra és el seu **punt de fuga**.',
    staysVector: 'Una projecció ortogràfica manté **w = 0**: el vector no té lloc a la finestra.',
    eyeOnTarget: 'L’ull és **al seu punt de referència**, així que no té cap a on mirar.',
    upParallel: 'Up és zero o **paral·lel a la direcció de visió**: el producte vectorial no dona eix x.',
    noDivision: 'w = 0: no es pot dividir',
    clipped: 'es retalla',
    fittingFovy: 'El fovy que ajusta l’esfera',
    negativeW: 'És el mateix punt que amb tots els signes canviats, però GL **retalla** tot el que té w negativa.',
    squash: 'Comprimit',
    Q: 'Compressió',
    O: 'Transformació ortogràfica',
    turnedRound: 'Si la càmera mira cap a +z, la tercera fila canvia després de signe.',
  },
}
