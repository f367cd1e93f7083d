import type { text as english } from './text'

const caption =
  'Un píxel rep un fragment si té el centre dins les tres arestes, i les seves funcions ponderen els colors.'
const edgeCaption = 'La funció d’aresta canvia de signe a l’aresta. Els centres del costat equivocat queden fora.'

export const text: typeof english = {
  title: 'Rasterització',
  teaches:
    'Un triangle s’arrossega sobre píxels grans. Tres funcions d’aresta decideixen quins centres cobreix i en donen les coordenades baricèntriques; una regla de desempat assigna cada centre d’una aresta compartida a un sol triangle. La interpolació per línies d’escombratge arriba als mateixos fragments d’una altra manera. La sonda mostra els càlculs d’un píxel i el seu fragment.',
  hint: 'Arrossega un vèrtex o P.',
  caption,
  params: {
    method: {
      label: 'Mètode',
      help: 'Tots dos donen els mateixos fragments.',
      options: { 'edge-functions': 'Per arestes', scanline: 'Escombratge' },
    },
    tieRule: {
      label: 'Empats',
      help: 'Quines arestes cobreixen un centre que hi cau just a sobre. OpenGL només exigeix que una aresta compartida tingui un únic propietari.',
      options: { 'top-left': 'Sup.-esq.', all: 'Totes', none: 'Cap' },
    },
    gridSize: { label: 'Graella', help: 'Columnes i files de píxels.' },
    pixel: {
      label: 'Píxel',
      help: 'El píxel de la sonda, des de baix a l’esquerra. El seu centre és mig píxel més enllà.',
    },
    triangle: {
      label: 'Triangle',
      help: 'Tres punts en coordenades de finestra, amb y cap amunt.',
      options: { 0: 'A', 1: 'B', 2: 'C' },
    },
    neighbor: { label: 'Veí D', help: 'El tercer vèrtex d’un segon triangle, que comparteix l’aresta BC.' },
    colors: {
      label: 'Colors',
      help: 'RGB a cada vèrtex. S’interpolen i es mostren tal qual, com a sRGB.',
      options: { 0: 'A', 1: 'B', 2: 'C' },
    },
    depths: { label: 'Profunditats', help: 'Les profunditats de finestra d’A, B i C.' },
    point: {
      label: 'Punt',
      help: 'Un punt qualsevol, que es comprova i s’interpola en lloc del centre del píxel sondejat.',
    },
  },
  presets: {
    basics: { label: 'Bàsic', caption },
    'edge-function': {
      label: 'Arestes',
      caption: 'Una funció d’aresta és lineal en x i y: zero a l’aresta, i d’un signe a cada costat.',
    },
    'shared-edge': {
      label: 'Compartida',
      caption: 'BC passa per centres de píxel. Només és aresta esquerra d’un triangle, i aquest els dibuixa.',
    },
    'drawn-twice': {
      label: 'Doble',
      caption:
        'Si tota aresta guanya els empats, tots dos triangles dibuixen la costura, que es nota quan hi ha barreja.',
    },
    gap: {
      label: 'Forat',
      caption: 'Si cap aresta no guanya els empats, cap triangle no dibuixa la costura, i es veu el fons.',
    },
    scanline: {
      label: 'Escombratge',
      caption: 'Interpola per dues arestes fins als extrems del tram, i després al llarg del tram.',
    },
    sliver: { label: 'Estella', caption: 'Un triangle més prim que un píxel s’esmuny entre els centres i es trenca.' },
  },
  values: {
    area: 'L’àrea amb signe S del triangle, en píxels: positiva si ABC és antihorari.',
    edgeValues: 'Les funcions d’aresta de BC, CA i AB al centre de la sonda.',
    barycentric: 'Els pesos d’A, B i C en aquest punt; null si el triangle no té àrea.',
    covered: 'Si ABC genera un fragment per al píxel de la sonda.',
    color: 'El color d’aquest fragment, o null.',
    depth: 'La profunditat d’aquest fragment, o null.',
    frontFacing: 'Si ABC és antihorari; null si no té àrea.',
    span: 'Les x on la línia d’escombratge de la sonda entra a ABC i en surt, o null.',
    fragmentCount: 'Quants píxels de la graella cobreix ABC.',
    drawnTwice: 'Quants píxels cobreixen tots dos triangles.',
    gaps: 'Quants centres de l’aresta compartida no cobreix cap triangle.',
    point: 'El punt que es comprova: el centre del píxel sondejat, tret que se’n doni un altre.',
  },
  valueLabels: { barycentric: 'Coordenades baricèntriques', depth: 'Profunditat' },
  exercises: {
    fragment: {
      question:
        'El píxel (x, y) té el centre a (x + ½, y + ½). Troba les coordenades baricèntriques d’aquest centre per a A, B i C, i la profunditat del seu fragment.',
      method:
        'El pes d’un vèrtex és la funció de l’aresta oposada dividida pel doble de l’àrea del triangle. La profunditat és la suma ponderada de les tres.',
    },
  },
  steps: {
    box: { label: 'Caixa', caption: 'Només cal provar els centres de la caixa englobant del triangle.' },
    ab: { label: 'Aresta AB', caption: edgeCaption },
    bc: { label: 'Aresta BC', caption: edgeCaption },
    ca: { label: 'Aresta CA', caption: edgeCaption },
    crossings: {
      label: 'Talls',
      caption: 'On la línia d’escombratge talla una aresta, s’hi interpolen x i el color.',
    },
    span: { label: 'Tram', caption: 'Els centres entre els dos talls reben fragments, interpolats al llarg del tram.' },
    fragments: {
      label: 'Fragments',
      caption: 'Cada píxel cobert rep un fragment amb la seva profunditat i el seu color.',
    },
  },
  tour: {
    question: {
      title: 'Quins píxels són del triangle?',
      text: 'Un triangle té arestes exactes, però la pantalla només té quadres. Per això cada píxel es jutja per un punt, el del seu centre. És a dins, aquest punt?',
    },
    edge: {
      title: 'Pregunta a una aresta',
      text: 'Un producte vectorial dona un nombre a cada centre: zero a l’aresta AB, positiu cap al triangle i negatiu a l’altra banda. És la **funció d’aresta**.',
      task: 'Arrossega A o B fins que P sigui positiu.',
    },
    'three-edges': {
      title: 'Pregunta a totes tres',
      text: 'Fes el mateix amb BC i CA. Un centre és a dins si els tres nombres són positius: són els píxels blaus. Cadascun dona un **fragment**.',
      task: 'Porta P on només BC sigui negativa.',
    },
    weights: {
      title: 'Els mateixos nombres fan el color',
      text: 'La part de cada aresta en la suma pondera el vèrtex oposat. Aquestes **coordenades baricèntriques** barregen el vermell d’A, el verd de B i el blau de C.',
      task: 'Arrossega P fins que C pesi més de 0,6.',
    },
    ties: {
      title: 'I si dona zero?',
      text: 'L’aresta comuna BC passa just per centres. Si tots dos triangles guanyen els **empats**, els píxels amb un 2 es dibuixen dos cops.',
      task: 'Fes que no els guanyi cap.',
    },
    'top-left': {
      title: 'Un amo per a cada empat',
      text: 'Amb la **regla superior esquerra**, un triangle només guanya empats en arestes d’aquests dos costats. BC només és esquerra a BDC, així que la costura es dibuixa un sol cop.',
    },
  },
  labels: {
    picture: 'Un triangle sobre una graella de píxels grans, amb els que cobreix emplenats.',
    vertex: 'Vèrtex {name}',
    probe: 'Sonda P',
    atCentre: 'Al centre P = {centre}',
    edges: 'Les arestes a la sonda',
    edge: 'Aresta',
    passes: 'Passa',
    weight: 'Pes λ',
    noSpan: 'Aquesta línia d’escombratge no talla el triangle.',
    inside: 'P és **dins** les tres arestes.',
    outside: 'P és **fora** d’una aresta: no hi ha fragment.',
    tieWon: 'Un **empat**, en una aresta que el guanya: cobert.',
    tieLost: 'Un **empat**, en una aresta que el perd: no hi ha fragment.',
    noArea: 'El triangle **no té àrea**, ni per tant fragments o coordenades baricèntriques.',
    record: 'Fragment d’ABC',
    pixel: 'Píxel',
    depth: 'Profunditat',
    color: 'Color',
    facing: 'Cara',
    front: 'frontal',
    back: 'posterior',
    counts: 'Fragments: {fragmentCount}, per a una àrea de {area}.',
    pairCounts: 'Dibuixats dues vegades: {drawnTwice}. Forats: {gaps}.',
    covered: '**dins** d’ABC',
    uncovered: '**fora** d’ABC',
  },
}
