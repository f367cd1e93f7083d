import type { text as english } from './text'

const caption = 'Cada impacte llança raigs d’ombra, reflectits i refractats, i suma el que porten.'

export const text: typeof english = {
  title: 'Arbre de raigs',
  teaches:
    'El traçador de raigs de Whitted, a la GPU. Per a qualsevol píxel, els raigs creixen a l’escena i com un arbre els nodes del qual sumen llum directa, reflectida i transmesa. Un límit de profunditat i un llindar de pes aturen la recursió; amb profunditat 0 és ray casting.',
  hint: 'Tria un píxel i després un raig.',
  caption: 'El color d’un píxel és el que porta el seu raig: llum directa, més el que portin altres raigs.',
  params: {
    maxDepth: { label: 'Profunditat màx.', help: 'El màxim de rebots després del raig primari. 0 és ray casting.' },
    threshold: {
      label: 'Llindar',
      help: 'Un raig no es traça si el producte de kr i kt al llarg del seu camí és menor que això.',
    },
    glassShadows: {
      label: 'Ombres del vidre',
      help: 'Si un raig d’ombra s’atura al vidre, o continua recte i es multiplica per kt a cada superfície.',
      options: { opaque: 'Opaques', filtered: 'Filtrades' },
    },
    pixel: { label: 'Píxel', help: 'La columna i la fila a la imatge de 640 × 480, des de baix a l’esquerra.' },
    cellSize: { label: 'Cel·la', help: 'Traça un raig per cada quadrat amb aquest nombre de píxels de costat.' },
    scan: { label: 'Píxel a píxel', help: 'Mostra la imatge només fins al píxel triat, amb botons per avançar.' },
    scene: {
      label: 'Escena',
      help: 'Esferes, plans, caixes, triangles, llums i càmera, com a dades. Les llums no s’atenuen amb la distància. Els objectes emissius no il·luminen, però en una escena sense llums una llum puntual en substitueix cadascun.',
    },
    ray: {
      label: 'Raig triat',
      help: 'El seu camí des de l’ull: P, i després R per cada reflexió i T per cada refracció.',
    },
    flow: {
      label: 'Color retornat',
      help: 'Quant han tornat els colors, des dels raigs més profunds, a 0, fins al píxel, a 1.',
    },
    hiddenFrom: {
      label: 'Amagar a',
      help: 'Els raigs que travessen l’objecte amagat. A `scene`, cada objecte pot tenir el seu `hiddenFrom`.',
      options: { none: 'Cap', camera: 'Càmera', shadow: 'Ombres', reflected: 'Reflexos', refracted: 'Refraccions' },
    },
    hiddenObject: {
      label: 'Objecte amagat',
      help: 'El seu lloc entre els objectes de l’escena, des de 0. A la de Whitted són el vidre, el mirall i el terra.',
    },
  },
  rules: {
    hidden: 'l’escena no té cap objecte amb aquest índex',
    row: 'la fila ha de ser entre 0 i 479',
    path: 'ha de ser P i una R o T per cada rebot, com PTR',
  },
  presets: {
    whitted: { label: 'Whitted', caption },
    'ray-casting': {
      label: 'Ray casting',
      caption: 'Un raig per cel·la troba la superfície més propera. Sense rebots, el vidre i el mirall queden foscos.',
    },
    'depth-limit': {
      label: 'Profunditat',
      caption: 'El vidre buit té quatre superfícies, així que dos rebots no arriben a travessar-lo.',
    },
    threshold: {
      label: 'Llindar',
      caption: 'Els raigs massa febles es descarten: l’arbre és una cadena i el vidre perd els reflexos.',
    },
    'total-internal-reflection': {
      label: 'Reflexió total',
      caption: 'Passat l’angle crític cap raig no surt del vidre, i el reflectit se’n queda la part.',
    },
    'opaque-shadows': {
      label: 'Ombra del vidre',
      caption: 'Un raig d’ombra simple s’atura a qualsevol superfície, així que el vidre fa una ombra opaca.',
    },
    'hidden-object': {
      label: 'Objecte amagat',
      caption: 'Els raigs de càmera travessen la bola de mirall, però els altres no. No es veu, i tot i així fa ombra.',
    },
  },
  values: {
    color: 'L’RGB del píxel. És lineal; es limita a 1 i s’escriu a la imatge sense gamma.',
    rayCount: 'Tots els raigs traçats per al píxel, inclosos els d’ombra.',
    tree: 'El raig primari: `kind`, `origin`, `direction`, `weight`, `hit`, `shadowRays`, `direct`, `kr`, `kt`, `color`, i els seus raigs `reflected` i `transmitted` o null.',
    direct: 'El color directe al primer impacte, o el fons.',
    kr: 'La fracció que reflecteix el primer impacte.',
  },
  steps: {
    primary: {
      label: 'Raig primari',
      caption: 'El raig de l’ull troba la superfície més propera, i un raig d’ombra pregunta si hi arriba la llum.',
    },
    bounce: { label: 'Rebot {n}', caption: 'La imatge i l’arbre amb la recursió aturada després del rebot {n}.' },
  },
  valueLabels: {
    rayCount: 'Raigs',
    color: 'Color (RGB)',
    direct: 'Color directe',
    kr: 'kr',
  },
  exercises: {
    mirrors: {
      question:
        'Un raig rebota entre dos miralls paral·lels amb kr = 0,5. Cada impacte suma un color directe de 0,4 en R, G i B, i no llança raigs d’ombra. Un raig amb pes menor que el llindar no es traça. Troba el nombre de raigs i el color del píxel.',
      method:
        'El raig després de k rebots pesa 0,5ᵏ, i es traça si k no supera la profunditat màxima i aquest pes arriba al llindar. El color és 0,4 per la suma d’aquests pesos.',
    },
    'tinted-mirrors': {
      question:
        'Un raig rebota entre dos miralls paral·lels iguals. Cada impacte suma el color directe, sense raig d’ombra. No es traça un raig amb pes sota el llindar. Troba el nombre de raigs, amb el primari, i el color del píxel.',
      method:
        'El raig després de k rebots pesa krᵏ, i es traça si k és dins del límit i aquest pes arriba al llindar. El color és el directe per la suma dels pesos.',
    },
  },
  tour: {
    'eye-ray': {
      title: 'De quin color és aquest píxel?',
      text: 'Gairebé gens de la llum d’un focus acaba al teu ull, així que segueix-la a l’inrevés. Llança un raig des de l’ull pel píxel i mira amb què topa primer.',
    },
    'shadow-ray': {
      title: 'Hi arriba la llum?',
      text: 'Des de l’impacte surt cap a la llum un **raig d’ombra**, a traços. Si res el tapa, el punt és a l’ombra.',
      task: 'Arrossega el píxel a una ombra.',
    },
    mirror: {
      title: 'Un mirall torna a preguntar',
      text: 'La bola de mirall és apagada: amb prou feines té color propi. Ha de llançar un **raig reflectit** i repetir la mateixa pregunta.',
      task: 'Permet un rebot.',
    },
    glass: {
      title: 'Per què és negre el vidre?',
      text: 'El vidre parteix el raig en dos: reflectit i **refractat**. Aquesta bola buida té quatre superfícies, i un raig sense més rebots porta negre.',
      task: 'Apuja el límit fins a veure el terra a través.',
    },
    tree: {
      title: 'Un píxel, un arbre de raigs',
      text: 'Cada divisió afegeix dues branques. La llista i les fletxes són el mateix **arbre**: tria un raig en una i es destaca a totes dues.',
      task: 'Tria un raig que arribi al terra.',
    },
    'colour-returns': {
      title: 'El color torna',
      text: 'De moment només les puntes saben el seu color. Cadascuna el passa al pare, que suma a la seva llum directa una part de cada fill.',
      task: 'Porta el color fins al píxel.',
    },
    threshold: {
      title: 'Poda el que no es veu',
      text: 'Sense fre, l’arbre creix amb cada rebot, tot i que la majoria de branques són massa tènues. Un **llindar** les descarta i la imatge gairebé no canvia.',
      task: 'Poda la meitat dels raigs.',
    },
  },
  mistakes: {
    oneShort: 'Falta un rebot. El límit compta rebots, i el raig primari no n’és cap.',
  },
  labels: {
    image: 'La imatge traçada, amb el píxel triat marcat.',
    rays: 'L’escena vista de costat, amb els raigs del píxel triat.',
    treeTitle: 'Arbre. Raigs traçats: {count}; d’ombra: {shadows}',
    treeCut: 'Arbre: {count} raigs, dibuixat fins al rebot {depth}',
    pixel: 'Píxel',
    scan: 'Píxel a píxel',
    eye: 'ull',
    light: 'llum',
    primary: 'Raig primari',
    reflected: 'Raig reflectit',
    transmitted: 'Raig refractat',
    node: '{kind} {path}, pes {weight}',
    direct: 'llum directa',
    background: 'cel',
    notTraced: 'no traçat',
    total: 'Reflexió total: kt se suma a kr.',
    space: 'RGB lineal, sense gamma.',
    glow: 'Només il·luminen llums puntuals.',
    primaryWord: 'primari',
    reflectedWord: 'reflectit',
    transmittedWord: 'refractat',
    sky: 'cel',
    glass: 'vidre',
    mirror: 'mirall',
    lamp: 'focus',
    floor: 'terra',
    ceiling: 'sostre',
    wall: 'paret',
    sphere: 'bola',
    box: 'caixa',
    triangle: 'cara',
    toLight: 'cap a la llum',
    blocked: 'tapat',
    flow: 'Porta els colors',
    hiddenFrom: 'amagat a {rays}',
    cameraRays: 'la càmera',
    shadowRays: 'ombres',
    reflectedRays: 'reflexos',
    refractedRays: 'refraccions',
  },
}
