import { modelTextEs, seedTextEs } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Estructuras de aceleración',
  teaches:
    'Un rayo, paso a paso, por nueve maneras de encontrar su impacto más cercano, en 2D o en un modelo 3D. El árbol se dibuja junto al espacio que divide. Los contadores y un mapa de calor muestran el trabajo, y el corte de la raíz se puede arrastrar por su coste de área.',
  hint: 'Arrastra el rayo o reproduce su recorrido.',
  caption: 'Todas las estructuras hallan el mismo impacto. Difieren en cuántos nodos y primitivas debe probar el rayo.',
  params: {
    structure: {
      label: 'Estructura',
      help: 'Cómo se organizan las primitivas. Las esferas y cajas englobantes contienen un objeto cada una, o un grupo de una malla. Un buffer de luz toma el origen como luz, y el objetivo como punto que iluminar.',
      options: {
        'brute-force': 'Fuerza bruta',
        spheres: 'Esferas englobantes',
        boxes: 'Cajas englobantes',
        bvh: 'BVH',
        grid: 'Rejilla uniforme',
        octree: 'Quadtree u octree',
        'kd-tree': 'kd-tree',
        bsp: 'Árbol BSP',
        'light-buffer': 'Buffer de luz',
      },
    },
    dimensions: {
      label: 'Espacio',
      help: 'Los lados de unos polígonos en el plano, o los triángulos de un modelo.',
      options: { 2: '2D', 3: '3D' },
    },
    gridSize: { label: 'Rejilla', help: 'Celdas en cada eje, de la rejilla o de una cara del buffer de luz.' },
    mailboxes: {
      label: 'Buzones',
      help: 'Cada primitiva recuerda el último rayo que la probó, así que ninguno la prueba dos veces.',
    },
    leafSize: { label: 'Tamaño de hoja', help: 'Un nodo con este número de primitivas o menos no se divide.' },
    splitRule: {
      label: 'Cortar por',
      help: 'Dónde se corta el lado más largo de un nodo: en el más barato de hasta 15 puntos equidistantes, o por la mitad.',
      options: { 'surface-area': 'Menor coste', middle: 'Mitad' },
    },
    split: { label: 'Corte de la raíz', help: 'Fija el corte de la raíz, como fracción de su lado más largo.' },
    origin: { label: 'Origen', help: 'Donde empieza el rayo. La escena va de −4 a 4, y en 2D se ignora z.' },
    target: { label: 'Objetivo', help: 'Un punto por el que pasa el rayo.' },
    stepByStep: { label: 'Paso a paso', help: 'Muestra el recorrido solo hasta un paso dado.' },
    event: { label: 'Paso', help: 'Cuántas visitas a nodos y pruebas de primitivas se han hecho.' },
    objects: { label: 'Objetos', help: 'El número de polígonos.' },
    seed: seedTextEs,
    ...modelTextEs,
  },
  presets: {
    bvh: {
      label: 'BVH',
      caption: 'Un rayo que no toca una caja no toca nada de su interior, así que casi ninguna primitiva se prueba.',
    },
    'brute-force': { label: 'Fuerza bruta', caption: 'Sin estructura, cada rayo prueba todas las primitivas.' },
    grid: {
      label: 'Rejilla',
      caption: 'El rayo avanza de celda en celda. Un lado que ocupa varias se prueba una sola vez, gracias a su buzón.',
    },
    quadtree: {
      label: 'Quadtree',
      caption: 'Solo se dividen las celdas llenas, así que el espacio vacío se cruza en pocos pasos grandes.',
    },
    'kd-tree': {
      label: 'kd-tree',
      caption: 'Cada nodo es un corte perpendicular a un eje. Las celdas no se solapan, y se visitan de delante atrás.',
    },
    bsp: { label: 'BSP', caption: 'Los cortes siguen a las propias primitivas, con cualquier ángulo.' },
    teapot: {
      label: 'Tetera',
      caption: 'De miles de triángulos, el rayo prueba un puñado. Si roza la silueta, visita más nodos.',
    },
    'light-buffer': {
      label: 'Buffer de luz',
      caption:
        'Cada celda en torno a la luz lista lo que ve, por cercanía. Un rayo de sombra prueba el principio de una sola lista.',
    },
  },
  values: {
    hit: '`primitive`, `distance` y `point` del impacto más cercano; null si no lo hay.',
    primitiveTests: 'Los segmentos o triángulos que probó el rayo.',
    nodeVisits: 'Las celdas en que entró y los volúmenes que probó.',
    mailboxSkips: 'Las pruebas que ahorraron los buzones.',
    primitiveCount: 'Los segmentos o triángulos de la escena.',
    nodeCount: 'Los nodos de la estructura.',
    meanCost: 'Visitas a nodos más pruebas de primitivas, de media en los rayos del mapa de calor.',
    firstCell:
      'La primera celda de la rejilla que visita el rayo, como índice desde 0 en cada eje; null si no hay ninguna.',
    lastCell: 'Lo mismo para la última.',
    inShadow: 'Si hay algo entre el origen y el objetivo.',
  },
  valueLabels: { nodeVisits: 'Celdas o nodos visitados', firstCell: 'Primera celda', lastCell: 'Última celda' },
  exercises: {
    'grid-walk': {
      question:
        'Una rejilla uniforme vacía cubre el cuadrado de (−4, −4) a (4, 4), con este número de celdas por lado. Un rayo la cruza desde el origen dado hasta el objetivo. ¿Cuántas celdas visita?',
      method:
        'Empieza en una celda y entra en otra en cada línea que cruza: 1 + líneas verticales + líneas horizontales.',
    },
    'grid-cells': {
      question:
        'Una rejilla vacía cubre de (−4, −4) a (4, 4), con estas celdas por lado. Halla la primera y la última celda del rayo como (columna, fila), desde 0 abajo a la izquierda, y cuántas visita.',
      method:
        'Un índice es (coordenada + 4) / ancho de celda, redondeado hacia abajo y dentro de la rejilla. Cada paso cambia un índice en 1, así que visita 1 + |Δcolumna| + |Δfila| celdas.',
    },
  },
  mistakes: {
    linesOnly: 'Eso cuenta las líneas cruzadas. La primera celda también cuenta.',
    fromOne: 'Las columnas y las filas se cuentan desde 0.',
  },
  tour: {
    'brute-force': {
      title: '¿Hay que probarlo todo?',
      text: 'Para hallar su impacto más cercano, el punto rosa, este rayo prueba cada lado de cada forma: todos los naranjas. Una escena real tiene millones de estas **primitivas**.',
    },
    boxes: {
      title: 'Primero, una caja',
      text: 'Cada forma se envuelve en una **caja englobante**. Si el rayo no toca la caja, no toca nada de su interior: solo se prueban los lados de las cajas azules.',
      task: 'Apunta para que solo se abra una caja.',
    },
    hierarchy: {
      title: 'Cajas dentro de cajas',
      text: 'Probar todas las cajas sigue siendo lento, así que se agrupan en otras: una **jerarquía de volúmenes englobantes**. Cada anillo del árbol es una caja descartada, con todo lo que cuelga de ella.',
    },
    walk: {
      title: 'Baja por el árbol',
      text: 'El rayo empieza en la raíz, cuya caja contiene toda la escena. Solo abre las cajas que toca, primero la más cercana.',
      task: 'Reproduce el recorrido hasta un impacto.',
    },
    grid: {
      title: 'O divide el espacio',
      text: 'Una **rejilla uniforme** anota los lados de cada celda, y el rayo solo prueba los de las azules. Las celdas pequeñas tienen menos lados, pero hay que cruzar más.',
      task: 'Afina la rejilla hasta tener más nodos que pruebas.',
    },
    teapot: {
      title: 'De miles a un puñado',
      text: 'En 3D las primitivas son triángulos. Cada nivel de cajas descarta cerca de la mitad de los que quedan, así que el rayo solo prueba un puñado.',
      task: 'Elige fuerza bruta y compara la cuenta.',
    },
  },
  labels: {
    flatSpace:
      'Polígonos, las celdas o volúmenes de la estructura y el rayo. Se marcan los que visita y los lados que prueba.',
    solidSpace: 'Un modelo, el rayo y las celdas o volúmenes que visita.',
    origin: 'Origen',
    target: 'Objetivo',
    walk: 'El recorrido del rayo',
    tree: 'La estructura como árbol, con las primitivas bajo cada hoja. Los nodos visitados están rellenos y los descartados son anillos.',
    treeTitle: 'El árbol y sus primitivas',
    partOfTree: 'La parte que recorre este rayo',
    nodeVisits: 'Nodos visitados',
    primitiveTests: 'Primitivas',
    outOf: '{tests} de {count}',
    mailboxSkips: 'Ahorro por buzones',
    work: 'Trabajo',
    meanCost: 'Media de rayos vecinos',
    ready: 'Aún no se ha probado nada.',
    entered: 'El rayo **entra** en este nodo.',
    culled: 'No lo toca, o queda tras el impacto: **descartado**.',
    missed: 'Probada: **nada más cerca**.',
    hit: 'Probada: **impacto** a distancia {distance}.',
    skipped: 'Ya probada, así que **se omite**.',
    found: 'El **impacto** más cercano está a distancia {distance}.',
    nothing: 'El rayo no toca **nada**.',
    costPlot: 'El coste de área frente a la posición del corte de la raíz.',
    cost: 'Coste del corte de la raíz',
    cutAt: 'corte en {axis}',
    split: 'El corte de la raíz',
    heatTitle: 'Trabajo de rayos vecinos',
    heat: 'Un mapa de calor del trabajo de los rayos alrededor de este: más claro es más.',
    nodes: 'Nodos',
    tested: 'primitivas probadas',
    light: 'Luz',
    point: 'Punto',
    inShadow: ' → **en sombra**',
    lit: ' → **iluminado**',
  },
}
