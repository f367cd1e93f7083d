import type { text as english } from './text'

const caption = 'El raig és o + t d. Cada test busca el menor t ≥ 0 en què és sobre la forma.'
const slab =
  'Entre els dos plans d’aquest eix, el raig recorre un interval de t. Només queda el que comparteixen totes les franges.'

export const text: typeof english = {
  title: 'Intersecció de raigs',
  teaches:
    'Els tests al cor d’un traçador de raigs, amb els seus nombres: el discriminant de l’esfera, el pla, un segment, el triangle per Möller–Trumbore o per projecció, els creuaments del polígon, les franges de la caixa i el poliedre convex de Haines. Arrossega el raig als casos difícils: paral·lel, tangent o amb origen a dins.',
  hint: 'Arrossega el raig.',
  caption,
  params: {
    shape: {
      label: 'Forma',
      help: 'Contra què es prova el raig.',
      options: {
        sphere: 'Esfera',
        plane: 'Pla',
        segment: 'Segment',
        triangle: 'Triangle',
        polygon: 'Polígon',
        box: 'Caixa',
        polyhedron: 'Poliedre convex',
      },
    },
    method: {
      label: 'Mètode',
      help: 'Resoldre t, u i v alhora, o tallar el pla i descartar l’eix dominant de la normal.',
      options: { 'moller-trumbore': 'Möller–Trumbore', projection: 'Pla i projecció' },
    },
    origin: { label: 'Origen o', help: 'On comença el raig.' },
    direction: { label: 'Direcció d', help: 'No cal que sigui unitària: t es mesura en longituds de d.' },
    center: { label: 'Centre', help: 'De l’esfera.' },
    radius: { label: 'Radi', help: 'De l’esfera.' },
    plane: { label: 'Pla', help: 'La normal n i la D de n · p + D = 0.' },
    segment: {
      label: 'Segment',
      help: 'Els extrems al pla z = 0. S’ignora la z del raig.',
      options: { 0: 'A', 1: 'B' },
    },
    triangle: {
      label: 'Triangle',
      help: 'Els vèrtexs. S’hi pot impactar per les dues cares.',
      options: { 0: 'A', 1: 'B', 2: 'C' },
    },
    box: { label: 'Caixa', help: 'Dues cantonades oposades.' },
    polygon: { label: 'Polígon', help: 'De 3 a 32 vèrtexs [x, y] al pla z = 0. Pot ser còncau.' },
    planes: { label: 'Plans', help: 'Fins a 10, cadascun [a, b, c, D] amb la normal cap enfora del sòlid.' },
  },
  rules: { normal: 'la normal no pot ser zero' },
  presets: {
    sphere: {
      label: 'Esfera',
      caption:
        'Substituir o + t d a l’esfera dona una equació de segon grau. El discriminant distingeix fallada, tangència i impacte.',
    },
    plane: { label: 'Pla', caption: 'L’altura sobre el pla és lineal en t, així que una divisió troba on val zero.' },
    parallel: {
      label: 'Paral·lel',
      caption: 'Amb n · d = 0 el raig no talla mai el pla, així que el test s’ha d’aturar abans de dividir.',
    },
    segment: {
      label: 'Segment',
      caption: 'Dues rectes es tallen en un (t, s). Hi ha impacte si t ≥ 0 i s és entre 0 i 1.',
    },
    triangle: {
      label: 'Triangle',
      caption: 'Möller–Trumbore resol t, u i v alhora. Hi ha impacte si u ≥ 0, v ≥ 0 i u + v ≤ 1.',
    },
    polygon: {
      label: 'Polígon',
      caption:
        'Des del punt del pla, una semirecta creua el contorn un nombre senar de vegades només si comença a dins.',
    },
    box: {
      label: 'Caixa',
      caption: 'Una caixa són tres franges. El raig és a dins des de l’última entrada fins a la primera sortida.',
    },
    polyhedron: {
      label: 'Convex',
      caption: 'Els plans que miren el raig endarrereixen l’entrada, i els altres avancen la sortida.',
    },
  },
  values: {
    hit: 'Si el raig talla la superfície en algun t ≥ 0.',
    t: 'El menor d’aquests t; null si falla.',
    point: 'o + t d; null si falla.',
    outcome: 'hit, grazing, inside (comença a dins), miss, behind, parallel o degenerate.',
    discriminant: 'b² − 4ac per a l’esfera; si no, null.',
    barycentric: 'Els pesos d’A, B i C on el raig talla el pla del triangle; si no, null.',
    crossings: 'Les arestes del polígon creuades; si no, null.',
    interval: 'L’última entrada i la primera sortida d’una caixa o poliedre, amb null si és infinita; si no, null.',
    normal:
      'La normal unitària a l’impacte: cap enfora en un sòlid, la pròpia d’un pla, segons AB × AC en un triangle, +z al polígon i de cara al raig en un segment. És null si falla.',
  },
  steps: {
    plane: { label: 'Tallar el pla', caption: 'Primer es busca on talla el raig el pla de la forma.' },
    inside: {
      label: 'Dins en 2D',
      caption: 'Descartar l’eix dominant de la normal deixa la projecció més gran, i s’hi decideix si és a dins.',
    },
    'x-slab': { label: 'Franja x', caption: slab },
    'y-slab': { label: 'Franja y', caption: slab },
    'z-slab': { label: 'Franja z', caption: slab },
    face: {
      label: 'Pla {n}',
      caption:
        'El raig és darrere el pla {n} des d’un cert t, o fins a un cert t. Si l’entrada supera la sortida, falla.',
    },
  },
  valueLabels: {
    discriminant: 'Discriminant',
    t: 't',
    point: 'Punt',
    normal: 'Normal unitària',
  },
  exercises: {
    sphere: {
      question:
        'Substitueix el raig o + t d a l’esfera per obtenir at² + bt + c = 0, amb a = d · d. Troba el discriminant b² − 4ac, el t del primer impacte i el seu punt.',
      method: 'b = 2 d · (o − centre) i c = |o − centre|² − r². El primer impacte és t = (−b − √Δ) / 2a.',
    },
  },
  tour: {
    ray: {
      title: 'On impacta el raig?',
      text: 'Un raig surt de o i avança a passos de d, així que els seus punts són o + t d. Trobar l’impacte és trobar un nombre: quants passos, t.',
      task: 'Escurça d fins que l’impacte passi de t = 3.',
    },
    quadratic: {
      title: 'Dues arrels, dos talls',
      text: 'La paràbola verda és negativa mentre el raig és dins l’esfera. Les dues arrels són l’entrada i la sortida. Existeixen tret que el **discriminant** Δ sigui negatiu.',
      task: 'Apunta el raig perquè Δ sigui negatiu.',
    },
    behind: {
      title: 'No totes les arrels valen',
      text: 'Aquest raig comença a dins, així que una arrel és negativa: queda darrere de o. L’impacte és l’arrel més petita amb t ≥ 0, aquí la sortida.',
      task: 'Arrossega o fins que totes dues siguin negatives.',
    },
    parallel: {
      title: 'Una divisió per zero',
      text: 'La gràfica és l’altura del raig sobre un pla. Dividir pel pendent, n · d, dona l’impacte. Però aquest raig és paral·lel: el pendent és 0, i cal comprovar-ho abans.',
      task: 'Inclina el raig fins que talli el pla.',
    },
    triangle: {
      title: 'Dins del triangle?',
      text: 'Des d’A, el punt rosa avança u cap a B i v cap a C: són les **coordenades baricèntriques**. És a dins si cap no és negativa i u + v ≤ 1.',
      task: 'Apunta a fora i mira quina condició falla.',
    },
    slabs: {
      title: 'Una caixa són tres franges',
      text: 'Cada barra indica quan el raig és entre dues cares oposades: una **franja**. El raig només és dins la caixa a la banda rosa, comuna a les tres barres.',
      task: 'Apunta perquè no hi hagi banda comuna.',
    },
  },
  labels: {
    scene: 'Una forma transparent i un raig, amb els punts on es tallen.',
    origin: 'Origen del raig',
    direction: 'Direcció del raig',
    cornerA: 'Vèrtex A',
    cornerB: 'Vèrtex B',
    cornerC: 'Vèrtex C',
    zeros: 'Una funció de t que val zero on el raig talla la superfície.',
    inPlane: 'La regió que compta com a impacte, i el punt del raig en les mateixes coordenades.',
    spans: 'Per a cada franja o pla, l’interval de t en què el raig és a dins.',
    spansTitle: 'On és a dins el raig',
    segmentTitle: 't en horitzontal, s en vertical',
    uvTitle: 'u en horitzontal, v en vertical',
    droppedTitle: 'Sense l’eix {axis}',
    odd: 'Creuaments: senar, dins',
    even: 'Creuaments: parell, fora',
    span: 'Interval del pas',
    hit: '**Impacte** a t = {t}: {point}',
    grazing: 'El raig és **tangent** a t = {t}: entra i surt alhora.',
    inside: 'El raig **comença a dins**, així que l’impacte és la sortida, a t = {t}.',
    neverLeaves: 'El raig **comença a dins** i no surt mai.',
    miss: '**Fallada:** el raig passa de llarg.',
    behind: '**Fallada:** la recta només el talla darrere l’origen, a t < 0.',
    parallel: '**Fallada:** el raig és paral·lel, així que no hi ha un t únic.',
    degenerate: 'La direcció o la forma **no té mida**, així que no hi ha res a resoldre.',
    goesOn: '**Encara hi pot haver** impacte, així que el test continua.',
    badPolygon: 'Ha de tenir de 3 a 32 vèrtexs [x, y], amb nombres entre ±1000.',
    badPlanes: 'Ha de tenir d’1 a 10 plans [a, b, c, D], amb nombres entre ±1000.',
    crossings: 'Creuaments',
    hitBrief: '**impacte** a t = {t}',
    grazingBrief: '**tangent** a t = {t}',
    insideBrief: '**surt** a t = {t}',
    neverLeavesBrief: '**no surt mai**',
    missBrief: '**fallada**',
    behindBrief: '**fallada**, ja que t < 0',
    parallelBrief: 'paral·lel, **fallada**',
    degenerateBrief: '**res a resoldre**',
    goesOnBrief: '**encara és possible**',
  },
}
