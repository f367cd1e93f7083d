import { probeLabelsCa } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Pedaç de Bézier',
  teaches:
    'Un pedaç bicúbic és una corba de Bézier amb punts de control que llisquen per quatre corbes més. Les dues derivades parcials generen el pla tangent i donen la normal, i una graella a (u, v) el converteix en triangles. Dos pedaços s’uneixen suaument si els costats de les xarxes estan alineats, i 32 formen la tetera de Newell.',
  hint: 'Arrossega P o la xarxa.',
  caption: 'Cada punt d’un pedaç és una mitjana ponderada dels seus setze punts de control.',
  params: {
    points: { label: 'Xarxa de control', help: 'Setze punts, fila per fila; u varia més de pressa.' },
    uv: { label: '(u, v)', help: 'La posició de la sonda al pedaç.' },
    display: {
      label: 'Mostra',
      help: 'El que es dibuixa sobre la superfície.',
      options: { curves: 'Corbes', derivatives: 'Derivades', triangles: 'Triangles', surface: 'Només superfície' },
    },
    shape: {
      label: 'Pedaços',
      help: 'Un pedaç, dos que comparteixen una vora o els 32 de la tetera.',
      options: { patch: '1', pair: '2', teapot: 'Tetera' },
    },
    tessellation: { label: 'Tessel·lació', help: 'Quadrats per costat d’un pedaç. Cadascun són dos triangles.' },
    crease: {
      label: 'Plec',
      help: 'Aixeca els primers costats del segon pedaç, que deixen d’estar alineats amb el primer. Amb 0 la unió és C¹.',
    },
    patch: { label: 'Pedaç', help: 'A quin pedaç de la tetera és la sonda, des de 0.' },
    explode: {
      label: 'Separació',
      help: 'Allunya cada pedaç del centre de la tetera, en aquesta fracció de la seva distància.',
    },
  },
  presets: {
    basics: {
      label: 'Corba de corbes',
      caption: 'Quatre corbes daurades donen quatre punts roses. Aquests guien la corba rosa, que és a la superfície.',
    },
    derivatives: {
      label: 'Normal',
      caption: 'Les dues derivades generen el pla tangent, i el seu producte vectorial és la normal exacta.',
    },
    triangles: {
      label: 'Pocs triangles',
      caption: 'La GPU dibuixa triangles entre mostres del pedaç. Amb tan pocs, es perd la forma.',
    },
    crease: {
      label: 'Plec',
      caption:
        'Els pedaços comparteixen una vora, sense forat. Però els costats roses s’hi dobleguen, i la superfície també.',
    },
    'smooth-join': {
      label: 'Unió suau',
      caption:
        'Cada costat rosa continua recte a través de la vora, així que els dos pedaços hi tenen la mateixa normal.',
    },
    teapot: {
      label: 'Tetera',
      caption: 'La tetera de Newell són 32 pedaços. La xarxa visible és la del pedaç sota P.',
    },
  },
  values: {
    point: 'El punt de la superfície a (u, v).',
    normal: '∂P/∂u × ∂P/∂v, normalitzat; null on és zero.',
    tangentU: '∂P/∂u, sense normalitzar. La fletxa en fa un terç.',
    tangentV: '∂P/∂v, sense normalitzar. La fletxa en fa un terç.',
    triangleCount: 'Els triangles de tots els pedaços.',
    creaseAngle: 'Els graus entre les normals de dos pedaços a la vora comuna, a la v de la sonda; si no, null.',
  },
  valueLabels: {
    point: 'P(u, v)',
    normal: 'N',
    tangentU: '∂P/∂u',
    tangentV: '∂P/∂v',
    triangleCount: 'Triangles',
    creaseAngle: 'Angle del plec',
  },
  exercises: {
    'raised-net': {
      question:
        'Un pedaç de Bézier bicúbic té aquesta xarxa, fila per fila; u varia més de pressa. Troba’n el punt a (u, v).',
      method:
        'Amb punts equiespaiats, x i z són lineals en u i v. Per a y, multiplica l’altura de cada punt elevat per Bᵢ(u)·Bⱼ(v) i suma.',
    },
  },
  mistakes: { swapped: 'Això intercanvia u i v. Dins una fila de quatre punts, la que canvia és u.' },
  steps: {
    net: { label: 'La xarxa', caption: 'Setze punts de control formen quatre files de quatre.' },
    rows: { label: 'Corbes en u', caption: 'Cada fila guia una corba de Bézier daurada.' },
    across: {
      label: 'Una corba en v',
      caption: 'Els punts de les corbes daurades en una u guien la corba rosa. P n’és el punt a v.',
    },
    surface: { label: 'La superfície', caption: 'Quan u va de 0 a 1, la corba rosa escombra la superfície.' },
  },
  tour: {
    net: {
      title: 'Setze punts, una superfície',
      text: 'Així es dissenyen les carrosseries. La superfície només toca les quatre cantonades de la **xarxa de control**, i els altres punts l’estiren. Com es construeix?',
      task: 'Arrossega un punt per apujar el centre.',
    },
    rows: {
      title: 'Comença amb quatre corbes',
      text: 'Llegeix la xarxa com quatre files de quatre punts. Cada fila guia una corba de Bézier normal, en daurat. Anomena u el seu paràmetre.',
    },
    across: {
      title: 'Una corba de corbes',
      text: 'Pren el punt de cada corba daurada a la mateixa u. Aquests quatre punts roses guien una altra corba, de paràmetre v. En variar u, escombra la superfície.',
      task: 'Arrossega P a la dreta per escombrar-la.',
    },
    normal: {
      title: 'Una normal exacta',
      text: 'A P es creuen dues corbes, una en u i l’altra en v. Les tangents generen el **pla tangent**, i el seu producte vectorial és la normal que necessita la il·luminació.',
      task: 'Arrossega P fins que N apunti amunt.',
    },
    triangles: {
      title: 'De tornada als triangles',
      text: 'La GPU només dibuixa triangles, així que es mostreja el pedaç en una graella de u i v: la **tessel·lació**. Els mateixos setze punts donen tants triangles com calgui.',
      task: 'Usa almenys 200 triangles.',
    },
    crease: {
      title: 'On s’uneixen dos pedaços',
      text: 'Compartir quatre punts tanca el forat, però deixa un plec. La unió és suau quan cada costat rosa continua recte a través de la vora.',
      task: 'Allisa el plec.',
    },
    teapot: {
      title: 'Trenta-dos pedaços',
      text: 'El model més famós de la informàtica gràfica són 32 pedaços així, units vora amb vora. Arrossega P de l’un a l’altre per veure cada xarxa.',
      task: 'Munta la tetera.',
    },
  },
  labels: {
    ...probeLabelsCa,
    scene: 'Una superfície corba sota la xarxa de punts de control, amb la sonda P a sobre.',
    control: 'Punt de control {i}, {j}',
    triangles: '**{count}** triangles',
    crease: 'En creuar la vora, la normal gira **{angle}°**',
    weights: 'Pes de cada punt de control',
  },
}
