import { modelTextCa, probeLabelsCa, textureTextCa } from '#i18n'
import type { text as english } from './text'

const pinHelp = 'El seu (s, t), en un desplegament d’una sola carta. Si no es dona, el col·loca el mètode.'
const loosePinHelp = `${pinHelp} Només subjecta un desplegament conforme quan es dona.`

export const text: typeof english = {
  title: 'Parametrització de malles',
  teaches:
    'Per rebre una textura, una malla s’ha de desplegar al pla. Una cara i el seu desplegament estan enllaçats en tots dos sentits, amb un escaquer i mapes de distorsió. La projecció es plega, les molles de Tutte no ho fan mai dins d’un contorn convex, els pesos cotangents segueixen la forma, i una aplicació conforme allibera el contorn per conservar els angles. Una malla tancada es talla per una costura, o en les cartes d’un atles. Un model pot tenir fins a 20 000 triangles.',
  hint: 'Arrossega una P.',
  caption: 'Cada vèrtex rep un lloc (s, t) al desplegament. Allò que s’hi estira deforma la textura.',
  params: {
    method: {
      label: 'Mètode',
      help: 'Treure una coordenada; molles iguals; molles amb pesos cotangents; o l’aplicació conforme de mínims quadrats.',
      options: { projection: 'Projecció', tutte: 'Tutte', harmonic: 'Harmònic', conformal: 'Conforme' },
    },
    shape: {
      label: 'Forma',
      help: 'El cap és tancat, el pergamí és desenvolupable i la tenda té un sol vèrtex lliure. Un model pot tenir fins a 20 000 triangles.',
      options: { face: 'Cara', head: 'Cap', scroll: 'Pergamí', tent: 'Tenda', model: 'Model' },
    },
    display: {
      label: 'Mostra',
      help: 'La textura, o quant han canviat els angles o l’àrea de cada triangle. Els invertits sempre són vermells.',
      options: { texture: 'Textura', angles: 'Angles', areas: 'Àrees' },
    },
    unfold: { label: 'Desplega', help: 'Porta cada vèrtex del seu lloc a l’espai al seu lloc al desplegament.' },
    charts: {
      label: 'Cartes',
      help: 'En quantes peces es talla. Una malla de parts soltes en té almenys una per part.',
    },
    seamEnd: {
      label: 'Final de la costura',
      help: 'Una malla tancada s’obre des de sota, pel darrere, fins al vèrtex més proper a aquest punt. Els forats i les nanses reben els seus propis talls.',
    },
    pinA: { label: 'Ancoratge A', help: pinHelp },
    pinB: { label: 'Ancoratge B', help: loosePinHelp },
    pinC: { label: 'Ancoratge C', help: pinHelp },
    pinD: { label: 'Ancoratge D', help: loosePinHelp },
    probe: {
      label: 'Sonda',
      help: 'En espai d’objecte, on la malla cap a −1…1. S’usa el punt més proper de la superfície.',
    },
    ...modelTextCa,
    texture: { ...textureTextCa, options: { ...textureTextCa.options, none: 'Escaquer fi' } },
  },
  presets: {
    basics: {
      label: 'Conforme',
      caption: 'Aplanada, la cara admet una textura. Els quadres conserven la forma, no la mida.',
    },
    projection: {
      label: 'Projecció',
      caption: 'Aixafar la cara n’estira els costats, i els triangles vermells, que miren enrere, cauen del revés.',
    },
    tutte: {
      label: 'Tutte',
      caption:
        'El contorn es fixa a un cercle, i cada vèrtex interior queda a la mitjana dels seus veïns. Res no s’inverteix.',
    },
    harmonic: {
      label: 'Harmònic',
      caption:
        'Els pesos cotangents segueixen la forma, però el contorn fix encara torça els angles, sobretot on és morat.',
    },
    developable: {
      label: 'Desenvolupable',
      caption: 'Un full que només s’ha corbat es desenrotlla sense cap distorsió.',
    },
    seam: {
      label: 'Costura',
      caption: 'Un cap tancat no s’aplana sense tallar-lo. Els dos costats de la costura rosa formen el contorn.',
    },
    atlas: {
      label: 'Atles',
      caption:
        'Les cartes petites són gairebé planes i amb prou feines s’estiren. El preu: costures, i tèxels perduts entremig.',
    },
  },
  values: {
    flippedCount: 'Quants triangles van en sentit horari al desplegament.',
    angleDistortion: 'El canvi mitjà dels angles dels triangles, en graus i ponderat per àrea; 0 si tots es conserven.',
    areaDistortion:
      'La meitat de la suma de les diferències entre la fracció del desplegament i la de la superfície que ocupa cada triangle: de 0, si totes es conserven, a 1.',
    chartCount: 'Quantes peces té el desplegament.',
    coordinates: 'El (s, t) de la sonda.',
    vertex: 'El (s, t) del vèrtex més proper del triangle de la sonda.',
    neighbors: 'El (s, t) dels vèrtexs que hi comparteixen una aresta.',
    weights:
      'La rigidesa d’aquestes arestes: 1 en Tutte, o (cot α + cot β)/2. Una aresta de la vora només en té una meitat; null en una projecció.',
  },
  valueLabels: { vertex: '(s, t) del vèrtex', neighbors: 'Veïns', weights: 'Pesos' },
  exercises: {
    'tutte-vertex': {
      question: 'Un vèrtex interior té quatre veïns, ancorats en aquests (s, t). On el posa el mètode de Tutte?',
      method: 'A la mitjana dels seus veïns.',
    },
    'harmonic-vertex': {
      question:
        'Un vèrtex interior té quatre veïns, ancorats en aquests (s, t), i les seves arestes tenen aquests pesos cotangents. On el posa l’aplicació harmònica?',
      method: 'Multiplica cada veí pel seu pes, suma’ls i divideix per la suma dels pesos.',
    },
  },
  mistakes: {
    equalWeights: 'Aquesta és la mitjana simple, la de Tutte. Fes servir els pesos.',
    undivided: 'Divideix per la suma dels pesos.',
  },
  tour: {
    peel: {
      title: 'Com cobreix una imatge plana una cara?',
      text: 'Desenganxa la cara i aplana-la. Ara cada punt P té un lloc (s, t) a la imatge. Trobar aquest desplegament és la **parametrització**.',
      task: 'Desplega la cara.',
    },
    projection: {
      title: 'I si l’aixafem?',
      text: 'Treure la profunditat estira els quadres per les galtes. Pitjor encara: els triangles vermells miren enrere i cauen **invertits**, sobre tèxels que ja fan servir d’altres.',
      task: 'Arrossega P a un triangle vermell.',
    },
    springs: {
      title: 'Cada aresta, una molla',
      text: 'Prova-ho amb quatre triangles. Ancora’n el contorn al pla i deixa que estirin unes molles iguals. El vèrtex lliure P es queda a la mitjana dels seus veïns.',
      task: 'Arrossega un ancoratge taronja i mira com el segueix P.',
    },
    tutte: {
      title: 'Les molles no es pleguen',
      text: 'Fes el mateix amb cada vèrtex de la cara: és el **mètode de Tutte**. Els quadres es torcen, però cap triangle no s’inverteix mentre el contorn sigui convex.',
      task: 'Baixa l’ancoratge A més enllà del centre, per abonyegar-lo.',
    },
    conformal: {
      title: 'Conserva els angles',
      text: 'El morat marca angles torçats. Les molles **harmòniques** prenen la rigidesa de la superfície, però el contorn rodó encara la força. Una aplicació **conforme** en té prou amb dos ancoratges.',
      task: 'Tria el mètode que treu el morat.',
    },
    seam: {
      title: 'Un cap sencer s’ha de tallar',
      text: 'Una superfície tancada no té contorn, així que l’obrim per la **costura** rosa. Els angles es conserven, però els quadres de la cara són molt més grans que els de la costura.',
      task: 'Mostra les àrees, per veure qui s’endú els tèxels.',
    },
    atlas: {
      title: 'Més talls, menys estirament',
      text: 'Talla’l en peces, anomenades **cartes**, i empaqueta-les en una textura: un **atles**. Les peces més planes s’estiren menys, però el dibuix es trenca a cada costura.',
      task: 'Afegeix cartes fins que l’error d’àrea baixi del 7%.',
    },
  },
  labels: {
    ...probeLabelsCa,
    scene: 'Una malla a l’espai, amb la textura que li dona el seu desplegament, i la sonda P.',
    layout: 'La mateixa malla desplegada al quadrat de la textura, amb els ancoratges i la sonda P.',
    layoutTitle: 'Desplegament',
    layoutProbe: 'Sonda P al desplegament',
    pin: 'Ancoratge {name}',
    seam: 'costura',
    seamEnd: 'Final de la costura',
    flipped: 'Invertits',
    angles: 'error angular',
    areas: 'd’àrea',
    triangles: 'Triangles',
    charts: 'Cartes',
    angleChange: 'Canvi mitjà d’angle',
    misplaced: 'Àrea mal repartida',
    areaRatio: 'Tèxels, respecte del que toca',
    vertex: 'Vèrtex més proper',
    projection: 'Es treu la coordenada més propera a la normal mitjana.',
    tutte: 'Cada vèrtex interior u = (s, t) és la mitjana dels seus n veïns.',
    harmonic: 'α i β són els dos angles oposats a l’aresta, a la superfície.',
    conformal: 'A cada triangle, d’àrea A, t ha de créixer tan de pressa com s, i en angle recte amb ella.',
    tooLarge: '{name} té {count} triangles, i aquesta figura en desplega {most} com a màxim. Simplifica’l abans.',
    noArea: '{name} no té cap triangle amb àrea.',
    tooTangled: 'Aquesta malla té massa arestes contigües per resoldre-la d’una peça. Demana més cartes.',
  },
}
