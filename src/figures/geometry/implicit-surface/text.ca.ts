import { probeLabelsCa } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Superfície implícita',
  teaches:
    'Un camp de distància amb signe dona a cada punt la distància a una superfície, negativa a dins. Els mínims i màxims de camps uneixen i tallen sòlids. El traçat d’esferes dibuixa la superfície avançant tant com permet el camp, i marching squares i marching cubes la converteixen en una malla, cel·la a cel·la.',
  hint: 'Arrossega el punt blau.',
  caption: 'La superfície és on el camp d val zero. És negatiu a dins i positiu a fora.',
  params: {
    operation: {
      label: 'Operació',
      help: 'Com es combinen els camps de les esferes A i B. La diferència és A sense B.',
      options: { union: 'Unió', intersection: 'Intersecció', difference: 'Diferència', blend: 'Fusió' },
    },
    radius: { label: 'Radi', help: 'De cada esfera.' },
    separation: {
      label: 'Separació',
      help: 'Entre els centres, que són a l’eix x a banda i banda de l’origen, amb A a l’esquerra.',
    },
    smoothness: { label: 'Suavitat', help: 'k: els camps es fonen on difereixen en menys d’això.' },
    probe: { label: 'Sonda P', help: 'On es llegeix el camp. El tall passa per la seva z.' },
    display: {
      label: 'Mostra',
      help: 'El camp mateix, o una manera de dibuixar-ne la superfície.',
      options: {
        field: 'Distàncies',
        tracing: 'Traçat d’esferes',
        squares: 'Marching squares',
        cubes: 'Marching cubes',
      },
    },
    rayOrigin: { label: 'Ull', help: 'On comença el raig, en el tall.' },
    rayTarget: { label: 'Mira', help: 'Un punt cap on va el raig, en el tall.' },
    maxSteps: { label: 'Màx. de passos', help: 'Un raig es rendeix després de llegir el camp tantes vegades.' },
    resolution: {
      label: 'Cel·les',
      help: 'Cel·les a l’ample d’una esfera. La graella en té com a molt unes 200 de llarg i 48 d’ample.',
    },
  },
  presets: {
    basics: {
      label: 'Camp de distància',
      caption: 'Una fórmula diu a cada punt com de prop pot ser la superfície. No entra al cercle blau.',
    },
    difference: {
      label: 'Restar un sòlid',
      caption: 'Dins d’A i fora de B: només allà és negatiu el més gran entre a i −b.',
    },
    'sphere-tracing': {
      label: 'Traçat d’esferes',
      caption: 'Cada cercle és lliure de superfície, així que el raig salta a la vora i torna a preguntar.',
    },
    'out-of-steps': {
      label: 'Sense passos',
      caption: 'Un raig que frega la superfície fa passos minúsculs. Els píxels roses els han esgotat.',
    },
    'marching-squares': {
      label: 'Marching squares',
      caption:
        'Si una aresta uneix un cantó verd amb un de daurat, la superfície la creua. Cada cel·la uneix els seus talls.',
    },
    'marching-cubes': {
      label: 'Marching cubes',
      caption: 'Els signes dels vuit cantons d’un cub trien un de 256 casos, que en dona els triangles.',
    },
    'coarse-grid': {
      label: 'Graella massa gruixuda',
      caption: 'La malla és tancada, però una vora esmolada cau entre els cantons de la graella i queda rosegada.',
    },
  },
  values: {
    distance: 'El camp a la sonda: negatiu a dins, i mai més gran en valor absolut que la distància real.',
    volume:
      'De la malla de marching cubes. Sense graella a la vista se’n tria una amb error menor de l’1 %, llevat d’una diferència amb separació menor que un setzè del radi.',
    vertexCount: 'Els vèrtexs d’aquesta malla.',
    triangleCount: 'Els triangles d’aquesta malla.',
    stepCount: 'Quantes vegades ha llegit el raig el camp; null si no es mostra el traçat.',
    hitDistance: 'Quant ha recorregut el raig fins a la superfície; si no hi arriba, null.',
  },
  valueLabels: {
    distance: 'd(P)',
    volume: 'Volum',
    vertexCount: 'Vèrtexs',
    triangleCount: 'Triangles',
    stepCount: 'Passos',
    hitDistance: 'Distància a l’impacte',
  },
  exercises: {
    'csg-distance': {
      question:
        'Les esferes A i B tenen centres (−1; 0; 0) i (1; 0; 0). Combina’n les distàncies amb signe mitjançant min o max, i troba el camp a P.',
      method:
        'a = |P − A| − r i b = |P − B| − r. La unió és min(a, b), la intersecció max(a, b) i la diferència max(a, −b).',
    },
  },
  mistakes: {
    swapped: 'Això intercanvia min i max. A dins és negatiu: “en alguna” pren el menor i “en totes dues” el major.',
    sign: 'El signe va al revés: negatiu a dins.',
  },
  steps: {
    signs: { label: 'Signes', caption: 'Llegeix el camp a cada cantó d’una graella: verd és a dins i daurat, a fora.' },
    march: {
      label: 'Cel·la a cel·la',
      caption: 'Els signes dels cantons d’una cel·la en trien el cas, i els valors situen els talls a les arestes.',
    },
    whole: {
      label: 'Totes les cel·les',
      caption: 'Les cel·les veïnes comparteixen els talls, així que les peces tanquen.',
    },
  },
  tour: {
    field: {
      title: 'Una forma sense triangles',
      text: 'Aquest sòlid és només una fórmula. Dona-li un punt i et diu a quant és la superfície: una **distància amb signe**. La imatge de bandes n’és un tall.',
      task: 'Arrossega P fins que d sigui negativa.',
    },
    csg: {
      title: 'Esculpir amb min i max',
      text: 'Les esferes A i B donen dues distàncies, a i b. La menor les uneix, i la major entre a i −b treu B d’A: **geometria constructiva de sòlids**.',
      task: 'Deixa només el que és a totes dues.',
    },
    blend: {
      title: 'Fondre-les',
      text: 'Les esferes discontínues no es toquen, però un **mínim suau** hi fa créixer un coll. Partir una malla en dues demana cirurgia. Un camp, no.',
      task: 'Allunya B fins a trencar el coll.',
    },
    tracing: {
      title: 'Dibuixar-la amb raigs',
      text: 'Res no és més a prop que d, així que un raig pot saltar aquesta distància i tornar a preguntar: **traçat d’esferes**. Cada píxel de la imatge 3D fa això.',
      task: 'Apunta el raig perquè falli.',
    },
    grazing: {
      title: 'Fregar és lent',
      text: 'Vora una superfície els cercles s’encongeixen, encara que no hi hagi res al davant. Aquest raig esgota els passos, com els píxels roses del contorn del sòlid.',
      task: 'Permet prou passos per arribar-hi.',
    },
    squares: {
      title: 'O resseguir-ne el contorn',
      text: 'Llegeix d en una graella. Entre un cantó verd i un de daurat passa per zero. Cada cel·la uneix aquests talls, com la línia rosa: **marching squares**.',
      task: 'Reprodueix fins a tancar el contorn.',
    },
    cubes: {
      title: 'El mateix amb cubs',
      text: 'En 3D cada cel·la dona uns quants triangles: **marching cubes**. La malla sempre és tancada, però només coneix els cantons, i la vora esmolada del bol queda rosegada.',
      task: 'Refina-la fins a superar 1000 triangles.',
    },
  },
  labels: {
    ...probeLabelsCa,
    slice: 'Un tall del camp, en bandes d’igual distància: verd dins del sòlid i daurat a fora.',
    solid: 'El sòlid fet amb dues esferes, dibuixat per traçat d’esferes.',
    cubes: 'El sòlid com a triangles, amb una cel·la de la graella marcada.',
    oneCube: 'Una cel·la, amb els cantons interiors en verd i els triangles en rosa.',
    cellAtP: 'La cel·la vora P',
    everyPixel: 'Un raig per píxel',
    sliceHandle: 'Tall',
    sphereB: 'Esfera B',
    radius: 'Radi',
    eye: 'Ull',
    aim: 'Mira',
    cell: 'Cel·la',
    inside: 'a dins',
    outside: 'a fora',
    on: 'a sobre',
    hitHere: 'impacte',
    gaveUp: 'es rendeix',
    hit: 'El raig **impacta** al pas **{count}**',
    miss: 'El raig **s’escapa** al pas **{count}**',
    unfinished: 'El raig **es rendeix** al pas **{count}**',
    squareCase: 'Cas **{bits}** · segments: **{count}**',
    cubeCase: 'Cas **{bits}** · triangles: **{count}**',
    mesh: '**{count}** triangles · volum **{volume}**',
    ray: 'Al llarg del raig',
    steps: 'Passos',
    onGrid: 'Marching cubes en aquesta graella',
    onFineGrid: 'Marching cubes en una graella fina',
    vertices: 'Vèrtexs',
    triangles: 'Triangles',
    volume: 'Volum',
  },
}
