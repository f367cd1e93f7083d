import { exposureTextCa, rayLabelsCa, seedTextCa } from '#i18n'
import type { text as english } from './text'

const caption =
  'Cada píxel fa la mitjana de camins aleatoris de la llum L a l’ull E, amb rebots difusos D i especulars S.'

export const text: typeof english = {
  title: 'Path tracing',
  teaches:
    'L’equació de rendering, resolta amb camins aleatoris a la GPU. La il·luminació directa, el traçador de Whitted i el traçat distribuït conserven alguns dels camins L(D|S)*E, i el path tracing tots. La sonda mostra els camins d’un píxel, els seus termes rebot a rebot i el soroll de tres maneres de mostrejar.',
  hint: 'Tria un píxel.',
  caption,
  params: {
    method: {
      label: 'Mètode',
      help: 'Quins camins se segueixen.',
      options: { direct: 'Només directa', whitted: 'Whitted', distributed: 'Distribuït', path: 'Path tracing' },
    },
    sampling: {
      label: 'Mostreig',
      help: 'Els raigs difusos surten de manera uniforme, o segons el cosinus, o segons el cosinus i a més amb un raig d’ombra a una làmpada.',
      options: { uniform: 'Uniforme', cosine: 'Cosinus', light: 'Llum' },
    },
    samples: {
      label: 'Mostres',
      help: 'Camins per píxel, fins a 4096. La imatge es refina fins a tenir-los tots.',
      options: { 1024: '1k' },
    },
    maxBounces: { label: 'Rebots', help: 'El màxim de rebots entre la llum i l’ull, fins a 12.' },
    termAlone: { label: 'Un sol terme', help: 'Conserva només els camins amb tants rebots com el pas mostrat.' },
    gloss: { label: 'Reflex borrós', help: 'Dispersa els raigs reflectits i refractats en un con amb aquest sinus.' },
    aperture: { label: 'Obertura', help: 'El radi de la lent. El punt on mira la càmera queda enfocat.' },
    exposure: exposureTextCa,
    pixel: { label: 'Píxel', help: 'La columna i la fila a la imatge de 320 × 320, des de baix a l’esquerra.' },
    seed: seedTextCa,
    pathFilter: { label: 'Filtre de camins', help: 'Conserva els camins que hi encaixen, com LDE, LS+DE o LD(D|S)+E.' },
    scene: {
      label: 'Escena',
      help: 'La descripció d’escena de RayTree. Les llums s’atenuen amb la distància, i els objectes emissius i el fons il·luminen. Ignora ambient, ks i shininess.',
    },
  },
  presets: {
    basics: { label: 'Tots', caption },
    direct: { label: 'Directa', caption: 'Només amb LDE, les ombres i el sostre són negres, i el vidre també.' },
    whitted: {
      label: 'Whitted',
      caption: 'LDS*E amb la làmpada com un punt: els miralls i el vidre funcionen, i tot és nítid.',
    },
    distributed: {
      label: 'Distribuït',
      caption:
        'Repartir els mateixos raigs per la làmpada, el lòbul i la lent dona ombres suaus, reflexos borrosos i profunditat de camp.',
    },
    noise: {
      label: 'Soroll',
      caption:
        'Els raigs uniformes només troben la làmpada per sort. La imatge té la mateixa mitjana i molt més soroll.',
    },
    caustics: {
      label: 'Càustiques',
      caption:
        'El filtre deixa les esferes i la llum LS+DE que concentren. Cap raig d’ombra no la troba, així que continua sorollosa.',
    },
    furnace: {
      label: 'Forn',
      caption:
        'Tot emet 0,25 i reflecteix la meitat, així que L tendeix a 0,25 / (1 − ½) = 0,5 i l’esfera desapareix en el soroll.',
    },
  },
  values: {
    radiance: 'L’RGB lineal del píxel triat: la mitjana dels mateixos camins que traça la GPU.',
    terms: 'La part de la radiància que arriba amb 0, 1, 2… rebots.',
    pathTypes:
      'Cada `path` que ha portat llum, com LDSE, amb el seu `count` i la seva part de `radiance`; primer el més brillant.',
    emission: 'La radiància que emet la superfície del centre del píxel; null si no n’hi ha cap.',
    reflectance: 'La fracció de llum que reflecteix de manera difusa; null en el mateix cas.',
  },
  steps: {
    emitted: { label: 'Emesa', caption: 'El primer terme és la llum que arriba a l’ull sense rebotar.' },
    bounce: {
      label: 'Rebot {n}',
      caption: 'La sèrie es talla al rebot {n}. Cada terme és l’anterior, dispersat un cop més.',
    },
  },
  valueLabels: { radiance: 'Radiància (RGB)', emission: 'Le', reflectance: 'ρ' },
  exercises: {
    furnace: {
      question:
        'En una habitació tancada tota superfície és difusa, emet una radiància de 0,25 i reflecteix la meitat, en R, G i B. Quina radiància arriba a l’ull per camins amb aquests rebots com a màxim?',
      method: 'Cada rebot multiplica per ρ, així que n rebots donen L = Le (1 + ρ + … + ρⁿ).',
    },
    'any-furnace': {
      question:
        'En una habitació tancada tota superfície és difusa, emet la radiància Le i reflecteix la fracció ρ. Quina radiància arriba a l’ull per camins amb aquests rebots com a màxim?',
      method: 'La llum vista directament no rebota, i cada rebot multiplica per ρ: L = Le (1 + ρ + … + ρⁿ).',
    },
  },
  mistakes: {
    bounceShort: 'Hi falta un rebot: n rebots donen n + 1 termes.',
    noEmission: 'La llum vista directament, sense rebots, també compta.',
    lastTerm: 'Això és només l’últim rebot. Suma-hi els camins més curts.',
  },
  tour: {
    direct: {
      title: 'Per què és negre el sostre?',
      text: 'Aquí cada superfície només rep la llum directa de la làmpada, així que al sostre i a les ombres més fosques no n’arriba gens. En una habitació real, la llum rebota.',
    },
    'one-path': {
      title: 'Segueix un camí a l’atzar',
      text: 'Aquest píxel veu el sostre. El seu raig rebota a l’atzar, troba una altra superfície i des d’allà apunta a la làmpada L. Això és un **camí**, i cada D és un rebot difús.',
    },
    average: {
      title: 'Fes la mitjana de molts camins',
      text: 'Cada camí és una conjectura, així que els píxels veïns discrepen: és el **soroll**. La mitjana de molts tendeix a la llum real, però lentament: la meitat de soroll demana unes quatre vegades més mostres.',
      task: 'Redueix el soroll a la meitat.',
    },
    bounces: {
      title: 'El que afegeix un rebot',
      text: 'Aquesta és només la llum que ha rebotat just dues vegades, realçada. Porta el vermell i el verd de les parets a les superfícies blanques. La imatge completa suma totes aquestes capes.',
      task: 'Puja a quatre rebots: les capes s’apaguen.',
    },
    luck: {
      title: 'No ho deixis a la sort',
      text: 'Aquests camins no apunten mai a la làmpada. Gairebé tots fallen i no porten res, i uns quants enlluernen. Enviar els raigs cap a la llum dona la mateixa mitjana amb molt menys soroll.',
      task: 'Busca el mostreig amb menys soroll.',
    },
    caustic: {
      title: 'El que no es troba apuntant',
      text: 'El vidre torça el camí a cada S i concentra la làmpada en una **càustica** al terra. Cap raig directe a la làmpada no troba aquesta llum. Només la sort, i per això surt clapejada.',
    },
  },
  labels: {
    ...rayLabelsCa,
    image: 'La imatge per path tracing, amb el píxel triat marcat.',
    paths: 'L’escena amb els camins del píxel triat. Un porta D o S a cada rebot.',
    pathsTitle: 'Els seus camins',
    equation: 'Equació de rendering al píxel',
    operator: 'T és un rebot. RGB lineal.',
    pathTypes: 'Els tipus de camí que han portat més llum',
    path: 'Camí',
    found: 'Cops',
    adds: 'Aporta',
    noPaths: 'Cap mostra d’aquest píxel no ha trobat llum per un camí conservat.',
    noisePlot: 'El soroll del píxel segons el nombre de mostres, per a cada mostreig. La línia a traços cau com 1/√N.',
    noise: 'Soroll al píxel',
    samples: 'mostres',
    uniform: 'uniforme',
    cosine: 'cosinus',
    light: 'llum',
    badExpression:
      'Una expressió de camins té fins a {most} dels signes L D S E | * + ? i parèntesis aparellats, com L(D|S)*E.',
    emitted: 'emesa',
    direct: 'directa',
    indirect: 'indirecta',
  },
}
