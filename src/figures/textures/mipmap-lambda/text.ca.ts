import { modelTextCa, textureTextCa } from '#i18n'
import type { text as english } from './text'

const caption = 'λ tria el nivell amb tèxels més o menys tan grans com la petjada del píxel a la textura.'

export const text: typeof english = {
  title: 'Nivell de mipmap λ',
  teaches:
    'Un píxel cobreix un tros de la textura, i el costat més llarg d’aquest tros, ρ, tria el nivell de mipmap λ = log₂ ρ. La sonda mostra la petjada, les quatre derivades i els nivells llegits amb cadascun dels sis filtres de minificació, amb biaix i anisotropia. La piràmide ocupa 4/3 de la memòria de la imatge, i el seu resultat es pot comparar amb el supermostreig i amb la mitjana exacta sobre la petjada.',
  hint: 'Arrossega la sonda.',
  caption: 'λ mesura la petjada del píxel a la textura. El mipmapping llegeix el nivell amb tèxels d’aquesta mida.',
  params: {
    display: {
      label: 'Mostra',
      help: 'La textura filtrada, λ en fals color, o una textura d’un color per nivell tal com la llegeix la GPU.',
      options: { texture: 'Textura', lambda: 'λ', levels: 'Nivells' },
    },
    minFilter: {
      label: 'Filtre de minificació',
      help: 'La primera paraula filtra dins d’un nivell; l’última, entre nivells.',
    },
    lodBias: { label: 'Biaix de LOD', help: 'Se suma a λ.' },
    tilt: { label: 'Inclinació', help: 'L’angle entre la línia de visió i la normal del pla.' },
    textureSize: { label: 'Mida de la textura', help: 'Tèxels al costat més llarg del nivell 0.' },
    anisotropy: {
      label: 'Anisotropia',
      help: 'El màxim de mostres al llarg de la petjada. Requereix LINEAR_MIPMAP_LINEAR.',
    },
    compare: {
      label: 'Comparar meitats',
      help: 'Dibuixa la meitat esquerra sense mipmaps o, si hi ha anisotropia, amb filtratge trilineal simple.',
    },
    supersampling: {
      label: 'Supermostreig',
      help: 'Si passa d’1, la meitat esquerra de la comparació fa la mitjana d’una graella de mostres del nivell 0, amb tantes per costat del píxel.',
    },
    closeUp: {
      label: 'Detall',
      help: 'La segona imatge: els nivells que llegeix P, la memòria de la piràmide, o el color de P davant la mitjana exacta sobre la seva petjada.',
      options: { levels: 'Nivells', storage: 'Memòria', average: 'Mitjana' },
    },
    turn: { label: 'Gir', help: 'Gira el model al voltant del seu eix vertical.' },
    repeat: { label: 'Repetició', help: 'Escala les coordenades de textura.' },
    resolution: {
      label: 'Files de píxels',
      help: 'L’alçada de la imatge en píxels, que decideix com és de gran un píxel.',
    },
    probe: {
      label: 'Sonda',
      help: 'El píxel sondejat, a la dreta i per sobre del centre, en mitges alçades de la imatge.',
    },
    derivatives: {
      label: '∂u/∂x, ∂v/∂x, ∂u/∂y, ∂v/∂y',
      help: '∂u/∂x, ∂v/∂x, ∂u/∂y, ∂v/∂y en tèxels per píxel. Substitueixen l’escena per exactament aquest mapatge.',
    },
    ...modelTextCa,
    texture: textureTextCa,
    travel: {
      label: 'Avanç',
      help: 'Fa lliscar la superfície cap a l’observador. En moviment, l’aliàsing centelleja.',
    },
    textureSides: { label: 'Amplada i alçada', help: 'Els tèxels del nivell 0 a cada costat, en lloc de textureSize.' },
  },
  presets: {
    basics: { label: 'Bàsic', caption },
    aliasing: {
      label: 'Aliasing',
      caption: 'Sense mipmaps, una mostra representa molts tèxels i la llunyania es trenca en patrons falsos.',
    },
    'nearest-level': {
      label: 'Nivell proper',
      caption:
        'MIPMAP_NEAREST arrodoneix λ a un nivell, així que la superfície es divideix en franges amb costures visibles.',
    },
    'lod-bias': {
      label: 'Biaix',
      caption: 'Un biaix de 2 llegeix nivells quatre vegades més grollers: no hi ha aliasing, i tot s’esborrona.',
    },
    anisotropic: {
      label: 'Anisòtrop',
      caption:
        'Diverses mostres al llarg d’una petjada allargada permeten un nivell més fi, i la llunyania continua nítida.',
    },
    storage: {
      label: 'Memòria',
      caption:
        'Cada nivell és un quart de l’anterior. Tres còpies de tots els menors omplirien la imatge, així que la piràmide n’ocupa 4/3.',
    },
    supersampling: {
      label: 'Supermostreig',
      caption:
        'Totes dues meitats busquen la mitjana exacta de cada petjada. Setze mostres donen més nitidesa, però aliasing al lluny; els mipmaps difuminen.',
    },
    'by-hand': {
      label: 'A mà',
      caption: 'Les derivades (3; 4) i (−4; 3) fan 5. Escriu les teves a Detalls.',
    },
  },
  values: {
    rho: 'La longitud del vector de derivades més llarg, en tèxels; null si la sonda no toca el model.',
    lambda: 'log₂(ρ / samples) + lodBias, abans de limitar-lo a la piràmide; null si la sonda no toca el model.',
    levels: 'El nivell o els dos nivells llegits.',
    blend: 'El pes del segon nivell; 0 si només n’hi ha un.',
    derivatives: '∂u/∂x, ∂v/∂x, ∂u/∂y, ∂v/∂y a la sonda, en tèxels del nivell 0.',
    samples: 'Mostres al llarg de la petjada segons l’especificació de l’anisotropia; cada GPU pot diferir.',
    levelCount: 'Quants nivells té la piràmide, comptant-hi el 0.',
    levelSizes: 'L’amplada i l’alçada de cada nivell, des del 0.',
    texelCount: 'Els tèxels de tots els nivells junts.',
    storageRatio:
      'texelCount entre els tèxels del nivell 0: una mica menys de 4/3 en un quadrat gran, i fins a 2 en una tira.',
  },
  valueLabels: {
    texelCount: 'Tèxels en total',
    storageRatio: 'Piràmide / imatge',
    rho: 'ρ',
    lambda: 'λ',
    levels: 'Nivells llegits',
    levelCount: 'Nivells',
    levelSizes: 'Mides dels nivells',
    blend: 'Pes del nivell més gruixut',
  },
  exercises: {
    'level-of-detail': {
      question:
        'Un píxel té aquestes derivades en tèxels: ∂u/∂x, ∂v/∂x, ∂u/∂y, ∂v/∂y. Troba ρ, λ i els nivells de mipmap que es llegeixen.',
      method: 'ρ és la longitud del vector de derivades més llarg, λ = log₂ ρ, i els nivells són ⌊λ⌋ i ⌊λ⌋ + 1.',
    },
    'biased-blend': {
      question:
        'Un píxel té aquestes derivades en tèxels: ∂u/∂x, ∂v/∂x, ∂u/∂y, ∂v/∂y. Troba ρ, λ amb el biaix i el pes que el filtratge trilineal dona al nivell més gruixut.',
      method:
        'ρ és la longitud del vector de derivades més llarg, i λ = log₂ ρ + biaix. El pes és la part fraccionària de λ.',
    },
  },
  tour: {
    shimmer: {
      title: 'Per què centelleja el fons?',
      text: 'Aquest terra és un dibuix regular. Al lluny es trenca en remolins que no són a la textura, i que bullen al mínim moviment.',
      task: 'Prem reprodueix per moure el terra.',
    },
    footprint: {
      title: 'Un píxel cobreix molts tèxels',
      text: 'El contorn blau és el píxel P sobre la textura: la seva **petjada**. P pren una sola mostra, al punt. Com més cobreix la petjada, més atzarós és el color.',
      task: 'Arrossega P fins als remolins.',
    },
    pyramid: {
      title: 'Fes la mitjana abans',
      text: 'Cada nivell de la **piràmide** fon en un quatre tèxels de l’anterior. A la dreta, cada píxel llegeix un nivell amb tèxels com la seva petjada.',
      task: 'Prem reprodueix i compara les meitats.',
    },
    lambda: {
      title: 'Quin nivell?',
      text: 'Si la petjada fa ρ tèxels, el nivell és **λ = log₂ ρ**: un més cada cop que es duplica. Els colors mostren λ, amb la clau sota la piràmide.',
      task: 'Arrossega P fins que llegeixi el nivell 5.',
    },
    seams: {
      title: 'Entre dos nivells',
      text: 'λ rarament és enter. Arrodonir-lo deixa una costura on canvia el nivell. Mesclar els dos veïns, el filtratge **trilineal**, les amaga.',
      task: 'Tria un filtre acabat en MIPMAP_LINEAR.',
    },
    anisotropy: {
      title: 'El preu és el desenfocament',
      text: 'Una petjada llarga i prima tria el nivell per la llargada, i el fons es torna gris massa aviat. El filtratge **anisòtrop** pren diverses mostres d’un nivell més fi.',
      task: 'Apuja l’anisotropia a 8.',
    },
  },
  mistakes: {
    otherPairs: 'Agrupa les derivades per eix de pantalla: (∂u/∂x, ∂v/∂x) i (∂u/∂y, ∂v/∂y).',
    naturalLog: 'Aquest és el logaritme neperià. Cada nivell redueix a la meitat, així que fes servir base 2.',
  },
  labels: {
    readsTwo: 'i P barreja els **nivells {first} i {second}**',
    readsOne: 'i P llegeix el **nivell {first}**',
    scene: 'Una superfície amb textura que s’allunya, amb el píxel sondejat P.',
    footprint:
      'La petjada del píxel sobre els tèxels de cada nivell llegit, amb el color que dona cadascun i la seva mescla.',
    pyramid: 'Tots els nivells de la textura, cadascun la meitat de l’anterior. Els que llegeix P estan emmarcats.',
    pyramidTitle: 'Piràmide',
    probe: 'Sonda P',
    perX: '∂(u, v)/∂x',
    perY: '∂(u, v)/∂y',
    noMipmaps: 'sense mipmaps',
    trilinear: 'trilineal',
    anisotropic: 'anisòtrop ×{count}',
    missed: 'La sonda és fora del model, així que no es llegeix cap textura.',
    noMipmapFilter: 'Aquest filtre ignora λ i llegeix el **nivell 0**.',
    magnified: 'λ ≤ 0 és magnificació: es llegeix el **nivell 0**.',
    clamped: 'λ supera el cim de la piràmide: es llegeix el **nivell {first}**.',
    nearest: '⌈λ + ½⌉ − 1 dona el **nivell {first}**.',
    blended: '{firstWeight} × **nivell {first}** + {blend} × **nivell {second}**',
    lacksAnisotropy: 'Aquesta GPU admet una anisotropia de {most} com a màxim.',
    level: 'Nivell {level}',
    stores: 'En total: {count} tèxels, **{ratio} ×** la imatge',
    storage: 'El nivell 0, i una àrea de la mateixa mida de la qual els nivells menors omplen un terç.',
    supersampled: '{side} × {side} mostres',
    sampled: 'La petjada del píxel sobre el nivell 0, amb els punts que llegeix el supermostreig.',
    averages:
      'El color del píxel amb la mitjana exacta, una mostra, el supermostreig i el filtre triat, amb l’error de cadascun.',
    exact: 'mitjana exacta',
    oneSample: 'una mostra',
    error: 'error, de 255',
    tooLarge:
      'La mitjana exacta necessita una textura de {side} tèxels de costat com a màxim, i ρ de {rho} com a màxim.',
    move: 'Mou la superfície',
    mipmaps: 'mipmaps',
  },
}
