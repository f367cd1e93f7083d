import { modelTextEs, probeLabelsEs } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Subdivisión',
  teaches:
    'La subdivisión parte cada cara de una malla de control y promedia los vértices con máscaras fijas, y la malla tiende a una superficie suave. Los pliegues y bordes usan las máscaras de una curva. Una estructura de semiaristas permite girar, partir o colapsar una arista cambiando pocos enlaces, y colapsar las aristas de menor error cuádrico simplifica una malla.',
  hint: 'Gírala o arrastra un punto.',
  caption: 'Partir caras refina una malla, y colapsar aristas la simplifica. Los pliegues y bordes son dorados.',
  params: {
    scheme: {
      label: 'Esquema',
      help: 'Catmull-Clark hace cuadriláteros de cualquier cara. Loop trabaja con triángulos, y antes triangula las demás caras.',
      options: { 'catmull-clark': 'Catmull-Clark', loop: 'Loop' },
    },
    levels: {
      label: 'Niveles',
      help: 'Cuántas veces subdividir: hasta 6, y hasta 200 000 caras. Las máscaras mostradas son las del último nivel.',
    },
    display: {
      label: 'Mostrar',
      help: 'El resultado, un nivel paso a paso, las semiaristas de la malla de control o el resultado simplificado.',
      options: { surface: 'Superficie', masks: 'Máscaras', edit: 'Semiaristas', simplify: 'Simplificar' },
    },
    probe: {
      label: 'Sonda P',
      help: 'Elige el vértice, la arista o la cara más cercanos, con el modelo escalado entre −1 y 1.',
    },
    edits: {
      label: 'Ediciones',
      help: 'Cambios en la malla de control, en orden, con vértices desde 0: flip, split, collapse, crease u open con los dos vértices de una arista, o move con un vértice y x y z. Por ejemplo, “split 0 1; move 8 1 2 0”.',
    },
    creaseAngle: {
      label: 'Ángulo de pliegue',
      help: 'Una arista del modelo es un pliegue si las normales de sus caras difieren en más de esto.',
    },
    targetFaces: {
      label: 'Triángulos',
      help: 'La simplificación para en esta cantidad, o antes si ninguna arista puede colapsar sin daño.',
    },
    collapseBy: {
      label: 'Coste',
      help: 'Qué arista cae primero: la de menor error cuádrico o la más corta.',
      options: { quadric: 'Cuádrica', length: 'Longitud' },
    },
    ...modelTextEs,
  },
  presets: {
    basics: {
      label: 'Malla y superficie',
      caption: 'Cada nivel parte todas las caras y promedia los vértices. Los rosas no tienen cuatro aristas.',
    },
    masks: {
      label: 'Máscaras de Catmull-Clark',
      caption: 'Cada punto nuevo es una media ponderada de los vértices antiguos cercanos. Los pesos suman 1.',
    },
    loop: {
      label: 'Máscaras de Loop',
      caption: 'Con triángulos, cada vecino tiene un peso β que depende de cuántos hay: 1/16 si son seis.',
    },
    creases: {
      label: 'Pliegue y borde',
      caption: 'Las aristas doradas ignoran las caras vecinas y se convierten en curvas propias.',
    },
    'half-edges': {
      label: 'Editar una arista',
      caption: 'Una semiarista conoce su gemela y la siguiente de su cara. Una edición solo reconecta unas pocas.',
    },
    simplify: {
      label: 'Simplificar',
      caption: 'Siempre colapsa la arista cuyo nuevo vértice queda más cerca de los planos de las caras originales.',
    },
    'shortest-edge': {
      label: 'Primero la más corta',
      caption: 'Colapsar las aristas más cortas destruye antes los detalles y encoge lo curvo.',
    },
  },
  values: {
    vertexCount: 'Los vértices del resultado.',
    faceCount: 'Sus caras. Un cuadrilátero cuenta como una.',
    edgeCount: 'Sus aristas.',
    extraordinaryCount: 'Sus vértices interiores de valencia distinta de 4, o de 6 en Loop.',
    point: 'Adónde ha ido el vértice más cercano a la sonda, en unidades del modelo; null al simplificar.',
    valence: 'El número de aristas de ese vértice.',
    beta: 'El peso original de Loop para cada vecino con esa valencia; null en Catmull-Clark.',
  },
  valueLabels: {
    vertexCount: 'Vértices',
    faceCount: 'Caras',
    edgeCount: 'Aristas',
    extraordinaryCount: 'Vértices extraordinarios',
    point: 'Nueva posición',
    valence: 'Valencia',
    beta: 'β',
  },
  exercises: {
    'move-a-corner': {
      question:
        'Un cubo tiene sus esquinas en ±1, pero la esquina (1; 1; 1) se ha movido a P. ¿Adónde la lleva un nivel de Catmull-Clark?',
      method:
        'Con valencia 3 va a (F + 2R) / 3. F es la media de los centros de sus tres caras, y R la de los puntos medios de sus tres aristas.',
    },
  },
  mistakes: {
    edgePoints: 'Eso promedia los nuevos puntos de arista. R promedia los puntos medios de las aristas antiguas.',
  },
  steps: {
    faces: { label: 'Puntos de cara', caption: 'Cada cara recibe un punto verde: la media de sus esquinas.' },
    edges: {
      label: 'Puntos de arista',
      caption:
        'Cada arista recibe un punto morado, atraído por sus extremos y, si no es viva, por las caras de ambos lados.',
    },
    vertices: {
      label: 'Vértices',
      caption: 'Cada vértice antiguo pasa a un punto azul: una media ponderada de sí mismo y los de alrededor.',
    },
    connect: { label: 'Conectar', caption: 'Al unir los puntos nuevos de un nivel sale la malla siguiente, más fina.' },
  },
  tour: {
    cage: {
      title: 'Suave con pocas esquinas',
      text: 'Los personajes de cine se modelan con una **malla de control** tosca. Una regla recorta sus esquinas y da la malla interior. ¿Y si se aplica una y otra vez?',
      task: 'Subdivide cuatro veces.',
    },
    points: {
      title: 'Tres clases de punto',
      text: 'Cada cara crea un punto verde, cada arista uno morado, y cada vértice antiguo pasa a uno azul. Al unirlos, cada cuadrilátero da cuatro: subdivisión de **Catmull-Clark**.',
    },
    mask: {
      title: 'Solo promedios',
      text: 'El punto azul grande es una media de los vértices antiguos con estos pesos: su **máscara**. Dependen de cuántas aristas llegan al vértice, su **valencia**.',
      task: 'Lleva P a un vértice de cuatro aristas.',
    },
    extraordinary: {
      title: 'Los raros se quedan',
      text: 'Tras el primer nivel, los vértices nuevos son regulares, y los **extraordinarios**, en rosa, no se multiplican. Solo ahí puede fallar la curvatura. Regular significa cuatro aristas con cuadriláteros y seis con triángulos.',
      task: 'Prueba el esquema de Loop.',
    },
    creases: {
      title: 'Mantener una arista viva',
      text: 'Promediar lo redondea todo. Por eso una arista dorada solo promedia a lo largo de sí misma, como una curva. Así salen el **borde** abierto de arriba y el **pliegue** de la base.',
      task: 'Arrastra una esquina y moldea el vaso.',
    },
    edit: {
      title: '¿Quién está junto a quién?',
      text: 'Las máscaras necesitan vecinos deprisa. Cada arista se guarda como dos **semiaristas**, y cada una conoce su gemela (twin) y la siguiente de su cara (next). Editar solo reconecta unas pocas.',
      task: 'Parte una arista y mira los recuentos.',
    },
    simplify: {
      title: 'Y de vuelta',
      text: 'Colapsar aristas abarata una malla. Toma siempre aquella cuyo nuevo vértice menos se aleje de los planos de las caras originales: su **error cuádrico**.',
      task: 'Compara con colapsar por longitud.',
    },
  },
  labels: {
    ...probeLabelsEs,
    scene: 'Una malla con sus aristas dibujadas.',
    vertex: 'Vértice {vertex}',
    counts: '**{vertexCount}** vértices · **{edgeCount}** aristas · **{faceCount}** caras',
    withExtraordinary: '**{faceCount}** caras · **{extraordinaryCount}** vértices extraordinarios',
    simplified: 'De **{startCount}** triángulos a **{faceCount}**',
    faces: 'Punto de cara',
    edges: 'Punto de arista',
    vertices: 'va a',
    valence: 'Valencia',
    flip: 'Girar',
    split: 'Partir',
    collapse: 'Colapsar',
    crease: 'Plegar',
    open: 'Abrir',
    undo: 'Deshacer',
    editEdge: 'Editar la arista junto a P',
    halfEdges: 'Registros de semiaristas',
    atLevel: 'En el nivel {levels}',
    faceAverage: 'F, de los puntos de cara',
    edgeAverage: 'R, de los puntos medios',
    sharpRule: 'Con dos aristas vivas, los pesos son 1/8, 3/4 y 1/8. Con más, el vértice no se mueve.',
    quadric: 'Error cuádrico, sobre caras de área aᵢ',
    result: 'El resultado',
    skipped: 'No es posible aquí: {edit}',
    badEdit:
      'No se entiende la edición {edit}. Escribe flip, split, collapse, crease u open y dos números de vértice, o move, un número de vértice y x y z.',
    tooManyEdits: 'Puede haber como mucho {most} ediciones.',
    tooManyFaces:
      'Con levels = {levels} este modelo tendría {count} caras, y el límite es {most}. Pon levels a {allowed} o menos.',
    tooLarge: 'Este modelo tiene {count} caras, y el límite es {most}.',
    original: 'El modelo',
  },
}
