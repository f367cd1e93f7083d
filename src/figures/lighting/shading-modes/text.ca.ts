import { modelTextCa, specularModelTextCa } from '#i18n'
import type { text as english } from './text'

const modes = { flat: 'Pla', gouraud: 'Gouraud', 'dot-products': 'Prod. escalars', phong: 'Phong' }
const caption = 'Una malla i una fórmula d’il·luminació: els modes només difereixen en què s’interpola a cada triangle.'

export const text: typeof english = {
  title: 'Modes d’ombreig',
  teaches:
    'L’ombreig pla il·lumina cada cara un cop. El de Gouraud il·lumina els vèrtexs i interpola la intensitat. Una via intermèdia interpola N · L i R · V, i el de Phong interpola la normal i il·lumina cada fragment. La gràfica segueix la intensitat a la fila de la sonda. Un píxel és la seva intensitat per un tint blau, sense codificar en sRGB.',
  hint: 'Arrossega P o la llum.',
  caption,
  params: {
    mode: { label: 'Ombreig', help: 'Un mode, o tots quatre alhora.', options: { all: 'Tots quatre', ...modes } },
    tessellation: { label: 'Tessel·lació', help: 'Cares al voltant de la forma.' },
    shininess: { label: 'Exponent', help: 'L’exponent de R · V o N · H.' },
    specularModel: specularModelTextCa,
    creaseAngle: {
      label: 'Angle de plec',
      help: 'Un vèrtex fa la mitjana de les normals de les cares que formen com a molt aquest angle. Amb 0, cada cara conserva la seva.',
    },
    shape: {
      label: 'Forma',
      help: 'Una forma generada, o el model.',
      options: { sphere: 'Esfera', cylinder: 'Cilindre', 't-junction': 'Unió en T', model: 'Model' },
    },
    ...modelTextCa,
    ka: { label: 'Ambient ka', help: 'El terme ambient.' },
    kd: { label: 'Difusa kd', help: 'El pes de N · L.' },
    ks: { label: 'Especular ks', help: 'El pes de la lluentor.' },
    lightPosition: {
      label: 'Posició de la llum',
      help: 'Una llum puntual blanca, des del centre de la malla, amb z cap a l’observador.',
    },
    azimuth: { label: 'Gir', help: 'Gira la malla al voltant del seu eix vertical.' },
    elevation: { label: 'Inclinació', help: 'N’inclina la part superior cap a l’observador.' },
    probe: { label: 'Sonda', help: 'A la dreta i per sobre del centre de la malla.' },
    showEdges: { label: 'Arestes', help: 'Perfila els primers 2000 triangles.' },
    showNormals: { label: 'Normals', help: 'Dibuixa les normals que usa cada mode.' },
  },
  rules: { light: 'la llum no ha de ser al centre de la malla' },
  presets: {
    basics: { label: 'Bàsic', caption },
    'lost-highlight': {
      label: 'Lluentor perduda',
      caption: 'La lluentor cau entre els vèrtexs, així que l’ombreig de Gouraud no la calcula mai.',
    },
    'mach-bands': {
      label: 'Mach',
      caption: 'La intensitat és contínua però el pendent no, i l’ull veu una línia clara o fosca a cada colze.',
    },
    't-junction': {
      label: 'Unió en T',
      caption:
        'Les cares de baix il·luminen un vèrtex que la de dalt no té, i el que s’interpola des dels vèrtexs salta a l’aresta.',
    },
    silhouette: {
      label: 'Silueta',
      caption: 'L’ombreig de Phong arrodoneix l’interior, però el contorn continua sent el dels polígons.',
    },
    'crease-angle': {
      label: 'Plec',
      caption: 'Amitjanades a la vora, les normals esborren una aresta viva. A Detalls, posa l’angle sota 90°.',
    },
    blinn: {
      label: 'Lluentor de Blinn',
      caption:
        'Qualsevol mode admet qualsevol fórmula. L’N · H de Blinn eixampla la lluentor, i més vèrtexs la capten.',
    },
  },
  values: {
    triangleCount: 'Triangles: l’ombreig pla n’il·lumina cadascun un cop.',
    vertexCount: 'Parells diferents de posició i normal: Gouraud n’il·lumina cadascun un cop.',
    fragmentCount: 'Fragments de les cares frontals, amb la malla de 200 píxels: Phong els il·lumina tots.',
    barycentric: 'Les coordenades baricèntriques de la sonda al seu triangle; null fora de la malla.',
    vertexIntensities: 'Les intensitats als vèrtexs d’aquest triangle.',
    flat: 'La intensitat de la sonda amb ombreig pla.',
    gouraud: 'La intensitat de la sonda amb ombreig de Gouraud.',
    dotProducts: 'La intensitat de la sonda interpolant N · L i R · V (o N · H).',
    phong: 'La intensitat de la sonda amb ombreig de Phong.',
  },
  valueLabels: {
    gouraud: 'Intensitat de Gouraud',
    barycentric: 'Pesos',
    vertexIntensities: 'Intensitats dels vèrtexs',
    phong: 'Intensitat de Phong',
  },
  exercises: {
    'gouraud-blend': {
      question:
        'Un fragment té aquests pesos baricèntrics en un triangle amb aquestes intensitats als vèrtexs. Troba’n la intensitat amb ombreig de Gouraud.',
      method: 'Multiplica la intensitat de cada vèrtex pel seu pes i suma-les totes tres.',
    },
    'gouraud-and-phong': {
      question:
        'La sonda és al triangle (0; −0,9), (0,9; −0,9), (0,9; 0), a z = 0 i cap a +z. Ombreja-la amb I = ka + kd N · L.',
      method:
        'N · L és l’alçada de la llum entre la seva distància. Gouraud il·lumina els vèrtexs i els barreja amb els pesos baricèntrics; Phong il·lumina la sonda mateixa.',
    },
  },
  mistakes: {
    plainMean: 'Aquesta és la mitjana simple. Cada vèrtex compta segons el seu pes.',
    blended: 'Aquesta és la de Gouraud. Phong calcula la llum al fragment.',
  },
  tour: {
    flat: {
      title: 'Una bola de triangles',
      text: 'La fórmula d’il·luminació dona el color d’un punt. El més barat és calcular-la un cop per cara: **ombreig pla**. Però es veuen totes les facetes, i més triangles només les encongeixen.',
    },
    gouraud: {
      title: 'Il·lumina els vèrtexs',
      text: 'Cada vèrtex rep una normal verda, la mitjana de les de les seves cares. L’**ombreig de Gouraud** il·lumina només els vèrtexs i n’interpola els colors a cada triangle. Les facetes desapareixen.',
      task: 'Porta la llum a la dreta: la lluentor parpelleja.',
    },
    'lost-highlight': {
      title: 'On és la lluentor?',
      text: 'A P, al mig d’una cara, hi hauria d’haver una lluentor. Cap vèrtex no és prou a prop per captar-la, així que no hi ha res a interpolar.',
      task: 'Afegeix triangles fins que aparegui a P.',
    },
    phong: {
      title: 'Il·lumina cada píxel',
      text: 'L’**ombreig de Phong** interpola les normals i calcula la fórmula a cada píxel. Costa més, però la lluentor torna, amb la mateixa malla grollera.',
    },
    silhouette: {
      title: 'El contorn ho delata',
      text: 'L’ombreig canvia colors, mai formes. L’interior sembla rodó, però la **silueta** continua sent la dels triangles.',
      task: 'Afegeix triangles fins a arrodonir el contorn.',
      pointer: 'cantonada',
    },
    crease: {
      title: 'Hi ha arestes que s’han de veure',
      text: 'Amitjanades a la vora d’aquesta llauna, les normals fonen la tapa amb el lateral. Les cares que superen l’**angle de plec** conserven normals separades.',
      task: 'Abaixa l’angle fins que la vora quedi viva.',
    },
  },
  labels: {
    ...modes,
    scene: 'Una malla amb ombreig pla, de Gouraud, de productes escalars interpolats i de Phong.',
    light: 'Llum',
    probe: 'Sonda P',
    rowTitle: 'Intensitat a la fila de P',
    row: 'La intensitat de cada mode a la fila de la sonda.',
    table: 'Comparació dels modes',
    atProbe: 'I a P',
    evaluations: 'Càlculs',
    costNote: 'A 200 px. *I una potència per fragment.',
    blend: 'Gouraud: pesos × intensitats',
    missed: 'La sonda és fora de la malla.',
    single: 'Una malla amb un mode d’ombreig: {mode}.',
  },
}
