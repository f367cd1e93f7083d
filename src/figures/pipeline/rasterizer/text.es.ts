import type { text as english } from './text'

const caption =
  'Un píxel recibe un fragmento si su centro está dentro de las tres aristas, cuyas funciones ponderan los colores.'
const edgeCaption = 'La función de arista cambia de signo en la arista. Los centros del lado equivocado quedan fuera.'

export const text: typeof english = {
  title: 'Rasterización',
  teaches:
    'Un triángulo se arrastra sobre píxeles grandes. Tres funciones de arista deciden qué centros cubre y dan sus coordenadas baricéntricas; una regla de desempate asigna cada centro de una arista compartida a un solo triángulo. La interpolación por líneas de barrido llega a los mismos fragmentos de otro modo. La sonda muestra las cuentas de un píxel y su fragmento.',
  hint: 'Arrastra un vértice o P.',
  caption,
  params: {
    method: {
      label: 'Método',
      help: 'Ambos dan los mismos fragmentos.',
      options: { 'edge-functions': 'Por aristas', scanline: 'Barrido' },
    },
    tieRule: {
      label: 'Empates',
      help: 'Qué aristas cubren un centro que cae justo sobre ellas. OpenGL solo exige que una arista compartida tenga un único dueño.',
      options: { 'top-left': 'Sup.-izq.', all: 'Todas', none: 'Ninguna' },
    },
    gridSize: { label: 'Rejilla', help: 'Columnas y filas de píxeles.' },
    pixel: {
      label: 'Píxel',
      help: 'El píxel de la sonda, desde abajo a la izquierda. Su centro está medio píxel más allá.',
    },
    triangle: {
      label: 'Triángulo',
      help: 'Tres puntos en coordenadas de ventana, con y hacia arriba.',
      options: { 0: 'A', 1: 'B', 2: 'C' },
    },
    neighbor: { label: 'Vecino D', help: 'El tercer vértice de un segundo triángulo, que comparte la arista BC.' },
    colors: {
      label: 'Colores',
      help: 'RGB en cada vértice. Se interpolan y se muestran tal cual, como sRGB.',
      options: { 0: 'A', 1: 'B', 2: 'C' },
    },
    depths: { label: 'Profundidades', help: 'Las profundidades de ventana de A, B y C.' },
    point: {
      label: 'Punto',
      help: 'Un punto cualquiera, que se comprueba e interpola en lugar del centro del píxel sondeado.',
    },
  },
  presets: {
    basics: { label: 'Básico', caption },
    'edge-function': {
      label: 'Aristas',
      caption: 'Una función de arista es lineal en x e y: cero en la arista, y de un signo a cada lado.',
    },
    'shared-edge': {
      label: 'Compartida',
      caption: 'BC pasa por centros de píxel. Solo es arista izquierda de un triángulo, y ese los dibuja.',
    },
    'drawn-twice': {
      label: 'Doble',
      caption:
        'Si toda arista gana sus empates, ambos triángulos dibujan la costura, que se nota en cuanto hay mezcla.',
    },
    gap: {
      label: 'Hueco',
      caption: 'Si ninguna arista gana sus empates, ningún triángulo dibuja la costura, y se ve el fondo.',
    },
    scanline: {
      label: 'Barrido',
      caption: 'Interpola por dos aristas hasta los extremos del tramo, y después a lo largo del tramo.',
    },
    sliver: { label: 'Astilla', caption: 'Un triángulo más fino que un píxel se cuela entre los centros y se rompe.' },
  },
  values: {
    area: 'El área con signo S del triángulo, en píxeles: positiva si ABC es antihorario.',
    edgeValues: 'Las funciones de arista de BC, CA y AB en el centro de la sonda.',
    barycentric: 'Los pesos de A, B y C en ese punto; null si el triángulo no tiene área.',
    covered: 'Si ABC genera un fragmento para el píxel de la sonda.',
    color: 'El color de ese fragmento, o null.',
    depth: 'La profundidad de ese fragmento, o null.',
    frontFacing: 'Si ABC es antihorario; null si no tiene área.',
    span: 'Las x en que la línea de barrido de la sonda entra en ABC y sale, o null.',
    fragmentCount: 'Cuántos píxeles de la rejilla cubre ABC.',
    drawnTwice: 'Cuántos píxeles cubren ambos triángulos.',
    gaps: 'Cuántos centros de la arista compartida no cubre ningún triángulo.',
    point: 'El punto que se comprueba: el centro del píxel sondeado, salvo que se dé otro.',
  },
  valueLabels: { barycentric: 'Coordenadas baricéntricas', depth: 'Profundidad' },
  exercises: {
    fragment: {
      question:
        'El píxel (x, y) tiene su centro en (x + ½, y + ½). Halla las coordenadas baricéntricas de ese centro para A, B y C, y la profundidad de su fragmento.',
      method:
        'El peso de un vértice es la función de la arista opuesta entre el doble del área del triángulo. La profundidad es la suma ponderada de las tres.',
    },
  },
  steps: {
    box: { label: 'Caja', caption: 'Solo hay que probar los centros de la caja englobante del triángulo.' },
    ab: { label: 'Arista AB', caption: edgeCaption },
    bc: { label: 'Arista BC', caption: edgeCaption },
    ca: { label: 'Arista CA', caption: edgeCaption },
    crossings: {
      label: 'Cruces',
      caption: 'Donde la línea de barrido cruza una arista, se interpolan en ella x y el color.',
    },
    span: {
      label: 'Tramo',
      caption: 'Los centros entre los dos cruces reciben fragmentos, interpolados a lo largo del tramo.',
    },
    fragments: {
      label: 'Fragmentos',
      caption: 'Cada píxel cubierto recibe un fragmento con su profundidad y su color.',
    },
  },
  tour: {
    question: {
      title: '¿Qué píxeles son del triángulo?',
      text: 'Un triángulo tiene aristas exactas, pero la pantalla solo tiene cuadros. Por eso cada píxel se juzga por un punto, el de su centro. ¿Está dentro ese punto?',
    },
    edge: {
      title: 'Pregunta a una arista',
      text: 'Un producto vectorial da un número a cada centro: cero en la arista AB, positivo hacia el triángulo y negativo al otro lado. Es su **función de arista**.',
      task: 'Arrastra A o B hasta que P sea positivo.',
    },
    'three-edges': {
      title: 'Pregunta a las tres',
      text: 'Haz lo mismo con BC y CA. Un centro está dentro si los tres números son positivos: son los píxeles azules. Cada uno da un **fragmento**.',
      task: 'Lleva P adonde solo BC sea negativa.',
    },
    weights: {
      title: 'Los mismos números dan el color',
      text: 'La parte de cada arista en la suma pondera el vértice opuesto. Estas **coordenadas baricéntricas** mezclan el rojo de A, el verde de B y el azul de C.',
      task: 'Arrastra P hasta que C pese más de 0,6.',
    },
    ties: {
      title: '¿Y si da cero?',
      text: 'La arista común BC pasa justo por centros. Si ambos triángulos ganan esos **empates**, los píxeles con un 2 se dibujan dos veces.',
      task: 'Haz que no los gane ninguno.',
    },
    'top-left': {
      title: 'Un dueño para cada empate',
      text: 'Con la **regla superior izquierda**, un triángulo solo gana empates en aristas de esos dos lados. BC solo es izquierda en BDC, así que la costura se dibuja una sola vez.',
    },
  },
  labels: {
    picture: 'Un triángulo sobre una rejilla de píxeles grandes, con los que cubre rellenos.',
    vertex: 'Vértice {name}',
    probe: 'Sonda P',
    atCentre: 'En el centro P = {centre}',
    edges: 'Las aristas en la sonda',
    edge: 'Arista',
    passes: 'Pasa',
    weight: 'Peso λ',
    noSpan: 'Esta línea de barrido no cruza el triángulo.',
    inside: 'P está **dentro** de las tres aristas.',
    outside: 'P está **fuera** de una arista: no hay fragmento.',
    tieWon: 'Un **empate**, en una arista que lo gana: cubierto.',
    tieLost: 'Un **empate**, en una arista que lo pierde: no hay fragmento.',
    noArea: 'El triángulo **no tiene área**, ni por tanto fragmentos o coordenadas baricéntricas.',
    record: 'Fragmento de ABC',
    pixel: 'Píxel',
    depth: 'Profundidad',
    color: 'Color',
    facing: 'Cara',
    front: 'frontal',
    back: 'trasera',
    counts: 'Fragmentos: {fragmentCount}, para un área de {area}.',
    pairCounts: 'Dibujados dos veces: {drawnTwice}. Huecos: {gaps}.',
    covered: '**dentro** de ABC',
    uncovered: '**fuera** de ABC',
  },
}
