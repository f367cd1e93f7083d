import { lensRuleTextCa, lensTextCa } from '#i18n'
import type { text as english } from './text'

const caption = 'La projecció converteix el frustum en un cub, i el triangle es retalla abans de dividir per w.'

const planeStep = (label: string, inside: string): { label: string; caption: string } => ({
  label,
  caption: `Queden els vèrtexs amb ${inside}. Cada aresta que creua el pla rep un vèrtex nou on d és 0.`,
})

export const text: typeof english = {
  title: 'Frustum i retallat',
  teaches:
    'La matriu de projecció porta el frustum al cub NDC. Un triangle es classifica pels seus outcodes, es retalla contra els sis plans en coordenades homogènies, es divideix per w i es dibuixa com un ventall. La imatge de la càmera la retalla la GPU, per comparar.',
  hint: 'Prem reprodueix o arrossega A, B o C.',
  caption: 'La projecció converteix el volum de visió en un cub, i només es dibuixa el que hi queda dins.',
  params: {
    ...lensTextCa,
    triangle: {
      label: 'Triangle',
      help: 'Tres punts en espai d’ull. Amb forward +z, els dels exemples es reflecteixen en z, per continuar al davant.',
      options: { 0: 'A', 1: 'B', 2: 'C' },
    },
    order: {
      label: 'Ordre',
      help: 'Dividir per w abans de retallar és l’error clàssic.',
      options: { 'clip-first': 'Retallar abans', 'divide-first': 'Dividir abans' },
    },
    morph: {
      label: 'Deformació',
      help: 'Deforma la imatge de l’espai de l’ull, a 0, al cub NDC, a 1.',
    },
    cubes: {
      label: 'Cubs iguals',
      help: 'Una fila de cubs de la mateixa mida, que mostra què fa la projecció a l’espai.',
    },
  },
  rules: lensRuleTextCa,
  presets: {
    basics: { label: 'Bàsic', caption },
    'trivial-accept': {
      label: 'Acceptar',
      caption: 'Els tres outcodes són zero, així que el triangle passa sencer sense provar cap pla.',
    },
    'trivial-reject': {
      label: 'Rebutjar',
      caption: 'Els tres outcodes comparteixen un bit: un pla deixa fora tot el triangle.',
    },
    'behind-the-eye': {
      label: 'Rere l’ull',
      caption: 'A té w negativa. El pla proper l’elimina abans de dividir-hi res.',
    },
    'divide-first': {
      label: 'Dividir abans',
      caption: 'Dividir per una w negativa llança A més enllà del pla llunyà, i es dibuixa el costat equivocat de BC.',
    },
    orthographic: {
      label: 'Orto',
      caption: 'El volum de visió és una caixa i w continua sent 1, així que la projecció només escala i desplaça.',
    },
    squash: {
      label: 'Compressió',
      caption:
        'Aquesta càmera mira cap a +z. La compressió fa del frustum una caixa: z = 1 i 2 no canvien, i 1,5 passa a 5/3.',
    },
  },
  values: {
    projectionMatrix: 'De l’espai d’ull al de retallat.',
    clipVertices: 'Els tres vèrtexs com a (x, y, z, w) en espai de retallat.',
    outcodes: 'Per a cada vèrtex, sis bits com a text: near, far, left, right, bottom, top. 1 és fora.',
    trivial: '“accept”, “reject”, o null si els outcodes no decideixen.',
    clippedNdc: 'Els vèrtexs del polígon retallat en NDC, en ordre; buit si no queda res.',
    squashMatrix: 'Q, que fa del frustum una caixa; la identitat en una projecció ortogràfica.',
    orthographicMatrix: 'O, que porta aquesta caixa al cub. La matriu de projecció és O · Q.',
    squashed: 'Cada vèrtex després de la compressió, dividit per w; null si w és 0.',
  },
  valueLabels: { projectionMatrix: 'Matriu de projecció', clipVertices: 'Coordenades de retallat, un vèrtex per fila' },
  exercises: {
    'clip-coordinates': {
      question:
        'Escriu la matriu de gluPerspective per a aquesta càmera, i porta els tres vèrtexs de l’espai d’ull al de retallat.',
      method:
        'Amb c = cot(fovy/2), la diagonal comença per c/aspect, c. La tercera fila és (0, 0, −(f + n)/(f − n), −2fn/(f − n)), i la quarta dona w = −z. Si la càmera mira cap a +z, la tercera columna canvia de signe.',
    },
  },
  steps: {
    outcodes: {
      label: 'Outcodes',
      caption: 'Cada vèrtex rep un bit per pla, a 1 si és fora: near, far, left, right, bottom, top.',
    },
    near: planeStep('Pla proper', 'z ≥ −w'),
    far: planeStep('Pla llunyà', 'z ≤ w'),
    left: planeStep('Pla esquerre', 'x ≥ −w'),
    right: planeStep('Pla dret', 'x ≤ w'),
    bottom: planeStep('Pla inferior', 'y ≥ −w'),
    top: planeStep('Pla superior', 'y ≤ w'),
    fan: {
      label: 'Divisió i ventall',
      caption: 'El que queda és convex. Els seus vèrtexs es divideixen per w i s’uneixen en un ventall de triangles.',
    },
  },
  tour: {
    frustum: {
      title: 'Què pot veure la càmera?',
      text: 'Només el que hi ha dins d’aquesta piràmide truncada, el **frustum**. El triangle en surt dos cops. Com retalla una GPU milions de triangles a una forma tan incòmoda?',
    },
    warp: {
      title: 'Deforma’l fins a un cub',
      text: 'La projecció converteix tot frustum en el mateix cub. Mira els tres blocs iguals: el proper creix i el llunyà s’encongeix. Això és la perspectiva.',
      task: 'Deforma’l del tot.',
    },
    outcodes: {
      title: 'Sis proves fàcils',
      text: 'Després de la matriu, ser dins és tenir x, y i z entre −w i w. Un vèrtex rep un 1 per cada prova que falla: el seu **codi**.',
      task: 'Arrossega C fins que només tingui zeros.',
    },
    cut: {
      title: 'Pla a pla',
      text: 'A falla la prova del pla proper, i la punta grisa se’n va. On les seves dues arestes creuen el pla neixen vèrtexs nous.',
      task: 'Avança fins al pla que talla C.',
    },
    fan: {
      title: 'De nou triangles',
      text: 'El que queda és convex, i es parteix en un **ventall** de triangles. Només ara es divideix cada vèrtex per w i es dibuixa.',
      task: 'Treu B per tenir sis vèrtexs.',
    },
    'divide-first': {
      title: 'Per què no dividir abans?',
      text: 'A és rere l’ull, i la seva w és negativa. Dividir-hi porta A al davant, i el tros rosa ni tan sols és part del triangle.',
      task: 'Retalla primer.',
    },
  },
  mistakes: {
    divided: 'Això ja està dividit per w. Les coordenades de clipping van abans.',
  },
  labels: {
    eyeSpace: 'La càmera, el seu frustum i el triangle ABC en espai d’ull, amb la part que es conserva emplenada.',
    ndc: 'El cub NDC amb el mateix triangle.',
    image: 'El triangle tal com el retalla i dibuixa la GPU, amb el contorn del polígon calculat.',
    eyeTitle: 'Espai d’ull',
    morphTitle: 'D’ull a NDC: {percent} %',
    ndcTitle: 'El cub (NDC)',
    imageTitle: 'Imatge',
    matrix: 'Matriu de projecció',
    corners: 'Vèrtexs en espai de retallat',
    vertex: 'Vèrtex {name}',
    eye: 'ull',
    near: 'proper',
    far: 'llunyà',
    outcode: 'NFLRBT',
    ndcColumn: 'NDC',
    removed: 'eliminat',
    cutAt: '{edge}; t = {t}',
    accept: 'OR és 000000: **acceptació trivial**',
    reject: 'AND és {and}: **rebuig trivial**',
    undecided: 'OR és {or} i AND és 000000: **retallar**',
    fan: '**{count} vèrtexs**; triangles del ventall: **{triangles}**',
    nothing: '**No queda res** per dibuixar.',
    zeroW: 'Un vèrtex té w = 0 i **no es pot dividir**. Retalla abans.',
    in: 'dins',
    out: 'fora',
    fails: 'falla per a **{names}**',
    allPass: 'es compleix a **tots**',
    warp: 'Deforma el frustum fins al cub',
    crossing: 'On creua una aresta, segons les distàncies d dels extrems al pla',
    squashTitle: 'Comprimit en una caixa',
    factors: 'La projecció en dos passos',
    squash: 'Compressió',
    orthographicMap: 'Transformació ortogràfica',
  },
}
