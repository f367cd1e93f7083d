import { lensRuleTextCa, lensTextCa, modelTextCa } from '#i18n'
import type { text as english } from './text'

const caption = 'Tres maneres de resoldre un clic: retallar a un volum diminut, llegir un color d’ID o llançar un raig.'

export const text: typeof english = {
  title: 'Selecció d’objectes',
  teaches:
    'Un clic es resol de tres maneres: amb el mode de selecció, la pila de noms i els registres; llegint un buffer de colors d’ID; i desprojectant el clic en un raig. Els exemples mostren quan discrepen. WebGL2 no té mode de selecció, així que la figura retalla ella mateixa els triangles.',
  hint: 'Clica un objecte.',
  caption,
  params: {
    click: {
      label: 'Clic',
      help: 'En píxels des de dalt a l’esquerra, com el dona el ratolí. Fora de la finestra, el píxel més proper.',
    },
    pickSize: { label: 'Regió', help: 'El costat del quadrat que examina el mode de selecció, en píxels.' },
    rayTest: {
      label: 'Test del raig',
      help: 'Les caixes englobants són més ràpides, i més grans que els objectes.',
      options: { triangles: 'Triangles', boxes: 'Caixes' },
    },
    flipY: { label: 'Invertir y', help: 'Converteix la fila del ratolí en la de GL: alçada − 1 − y.' },
    windowSize: { label: 'Mida de la finestra', help: 'Amplada i alçada en píxels.' },
    eyePosition: { label: 'Ull', help: 'La posició de la càmera. El vector up és +y.' },
    target: { label: 'Objectiu', help: 'El punt on mira la càmera.' },
    fovy: lensTextCa.fovy,
    near: lensTextCa.near,
    far: lensTextCa.far,
    ...modelTextCa,
    stepByStep: {
      label: 'Crida a crida',
      help: 'Mostra només el mode selecció, com un programa que es recorre pas a pas.',
    },
    event: { label: 'Crida', help: 'L’última de les seves 17 crides que s’ha fet, comptada des de 0.' },
  },
  rules: { depth: lensRuleTextCa.depth, view: 'han de diferir en x o en z, o la vista seria paral·lela a up' },
  presets: {
    basics: { label: 'Bàsic', caption },
    selection: {
      label: 'Selecció',
      caption:
        'Cada objecte del volum de selecció deixa un registre, estigui ocult o no. Decideix la profunditat més petita.',
    },
    'color-id': {
      label: 'Colors d’ID',
      caption: 'Cada objecte es dibuixa fora de pantalla en un color pla, i es llegeix un píxel.',
    },
    'wide-region': {
      label: 'Regió àmplia',
      caption: 'Una regió àmplia perdona el mal pols, però el que hi ha més a prop pot no ser sota el cursor.',
    },
    'bounding-boxes': {
      label: 'Caixes',
      caption: 'El clic passa pel forat de l’anella, però el raig toca igualment la caixa englobant.',
    },
    'y-not-flipped': {
      label: 'Sense invertir',
      caption: 'El ratolí compta les files cap avall i GL cap amunt. Sense invertir, tots tres miren on no toca.',
    },
    'call-by-call': {
      label: 'Crides',
      caption: 'Dibuixar només activa l’indicador d’impacte. El registre s’escriu quan canvia la pila de noms.',
    },
  },
  values: {
    bySelection: 'L’objecte amb el zMin més petit al registre: “model”, “ring”, “ball”, “box”, “table” o null.',
    byColor: 'L’objecte que té el color d’ID del píxel, o null.',
    byRay: 'El primer objecte del raig, o null.',
    hitRecords:
      'En ordre de dibuix: l’objecte, la pila de noms, i la profunditat de finestra mínima i màxima, de 0 a 1.',
    idColor: 'El píxel del buffer d’ID, de 0 a 255; negre on no hi ha res.',
    pixel: 'El clic en píxels de GL, des de baix a l’esquerra.',
    ndc: 'x i y del centre d’aquest píxel en NDC.',
    nearPointEye: 'El mateix punt al pla proper, en espai d’ull.',
    rayOrigin: 'Aquest punt al món.',
    rayDirection: 'Al món, de longitud 1.',
    distance: 'De l’origen del raig al primer impacte, o null.',
    nameStack: 'La pila de noms després de la crida actual, des del fons; buida en acabar.',
    selectBuffer:
      'Els enters escrits fins aleshores. Cada registre té el nombre de noms, les dues profunditats per 2³² − 1, i els noms.',
  },
  valueLabels: {
    pixel: 'Píxel de GL',
    ndc: 'En NDC',
    nearPointEye: 'Al pla proper',
    rayDirection: 'Direcció del raig',
    fovy: 'Camp de visió vertical',
  },
  exercises: {
    unproject: {
      question:
        'El ratolí dona aquest píxel, comptat des de 0 a dalt a l’esquerra. Troba el píxel de GL, el seu centre en NDC, i aquest punt del pla proper en espai d’ull.',
      method:
        'La fila és alçada − 1 − y. En NDC cada coordenada és 2(píxel + ½)/mida − 1. El pla proper és a z = −near, amb semialçada near · tan(fovy/2), i semiamplada aquesta per l’aspecte.',
    },
    'pick-ray': {
      question:
        'La càmera mira cap a −z amb y amunt, i el camp de visió és vertical. El ratolí dona aquest píxel, comptat des de 0 a dalt a l’esquerra. Troba’n el centre en NDC i la direcció unitària del raig.',
      method:
        'Inverteix la fila i pren 2(píxel + ½)/mida − 1. Amb h = tan(fovy/2), normalitza (x · h · aspecte, y · h, −1).',
    },
  },
  mistakes: {
    notFlipped: 'El ratolí compta les files des de dalt, i GL des de baix.',
    rowTooHigh: 'Les files compten des de 0, així que la de dalt és alçada − 1.',
    corner: 'Aquesta és la cantonada del píxel. El centre és mig píxel més enllà.',
  },
  steps: {
    selection: {
      label: 'Mode de selecció',
      caption:
        'La matriu de selecció estreny el volum de visió. El que sobreviu al retallat deixa un registre de la pila de noms.',
    },
    'color-id': {
      label: 'Colors d’ID',
      caption: 'Cada objecte es dibuixa fora de pantalla en un color pla, i es llegeix un píxel.',
    },
    ray: {
      label: 'Raig',
      caption: 'El clic es desprojecta als plans proper i llunyà, i es prova la recta que els uneix.',
    },
  },
  tour: {
    question: {
      title: 'Què has clicat?',
      text: 'Tu veus què hi ha sota el clic. Però el ratolí només dona un píxel, i la finestra només desa colors. Com troba l’objecte el programa?',
    },
    ray: {
      title: 'Llança un raig',
      text: 'En desfer la projecció, el píxel esdevé el **raig** blau que surt de l’ull. Toca el model i després la caixa. Guanya el primer impacte.',
      task: 'Clica a través del forat de l’anella.',
    },
    boxes: {
      title: 'Una drecera que no veu forats',
      text: 'Provar cada triangle és lent; la **caixa englobant** rosa, no. Però no té forat: aquest clic tria l’anella per error.',
      task: 'Prova amb els triangles.',
    },
    'color-id': {
      title: 'Que respongui la GPU',
      text: 'O redibuixa l’escena fora de pantalla, cada objecte d’un color pla: un **buffer d’ID**. Llegeix un píxel, i el color diu l’objecte.',
      task: 'Busca el color que vol dir «res».',
    },
    flip: {
      title: 'L’error clàssic',
      text: 'El ratolí compta les files des de dalt, i GL des de baix. Si ho oblides, un clic a la caixa tria la taula.',
      task: 'Inverteix y per triar la caixa.',
    },
    selection: {
      title: 'O estreny la vista',
      text: 'L’antic **mode de selecció** retalla l’escena al volum blau. Cada objecte hi deixa un registre, i guanya el més proper.',
      task: 'Amplia la regió fins a atrapar-ne un tercer.',
    },
  },
  labels: {
    window: 'Un model, una anella, una bola i una caixa sobre una taula, amb el clic marcat.',
    outside: 'La mateixa escena de costat, amb la càmera i el volum de selecció o el raig.',
    idBuffer: 'El buffer d’ID: cada objecte en un color pla, sobre negre.',
    windowTitle: 'Finestra',
    volumeTitle: 'Volum de selecció',
    idTitle: 'Buffer d’ID',
    rayTitle: 'Raig pel clic',
    click: 'Clic',
    looksHere: 'GL mira aquí',
    eye: 'ull',
    model: 'model',
    ring: 'anella',
    ball: 'bola',
    box: 'caixa',
    table: 'taula',
    selection: 'Mode de selecció (calculat)',
    records: 'Registres',
    names: 'Noms',
    zMin: 'z mín.',
    zMax: 'z màx.',
    colorId: 'Colors d’ID',
    mouse: 'Ratolí',
    pixel: 'Píxel de GL',
    readBack: 'Llegit de la GPU.',
    ray: 'Desprojecció i raig',
    nearPoint: 'En ull',
    origin: 'Origen',
    direction: 'Direcció',
    leastDepth: 'Més proper: **{name}**',
    colorOf: 'Color de: **{name}**',
    firstHit: 'Primer impacte: **{name}**',
    nothing: 'No hi ha **res**.',
    calls: 'Les crides del mode selecció',
    nameStack: 'Pila de noms',
    emptyStack: 'buida',
    flagUp: 'Impacte: **sí**',
    flagDown: 'Impacte: no',
    bufferCall: 'GL rep un **buffer** per als registres',
    selectCall: 'A partir d’ara **no es dibuixa res**',
    pickMatrixCall: 'La vista es redueix a la **regió de selecció**',
    initNamesCall: 'La pila de noms es **buida**',
    pushCall: 'S’**empila** un nom',
    loadCall: 'Se **substitueix** el nom de dalt',
    popCall: 'Es **desempila** un nom',
    renderCall: 'Es torna a dibuixar. Registres retornats: **{count}**',
    drawHits: '{name}: dins del volum, així que **hi ha impacte**',
    drawMisses: '{name}: es retalla tot, així que **no hi ha impacte**',
    writesRecord: 'Hi havia impacte: s’**escriu un registre** amb els noms **{names}**',
  },
}
