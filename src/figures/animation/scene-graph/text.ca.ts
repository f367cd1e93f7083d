import type { text as english } from './text'

export const text: typeof english = {
  title: 'Graf d’escena',
  teaches:
    'Cada peça d’un braç articulat es col·loca sobre el seu pare, així que un arbre i una pila de matrius el dibuixen sencer. La cinemàtica inversa va al revés, de la mà als angles: amb el teorema del cosinus, amb descens cíclic per coordenades (CCD) o amb el jacobià. Un objectiu pot tenir dues solucions, o cap.',
  hint: 'Arrossega un segment o la mà.',
  caption: 'Cada peça es col·loca sobre el seu pare. Donat un objectiu, la cinemàtica inversa cerca els angles.',
  params: {
    lengths: {
      label: 'Longituds',
      help: 'De dos a vuit segments, des de l’espatlla, a l’origen. Si hi ha més angles, els altres segments fan 1.',
    },
    angles: {
      label: 'Angles',
      help: 'En graus i en sentit antihorari, cadascun des del seu pare i el primer des de +x. Si en falta algun, és 0. Amb un objectiu, són la postura inicial.',
    },
    traversal: {
      label: 'Recorregut',
      help: 'S’atura després d’aquest nombre de push i pop. Amb 0 es veu el braç sencer.',
    },
    target: { label: 'Objectiu', help: 'On ha d’anar la mà. Sense objectiu, la postura és la dels angles.' },
    method: {
      label: 'Mètode',
      help: 'Com es troben els angles per a un objectiu. La fórmula només gira les dues primeres articulacions.',
      options: { formula: 'Fórmula', ccd: 'CCD', jacobian: 'Jacobià' },
    },
    elbow: {
      label: 'Colze',
      help: 'Quina de les dues solucions de la fórmula es pren. Amunt doblega en sentit horari, cosa que apuja el colze si l’objectiu és a la dreta.',
      options: { up: 'Amunt', down: 'Avall' },
    },
    stepCount: {
      label: 'Passos',
      help: 'Els que fa el mètode com a màxim. Un pas de CCD gira una articulació. S’atura a una deumil·lèsima de la longitud del braç.',
    },
    damping: {
      label: 'Amortiment',
      help: 'λ, com a fracció de la longitud del braç. Amb 0, el pas és el de la pseudoinversa.',
    },
  },
  presets: {
    basics: {
      label: 'Jerarquia',
      caption: 'Cada peça es col·loca sobre el seu pare: en girar un segment, gira tot el que en penja.',
    },
    traversal: {
      label: 'Pila de matrius',
      caption: 'El primer dit es dibuixa amb la matriu del cim. Un pop recuperarà la del pare per al segon.',
    },
    'two-elbows': {
      label: 'Dos colzes',
      caption: 'El teorema del cosinus dona l’angle del colze, però no el signe: dues postures arriben a l’objectiu.',
    },
    'out-of-reach': {
      label: 'Fora d’abast',
      caption: 'Més enllà del cercle discontinu no hi ha solució. El braç només pot assenyalar.',
    },
    ccd: {
      label: 'CCD',
      caption: 'Les articulacions acosten la mà a l’objectiu d’una en una, i l’extrem es cargola primer.',
    },
    jacobian: {
      label: 'Jacobià',
      caption: 'Cada fletxa és com mouria la mà una articulació. Un pas les combina per anar a l’objectiu.',
    },
    singular: {
      label: 'Singularitat',
      caption:
        'Un braç gairebé recte amb prou feines s’allarga. Sense amortir, el mètode fa girs enormes i se sacseja.',
    },
  },
  values: {
    tip: 'On és la mà: l’extrem de l’últim segment.',
    joints: 'On és cada articulació, des de l’espatlla, i al final la mà.',
    jointAngles: 'Els angles que es veuen, en graus: els del mètode, si hi ha objectiu.',
    matrix: 'La matriu 3 × 3 del sistema de l’últim segment al món, per a vectors columna.',
    distance: 'De la mà a l’objectiu, si n’hi ha.',
    reachable: 'Fals si les articulacions que gira el mètode no poden dur la mà a l’objectiu.',
  },
  valueLabels: {
    tip: 'Mà (x, y)',
    joints: 'Articulacions',
    jointAngles: 'Angles de gir (°)',
    matrix: 'Matriu de l’últim segment',
    distance: 'Distància',
    reachable: 'A l’abast',
  },
  exercises: {
    forward: {
      question:
        'L’espatlla és a l’origen. Cada angle va en graus des del segment anterior, i el primer des de +x. On és la mà?',
      method: 'Acumula els angles per obtenir la direcció φ de cada segment. Després suma l (cos φ, sin φ).',
    },
    inverse: {
      question:
        'Quins dos angles duen la mà a l’objectiu, amb l’espatlla a l’origen? El primer va des de +x, i el segon des del primer segment.',
      method:
        'El teorema del cosinus dona θ₂, que és negatiu amb el colze amunt. Després gira el braç doblegat fins que apunti a l’objectiu.',
    },
  },
  mistakes: {
    fromGround: 'Això mesura tots els angles des de +x. Cada segment també gira amb el seu pare.',
    otherElbow: 'Aquesta és la postura amb el colze a l’altre costat.',
  },
  tour: {
    joints: {
      title: 'Un gir ho mou tot',
      text: 'Aquest braç és fet de peces separades. Quan gira l’espatlla, s’han de moure totes les que segueixen. Cal tornar-les a col·locar una per una?',
      task: 'Gira el segment taronja.',
    },
    tree: {
      title: 'Pares i fills',
      text: 'No: cada peça només desa el seu lloc sobre el pare, una translació T i un gir R. L’arbre de peces és el **graf d’escena**.',
      task: 'Alinea el segment blau amb el seu pare.',
    },
    stack: {
      title: 'Push, dibuixar, pop',
      text: 'En baixar per l’arbre, cada peça posa en una **pila** la matriu del pare per la seva, i es dibuixa. En pujar la treu, i pot seguir un altre fill.',
      task: 'Avança fins a dibuixar els dos dits.',
    },
    elbows: {
      title: 'De la mà als angles',
      text: 'És més còmode col·locar la mà: **cinemàtica inversa**. Els dos segments i la recta fins a l’objectiu formen un triangle, que pot quedar a un costat o a l’altre.',
      task: 'Tria l’altra solució.',
    },
    reach: {
      title: 'Sense solució',
      text: 'La mà només arriba entre els dos cercles discontinus: del braç plegat al braç estirat. A fora, cap triangle no es tanca.',
      task: 'Posa l’objectiu al seu abast.',
    },
    ccd: {
      title: 'D’una en una',
      text: 'Amb quatre segments hi ha infinites solucions, així que cerquem. Gira una articulació fins a ajuntar-ne les dues rectes discontínues, després la següent, i torna-hi: **descens cíclic per coordenades**.',
      task: 'Reprodueix fins que arribi la mà.',
    },
    jacobian: {
      title: 'Totes alhora',
      text: 'Les fletxes, el **jacobià**, mostren com mou la mà cada articulació. Quan el braç s’estira, cap no apunta enfora: el mètode fa girs enormes i no s’assenta mai.',
      task: 'Amorteix fins que s’assenti.',
    },
  },
  labels: {
    scene: 'Un braç robòtic sobre una base, amb segments de colors i dos dits.',
    tree: 'Les peces del braç, cadascuna sota el seu pare',
    stackPicture: 'Les matrius de la pila: cadascuna és la de sota per la d’una peça.',
    plot: 'La distància de la mà a l’objectiu després de cada pas.',
    base: 'Base',
    link: 'Segment {n}',
    finger: 'Dit {n}',
    hand: 'Mà',
    target: 'Objectiu',
    stack: 'Pila de matrius',
    traversal: 'Pas del recorregut',
    solverStep: 'Pas del mètode',
    push: '**Push**, multiplicar i dibuixar: {name}',
    pop: '**Pop**: fi de {name}',
    distance: 'Distància a l’objectiu',
    outOfReach: 'Fora d’abast, a distància',
    stepAxis: 'pas',
    distanceAxis: 'distància',
    inverse: 'Cinemàtica inversa',
    formula: 'L’objectiu és (x, y). Els segments que segueixen el colze compten com una peça rígida.',
    ccd: 'La mà és p, l’objectiu g, i l’articulació que gira, pᵢ.',
    jacobian: 'La mà és p i l’objectiu g. Un pas intenta avançar com a molt el 15% de la longitud del braç.',
  },
}
