import { modelTextCa, probeLabelsCa, textureTextCa, viewParamTextCa } from '#i18n'
import type { text as english } from './text'

const caption = 'La textura embolcalla una superfície senzilla, i cada punt de l’objecte hi busca el seu lloc.'

export const text: typeof english = {
  title: 'Mapatge de textures',
  teaches:
    'Les coordenades de textura surten dels vèrtexs, d’uns plans S i T, o de dues etapes: de l’objecte a un pla, cilindre, esfera o caixa, i d’allà a la textura. La sonda està enllaçada en tots dos sentits, i es pot arrossegar a l’objecte o a la textura. Els exemples mostren costures, pols, i l’espai d’objecte davant del de món.',
  hint: 'Arrossega P en una imatge o l’altra.',
  caption: 'Un mapatge dona als punts de l’objecte una adreça (s, t) a la textura, i d’allà en prenen el color.',
  params: {
    mapping: {
      label: 'Mapatge',
      help: 'D’on surten les coordenades. Les quatre últimes són superfícies intermèdies, de la mida justa per contenir l’objecte.',
      options: {
        vertex: 'Per vèrtex',
        planes: 'Plans S i T',
        plane: 'Pla',
        cylinder: 'Cilindre',
        sphere: 'Esfera',
        box: 'Caixa',
      },
    },
    objectMapping: {
      label: 'Arribar-hi per',
      help: 'La recta d’un punt de l’objecte a la superfície intermèdia. El centroide és el centre de la caixa englobant.',
      options: {
        centroid: 'Raig del centroide',
        'object-normal': 'Normal de l’objecte',
        'intermediate-normal': 'Normal intermèdia',
        reflected: 'Raig de visió reflectit',
      },
    },
    seam: {
      label: 'Costura',
      help: 'El costat del cilindre o de l’esfera on s salta d’1 a 0. Amb +z, x = sin 2πs i z = cos 2πs.',
      options: { '-z': '−z', '+z': '+z' },
    },
    space: {
      label: 'Espai',
      help: 'El mapatge es mou amb l’objecte, o queda fix al món.',
      options: { object: 'Objecte', world: 'Món' },
    },
    turn: { label: 'Gir', help: 'Gira l’objecte al voltant del seu eix vertical.' },
    shift: { label: 'Desplaçament', help: 'Mou l’objecte per l’eix x del món.' },
    perVertex: {
      label: 'Als vèrtexs',
      help: 'Calcula les coordenades als vèrtexs i les interpola, en lloc de fer-ho a cada fragment.',
    },
    sPlane: { label: 'Pla S', help: 's = ax + by + cz + d.' },
    tPlane: { label: 'Pla T', help: 't = ax + by + cz + d.' },
    ...viewParamTextCa,
    lighting: { label: 'Il·luminació', help: 'Ombreja l’objecte perquè se’n vegi la forma.' },
    probe: {
      label: 'Sonda',
      help: 'En espai d’objecte, on el model cap en −1…1. S’usa el punt més proper de la superfície.',
    },
    ...modelTextCa,
    texture: textureTextCa,
    point: {
      label: 'Punt',
      help: 'Un punt a l’espai de la projecció. Es fa servir tal qual en lloc de la sonda, fins i tot fora del model.',
    },
  },
  presets: {
    basics: { label: 'Cilindre', caption },
    'per-vertex': {
      label: 'Per vèrtex',
      caption: 'Cada vèrtex porta el seu (s, t), que s’interpola als seus triangles.',
    },
    planes: {
      label: 'Plans',
      caption:
        's i t són distàncies escalades a dos plans, així que la textura s’estira al llarg de la seva recta comuna.',
    },
    box: {
      label: 'Caixa',
      caption: 'Cada punt va directe a la cara més propera de la caixa. Hi ha poc estirament, però moltes costures.',
    },
    'seam-and-pole': {
      label: 'Costura i pol',
      caption:
        'On s salta d’1 a 0, una tira de triangles conté tota la textura. Al pol s’ajunten tots els valors de s.',
    },
    'front-seam': {
      label: 'Costura a +z',
      caption: 'Amb x = sin 2πs i z = cos 2πs, s comença al davant, i allà s’ajunten els dos extrems de la textura.',
    },
    reflected: {
      label: 'Reflectit',
      caption: 'Seguir el raig de visió reflectit fa que la textura es mogui amb l’ull, com un reflex.',
    },
    'world-space': {
      label: 'Espai de món',
      caption: 'En espai de món l’objecte travessa una textura que es queda quieta. Gira’l i ho veuràs.',
    },
  },
  values: {
    point: 'El punt sondejat de la superfície, a l’espai del mapatge.',
    intermediatePoint: 'On cau a la superfície intermèdia; null si no n’hi ha o no hi arriba.',
    coordinates: 'El (s, t) de la sonda, abans del wrap; null si no arriba a la superfície intermèdia.',
    radius: 'El radi de la superfície intermèdia, o la meitat del seu costat.',
    normal: 'La normal unitària de la superfície al punt, o al més proper.',
    cylinderHeight: 'L’alçada del cilindre intermedi, centrat a y = 0.',
  },
  valueLabels: {
    coordinates: '(s, t)',
    radius: 'Radi',
    normal: 'Normal',
    cylinderHeight: 'Alçada del cilindre',
  },
  exercises: {
    planes: {
      question:
        'Les coordenades de textura es generen en espai d’objecte amb aquests plans S i T. Troba (s, t) al punt.',
      method: 'Cada coordenada és el producte escalar del seu pla per (x, y, z, 1).',
    },
    'posed-planes': {
      question:
        'Les coordenades de textura es generen amb aquests plans S i T. Troba (s, t) al punt, abans de repetir la textura.',
      method: 'Cada coordenada és el producte escalar del seu pla per (x, y, z, 1).',
    },
  },
  tour: {
    coordinates: {
      title: 'Quin color va a cada lloc?',
      text: 'Una textura és una imatge plana. Cada punt P de l’objecte hi necessita una adreça, en horitzontal i en vertical, de 0 a 1: les seves **coordenades de textura** (s, t).',
      task: 'Porta qualsevol dels P a la casella A4.',
    },
    vertices: {
      title: 'Fixa les cantonades',
      text: 'Cada vèrtex del triangle blau desa el seu (s, t), i els punts intermedis els interpolen. En un cub és fàcil, però una forma corba té milers de vèrtexs.',
    },
    projection: {
      title: 'Millor calcular-les',
      text: 'Pren s de x i t de y, com si un projector apuntés de cara. El davant queda bé, però els raigs només freguen els costats.',
      task: 'Posa l’objecte de costat i busca les estries.',
    },
    cylinder: {
      title: 'Embolcalla una cosa senzilla',
      text: 'Enrotlla la textura en un cilindre. P surt en línia recta fins a Q, en aquesta **superfície intermèdia**, i en pren el color. Ja només s’estira a dalt i a baix.',
      task: 'Busca una superfície que cobreixi també la part de dalt.',
    },
    seam: {
      title: 'On s’ajunten els extrems',
      text: 'A la **costura** rosa, s salta d’1 a 0. Els triangles que la travessen interpolen tots els valors intermedis, i aquesta cara mostra gairebé tota la textura, a l’inrevés.',
      task: 'Deixa de calcular (s, t) als vèrtexs.',
    },
    space: {
      title: 'S’hi aguanta, la textura?',
      text: 'Aquí (s, t) surten de la posició en **espai de món**: l’objecte ha girat, però la textura no. En **espai d’objecte**, la textura hi queda enganxada com pintura.',
      task: 'Gira l’objecte, i després prova l’altre espai.',
    },
  },
  mistakes: {
    noConstant: 'Falta el quart nombre de cada pla: la w del punt és 1.',
  },
  labels: {
    ...probeLabelsCa,
    scene: 'Un objecte texturitzat amb la sonda P, i el camí de P a les seves coordenades de textura.',
    texture: 'La textura, amb el punt que llegeix la sonda.',
    textureTitle: 'Espai de textura',
    textureProbe: 'Sonda P a la textura',
    seam: 'costura',
    pole: 'pol',
    inObject: 'P a l’objecte',
    inWorld: 'P al món',
    intermediate: 'Q = (x, y, z)',
    missed: 'La recta des de P no arriba a la superfície: P queda **sense textura**.',
    untextured: 'sense textura',
  },
}
