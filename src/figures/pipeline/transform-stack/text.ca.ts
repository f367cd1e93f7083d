import { modelTextCa } from '#i18n'
import type { text as english } from './text'

const caption = 'Les transformacions actuen en l’ordre de la llista: les matrius es multipliquen de dreta a esquerra.'

export const text: typeof english = {
  title: 'Composició de transformacions',
  teaches:
    'Una llista de translacions, escalats, rotacions, cisalles i reflexions, en 2D o 3D, respecte a qualsevol eix o pivot. Cada pas mostra la seva matriu, el producte acumulat, la inversa i la classe. Les normals transformades per M es comparen amb les transformades per la inversa transposada.',
  hint: 'Edita o reordena la llista.',
  caption,
  params: {
    transforms: {
      label: 'Transformacions',
      help: 'Fins a 12, en l’ordre en què actuen: “translate 3 1 0; scale 2; scale 2 1 1; rotate 90 about z; rotate 30 about 1 1 0; shear xy 0.5; reflect x”. “shear xy k” suma k·y a x, i “reflect” rep la normal del mirall. Per fer servir un pivot, afegeix “at 4 4 1” a qualsevol que no sigui una translació. Una matriu s’escriu per files. Un producte com “T(1,2,3) * S(2,2,2)”, o línies de glTranslatef o glm::, es componen com en la seva notació.',
    },
    dimensions: {
      label: 'Espai',
      help: 'Les matrius són de 3 × 3 en 2D i de 4 × 4 en 3D.',
      options: { 2: '2D', 3: '3D' },
    },
    point: { label: 'Punt P', help: 'Abans de cap transformació. En 2D se n’ignora la z.' },
    showNormals: { label: 'Normals', help: 'Transforma una normal a P per M i per (M⁻¹)ᵀ.' },
    normal: { label: 'Normal n', help: 'A P, abans de cap transformació, de qualsevol longitud.' },
    ...modelTextCa,
  },
  rules: {
    normal: 'la normal no pot ser zero',
    affine: 'en 2D una matriu de 3 × 3 és homogènia, així que la seva darrera fila ha de ser 0 0 1',
  },
  presets: {
    basics: {
      label: 'Bàsic',
      caption: 'Escalar primer i traslladar després deixa la translació tal com és: (3, 1).',
    },
    'other-order': {
      label: 'A l’inrevés',
      caption: 'Si es trasllada primer, l’escalat duplica també la translació: (6, 2).',
    },
    pivot: {
      label: 'Pivot',
      caption:
        'Per girar al voltant de (2, 0), porta’l a l’origen, gira i torna’l. “rotate -90 at 2 0” fa totes tres coses.',
    },
    normals: {
      label: 'Normals',
      caption: 'Després d’un escalat no uniforme, M n s’inclina. Només (M⁻¹)ᵀ n continua perpendicular a la teulada.',
    },
    'shear-and-reflect': {
      label: 'Cisalla',
      caption: 'Reflexió i cisallament conserven les àrees i l’origen. La xemeneia delata la imatge especular.',
    },
    'any-axis': {
      label: '3D',
      caption: 'Un terç de volta al voltant de (1, 1, 1) porta x a y, y a z i z a x.',
    },
    singular: {
      label: 'Singular',
      caption: 'Un escalat de 0 aixafa la casa sobre una recta, i cap matriu no la pot recuperar.',
    },
  },
  values: {
    matrices: 'La matriu de cada transformació, en l’ordre de la llista.',
    matrix: 'El seu producte M: 3 × 3 en 2D, 4 × 4 en 3D.',
    inverse: 'M⁻¹; null si M és singular.',
    determinant: 'De M: el factor, amb signe, d’àrees o volums.',
    class:
      'La primera que es compleix de “rigid”, “similarity”, “linear” i “affine”. Una imatge especular no és rígida.',
    transformedPoint: 'M P.',
    normalMatrix: 'La inversa transposada de la part lineal de M; null si M és singular.',
    transformedNormal: '(M⁻¹)ᵀ n, sense normalitzar; null si M és singular.',
    naiveNormal: 'M n, sense normalitzar.',
  },
  valueLabels: { matrix: 'Matriu M', transformedPoint: 'Punt P′' },
  exercises: {
    compose: {
      question:
        'Aquestes transformacions 2D actuen en l’ordre donat, amb angles antihoraris. Troba la matriu 3 × 3 de totes tres juntes, i on porta el punt (x, y).',
      method:
        'La primera transformació va a la dreta: M = M₃ · M₂ · M₁. Després multiplica M per la columna (x, y, 1).',
    },
  },
  steps: {
    start: { label: 'Inici', caption: 'Abans de cap transformació, M és la identitat.' },
    apply: {
      label: 'Transformació {n}',
      caption: 'La transformació {n} multiplica per l’esquerra el producte acumulat.',
    },
  },
  tour: {
    matrix: {
      title: 'Una matriu ho mou tot',
      text: 'Multiplica cada punt de la casa blava per la matriu T₁ i surt la casa rosa. P cau a P′. I si vols dos moviments?',
      task: 'Arrossega T₁ i observa P′.',
    },
    product: {
      title: 'Dos passos, un producte',
      text: 'Primer escala, fins a la casa de traços, i després trasllada. El producte es llegeix de dreta a esquerra: actua abans la matriu tocant a P.',
      task: 'Intercanvia-les amb una fletxa.',
    },
    order: {
      title: 'L’ordre importa',
      text: 'Ara l’escalat va al final i duplica també la translació. La cantonada de la casa rosa cau a (6, 2), no a (3, 1).',
      task: 'Amb T₁, porta la cantonada al cercle.',
      pointer: '(3, 1)',
    },
    pivot: {
      title: 'Gira al voltant de qualsevol punt',
      text: 'Una matriu de rotació només gira al voltant de l’origen. Per girar al voltant d’un **pivot**, porta’l a l’origen (T₁), gira (R₂) i torna’l (T₃).',
      task: 'Recula fins al primer moviment.',
      pointer: 'pivot',
    },
    'leaning-normal': {
      title: 'La normal es torça',
      text: 'La **normal** n és perpendicular a la teulada blava. Si l’estires amb la casa, amb la mateixa matriu M, s’inclina: M n no és perpendicular a la teulada rosa.',
    },
    'normal-matrix': {
      title: 'Una altra matriu per a les normals',
      text: 'La **inversa transposada** (M⁻¹)ᵀ encongeix on M estira, i així la fletxa verda continua perpendicular a la teulada.',
      task: 'Edita S₁ fins que totes dues coincideixin.',
    },
  },
  labels: {
    planePicture: 'Una casa sobre paper quadriculat, abans i després de cada transformació.',
    solidPicture: 'Un model i els seus eixos, abans i després de cada transformació.',
    stack: 'Transformacions, en l’ordre en què actuen',
    transform: 'Transformació {n}',
    earlier: 'Avança la transformació {n}',
    later: 'Endarrereix la transformació {n}',
    remove: 'Treu la transformació {n}',
    add: 'Afegeix una transformació',
    translate: '+ Translació',
    scale: '+ Escalat',
    rotate: '+ Rotació',
    shear: '+ Cisalla',
    reflect: '+ Reflexió',
    point: 'Punt P',
    handle: 'Nansa de la transformació {n}',
    matrices: 'Matrius',
    product: 'Producte',
    inverse: 'Inversa',
    normalMatrix: 'Matriu de normals',
    lean: 'Angle entre elles',
    rigid: '**Rígida**: conserva longituds i angles.',
    similarity: '**Semblança**: conserva els angles i canvia totes les longituds per igual.',
    linear: '**Lineal**: conserva l’origen i les paral·leles, però no els angles.',
    affine: '**Afí**: conserva les paral·leles, però no els angles ni l’origen.',
    singular: '**Singular**: el determinant és 0, així que no hi ha inversa ni matriu de normals.',
    mirrored: 'Dona una imatge especular.',
    dropsZ: 'Una transformació surt del pla, i en 2D se’n descarta la z.',
    leans: 's’aparta {angle}° de',
    matrix: 'Matriu',
    unknownCall: '{typed} no és una translació, rotació, escalat o matriu que es pugui llegir.',
    glmAngle: 'GLM fa servir radians, i {typed} sembla en graus. Posa-ho dins de glm::radians( ).',
    lastRow: 'La darrera fila ha de ser 0 0 0 1. Escriu la matriu per files, amb la translació a la darrera columna.',
  },
}
