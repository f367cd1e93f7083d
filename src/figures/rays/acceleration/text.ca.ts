import { modelTextCa, seedTextCa } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Estructures d’acceleració',
  teaches:
    'Un raig, pas a pas, per nou maneres de trobar-ne l’impacte més proper, en 2D o en un model 3D. L’arbre es dibuixa al costat de l’espai que divideix. Els comptadors i un mapa de calor mostren la feina, i el tall de l’arrel es pot arrossegar pel seu cost d’àrea.',
  hint: 'Arrossega el raig o reprodueix-ne el recorregut.',
  caption:
    'Totes les estructures troben el mateix impacte. Difereixen en quants nodes i primitives ha de provar el raig.',
  params: {
    structure: {
      label: 'Estructura',
      help: 'Com s’organitzen les primitives. Les esferes i caixes englobants contenen un objecte cadascuna, o un grup d’una malla. Un buffer de llum pren l’origen com a llum, i l’objectiu com a punt per il·luminar.',
      options: {
        'brute-force': 'Força bruta',
        spheres: 'Esferes englobants',
        boxes: 'Caixes englobants',
        bvh: 'BVH',
        grid: 'Graella uniforme',
        octree: 'Quadtree o octree',
        'kd-tree': 'kd-tree',
        bsp: 'Arbre BSP',
        'light-buffer': 'Buffer de llum',
      },
    },
    dimensions: {
      label: 'Espai',
      help: 'Els costats d’uns polígons al pla, o els triangles d’un model.',
      options: { 2: '2D', 3: '3D' },
    },
    gridSize: { label: 'Graella', help: 'Cel·les a cada eix, de la graella o d’una cara del buffer de llum.' },
    mailboxes: {
      label: 'Bústies',
      help: 'Cada primitiva recorda l’últim raig que l’ha provada, així que cap no la prova dues vegades.',
    },
    leafSize: { label: 'Mida de fulla', help: 'Un node amb aquest nombre de primitives o menys no es divideix.' },
    splitRule: {
      label: 'Tallar per',
      help: 'On es talla el costat més llarg d’un node: al més barat de fins a 15 punts equidistants, o per la meitat.',
      options: { 'surface-area': 'Menor cost', middle: 'Meitat' },
    },
    split: { label: 'Tall de l’arrel', help: 'Fixa el tall de l’arrel, com a fracció del costat més llarg.' },
    origin: { label: 'Origen', help: 'On comença el raig. L’escena va de −4 a 4, i en 2D s’ignora z.' },
    target: { label: 'Objectiu', help: 'Un punt per on passa el raig.' },
    stepByStep: { label: 'Pas a pas', help: 'Mostra el recorregut només fins a un pas donat.' },
    event: { label: 'Pas', help: 'Quantes visites a nodes i proves de primitives s’han fet.' },
    objects: { label: 'Objectes', help: 'El nombre de polígons.' },
    seed: seedTextCa,
    ...modelTextCa,
  },
  presets: {
    bvh: {
      label: 'BVH',
      caption: 'Un raig que no toca una caixa no toca res del que conté, així que gairebé cap primitiva no es prova.',
    },
    'brute-force': { label: 'Força bruta', caption: 'Sense estructura, cada raig prova totes les primitives.' },
    grid: {
      label: 'Graella',
      caption:
        'El raig avança de cel·la en cel·la. Un costat que n’ocupa diverses es prova un sol cop, gràcies a la bústia.',
    },
    quadtree: {
      label: 'Quadtree',
      caption: 'Només es divideixen les cel·les plenes, així que l’espai buit es creua en pocs passos grans.',
    },
    'kd-tree': {
      label: 'kd-tree',
      caption:
        'Cada node és un tall perpendicular a un eix. Les cel·les no se superposen, i es visiten de davant a darrere.',
    },
    bsp: { label: 'BSP', caption: 'Els talls segueixen les mateixes primitives, amb qualsevol angle.' },
    teapot: {
      label: 'Tetera',
      caption: 'De milers de triangles, el raig en prova un grapat. Si frega la silueta, visita més nodes.',
    },
    'light-buffer': {
      label: 'Buffer de llum',
      caption:
        'Cada cel·la al voltant de la llum llista el que veu, per proximitat. Un raig d’ombra prova l’inici d’una sola llista.',
    },
  },
  values: {
    hit: '`primitive`, `distance` i `point` de l’impacte més proper; null si no n’hi ha.',
    primitiveTests: 'Els segments o triangles que ha provat el raig.',
    nodeVisits: 'Les cel·les on ha entrat i els volums que ha provat.',
    mailboxSkips: 'Les proves que han estalviat les bústies.',
    primitiveCount: 'Els segments o triangles de l’escena.',
    nodeCount: 'Els nodes de l’estructura.',
    meanCost: 'Visites a nodes més proves de primitives, de mitjana en els raigs del mapa de calor.',
    firstCell:
      'La primera cel·la de la graella que visita el raig, com a índex des de 0 a cada eix; null si no n’hi ha cap.',
    lastCell: 'El mateix per a l’última.',
    inShadow: 'Si hi ha res entre l’origen i l’objectiu.',
  },
  valueLabels: { nodeVisits: 'Cel·les o nodes visitats', firstCell: 'Primera cel·la', lastCell: 'Última cel·la' },
  exercises: {
    'grid-walk': {
      question:
        'Una graella uniforme buida cobreix el quadrat de (−4, −4) a (4, 4), amb aquest nombre de cel·les per costat. Un raig la creua des de l’origen donat fins a l’objectiu. Quantes cel·les visita?',
      method:
        'Comença en una cel·la i entra en una altra a cada línia que creua: 1 + línies verticals + línies horitzontals.',
    },
    'grid-cells': {
      question:
        'Una graella buida cobreix de (−4, −4) a (4, 4), amb aquestes cel·les per costat. Troba la primera i l’última cel·la del raig com a (columna, fila), des de 0 a baix a l’esquerra, i quantes en visita.',
      method:
        'Un índex és (coordenada + 4) / amplada de cel·la, arrodonit avall i dins de la graella. Cada pas canvia un índex en 1, així que visita 1 + |Δcolumna| + |Δfila| cel·les.',
    },
  },
  mistakes: {
    linesOnly: 'Això compta les línies creuades. La primera cel·la també compta.',
    fromOne: 'Les columnes i les files es compten des de 0.',
  },
  tour: {
    'brute-force': {
      title: 'Cal provar-ho tot?',
      text: 'Per trobar l’impacte més proper, el punt rosa, aquest raig prova cada costat de cada forma: tots els taronges. Una escena real té milions d’aquestes **primitives**.',
    },
    boxes: {
      title: 'Primer, una caixa',
      text: 'Cada forma s’embolcalla amb una **caixa englobant**. Si el raig no toca la caixa, no toca res del que conté: només es proven els costats de les caixes blaves.',
      task: 'Apunta perquè només s’obri una caixa.',
    },
    hierarchy: {
      title: 'Caixes dins de caixes',
      text: 'Provar totes les caixes encara és lent, així que s’agrupen en d’altres: una **jerarquia de volums englobants**. Cada anell de l’arbre és una caixa descartada, amb tot el que en penja.',
    },
    walk: {
      title: 'Baixa per l’arbre',
      text: 'El raig comença a l’arrel, la caixa de la qual conté tota l’escena. Només obre les caixes que toca, primer la més propera.',
      task: 'Reprodueix el recorregut fins a un impacte.',
    },
    grid: {
      title: 'O divideix l’espai',
      text: 'Una **graella uniforme** anota els costats de cada cel·la, i el raig només prova els de les blaves. Les cel·les petites tenen menys costats, però se n’han de creuar més.',
      task: 'Afina la graella fins a tenir més nodes que proves.',
    },
    teapot: {
      title: 'De milers a un grapat',
      text: 'En 3D les primitives són triangles. Cada nivell de caixes en descarta prop de la meitat dels que queden, així que el raig només en prova un grapat.',
      task: 'Tria força bruta i compara el recompte.',
    },
  },
  labels: {
    flatSpace:
      'Polígons, les cel·les o volums de l’estructura i el raig. Es marquen els que visita i els costats que prova.',
    solidSpace: 'Un model, el raig i les cel·les o volums que visita.',
    origin: 'Origen',
    target: 'Objectiu',
    walk: 'El recorregut del raig',
    tree: 'L’estructura com a arbre, amb les primitives sota cada fulla. Els nodes visitats són plens i els descartats són anells.',
    treeTitle: 'L’arbre i les seves primitives',
    partOfTree: 'La part que recorre aquest raig',
    nodeVisits: 'Nodes visitats',
    primitiveTests: 'Primitives',
    outOf: '{tests} de {count}',
    mailboxSkips: 'Estalvi per bústies',
    work: 'Feina',
    meanCost: 'Mitjana de raigs veïns',
    ready: 'Encara no s’ha provat res.',
    entered: 'El raig **entra** en aquest node.',
    culled: 'No el toca, o queda després de l’impacte: **descartat**.',
    missed: 'Provada: **res més a prop**.',
    hit: 'Provada: **impacte** a distància {distance}.',
    skipped: 'Ja provada, així que **s’omet**.',
    found: 'L’**impacte** més proper és a distància {distance}.',
    nothing: 'El raig no toca **res**.',
    costPlot: 'El cost d’àrea segons la posició del tall de l’arrel.',
    cost: 'Cost del tall de l’arrel',
    cutAt: 'tall a {axis}',
    split: 'El tall de l’arrel',
    heatTitle: 'Feina dels raigs veïns',
    heat: 'Un mapa de calor de la feina dels raigs al voltant d’aquest: més clar és més.',
    nodes: 'Nodes',
    tested: 'primitives provades',
    light: 'Llum',
    point: 'Punt',
    inShadow: ' → **a l’ombra**',
    lit: ' → **il·luminat**',
  },
}
