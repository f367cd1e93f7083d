import { modelTextEs } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Mallas',
  teaches:
    'Una malla se enlaza en ambos sentidos con sus tablas: explícita, indexada, con adyacencia de caras o de aristas aladas, cada una con su coste en memoria. Se cuentan la valencia y V − E + F, y se marcan los bordes y lo que no es variedad. Un segundo tema ensambla ocho vértices en puntos, líneas, triángulos, tiras y abanicos, con orientación y culling.',
  hint: 'Arrastra un tirador.',
  caption:
    'Los mismos triángulos se pueden guardar y enviar de varias formas, que cambian memoria por respuestas rápidas.',
  params: {
    topic: {
      label: 'Tema',
      help: 'Las tablas de un modelo, o el ensamblado de ocho vértices.',
      options: { tables: 'Tablas', assembly: 'Ensamblado' },
    },
    ...modelTextEs,
    table: {
      label: 'Estructura',
      help: 'Cómo se guarda la malla.',
      options: {
        explicit: 'Explícita',
        indexed: 'Indexada',
        adjacency: 'Adyacencia de caras',
        'winged-edge': 'Arista alada',
      },
    },
    face: { label: 'Cara', help: 'El triángulo elegido, desde 0. Pasado el final, el último.' },
    corner: { label: 'Esquina', help: 'Elige un vértice de la cara, y la arista que sale de él.' },
    weld: {
      label: 'Soldar',
      help: 'Une los vértices que coinciden, que los archivos repiten en costuras y aristas vivas.',
    },
    primitive: { label: 'Primitiva', help: 'Cómo se agrupa la secuencia de vértices.' },
    drawCall: {
      label: 'Llamada',
      help: 'glDrawArrays toma los vértices en orden, y glDrawElements por índice.',
      options: { arrays: 'Arrays', elements: 'Elements' },
    },
    first: { label: 'Primero', help: 'El primer vértice que envía glDrawArrays.' },
    count: { label: 'Cantidad', help: 'Cuántos vértices envía glDrawArrays. Se detiene en el último.' },
    indices: { label: 'Índices', help: 'El buffer de elementos: hasta 48 números de 0 a 7.' },
    cullFace: { label: 'Culling', help: 'Qué caras se descartan.', options: { none: 'Ninguna' } },
    frontFace: { label: 'Cara frontal', help: 'El sentido de giro en pantalla que cuenta como frontal.' },
    vertices: {
      label: 'Vértices',
      help: 'Ocho puntos del plano, con y hacia arriba.',
      options: { 0: '0', 1: '1', 2: '2', 3: '3', 4: '4', 5: '5', 6: '6', 7: '7' },
    },
  },
  presets: {
    basics: {
      label: 'Indexada',
      caption: 'Cada vértice se guarda una vez, y cada cara como tres índices en sentido antihorario.',
    },
    'winged-edge': {
      label: 'Arista alada',
      caption:
        'Una arista conoce sus extremos, sus caras izquierda (L) y derecha (R), y la arista anterior y siguiente en cada una.',
    },
    torus: {
      label: 'Toro',
      caption: 'Cada cara enumera sus tres vecinas. Con un agujero, V − E + F es 0 y no 2.',
    },
    'open-mesh': {
      label: 'Malla abierta',
      caption: 'Sin soldar, los 32 parches de la tetera son piezas abiertas: cada arista naranja tiene una sola cara.',
    },
    strip: {
      label: 'Tira',
      caption:
        'Cada vértice nuevo añade un triángulo. Uno de cada dos intercambia dos vértices; si no, el orden alternaría.',
    },
    fan: {
      label: 'Abanico',
      caption:
        'Todos los triángulos comparten el primer vértice, y los índices eligen los vértices en cualquier orden.',
    },
    culling: {
      label: 'Culling',
      caption:
        'Copiados a triángulos sueltos, los índices de una tira no se intercambian. El culling descarta los horarios.',
    },
  },
  values: {
    vertexCount:
      'Vértices del archivo tal como se guardó, antes de soldar. STL no tiene índices, así que sus vértices iguales cuentan una vez.',
    triangleCount: 'Triángulos del archivo, una vez divididos los polígonos.',
    surfaceArea: 'En las unidades del archivo.',
    counts: 'Los vértices, aristas y caras que usa la topología: sin vértices sueltos ni caras degeneradas.',
    eulerCharacteristic: 'V − E + F de esos recuentos.',
    genus: 'El número de asas; null salvo que la malla sea cerrada, variedad y de orientación coherente.',
    boundaryEdges: 'Cuántas aristas tienen una sola cara.',
    manifold: 'Si ninguna arista tiene más de dos caras, y las caras de cada vértice forman un solo abanico.',
    valence: 'Cuántas aristas llegan al vértice elegido.',
    bytes: 'El tamaño de cada estructura, a cuatro bytes por coordenada o índice.',
    primitiveCount: 'Cuántas primitivas genera la llamada.',
    primitives: 'Los índices de los vértices de cada primitiva, en su orden de giro.',
    frontFacing: 'Para cada primitiva, si es frontal; null si no tiene área.',
  },
  valueLabels: { primitives: 'Primitivas', counts: 'V, E, F' },
  exercises: {
    assemble: {
      question:
        'glDrawElements recibe estos índices. Escribe sus triángulos uno por fila, en el orden en que se dibujan y con el sentido de giro que les da OpenGL.',
      method:
        'n índices dan n − 2 triángulos. El triángulo i de un abanico toma las posiciones (0, i + 1, i + 2). En una tira toma (i, i + 1, i + 2), o (i + 1, i, i + 2) si i es impar.',
    },
    'any-indices': {
      question:
        'glDrawElements recibe estos índices. Escribe sus triángulos uno por fila, en el orden en que se dibujan y con el sentido de giro que les da OpenGL.',
      method:
        'Un abanico conserva el primer índice y avanza de uno en uno. Una tira toma tres seguidos e intercambia los dos primeros en triángulos alternos.',
    },
  },
  mistakes: {
    notSwapped: 'Los triángulos alternos de una tira intercambian dos vértices, para que todos giren igual.',
  },
  tour: {
    explicit: {
      title: '¿Cómo se guarda un cubo?',
      text: 'Son 12 triángulos, o **caras**. Cada una podría enumerar sus tres esquinas, como hace la azul. Salen 36 posiciones, aunque un cubo solo tiene 8.',
    },
    indexed: {
      title: 'Comparte los vértices',
      text: 'Guarda cada vértice una vez, y que cada cara nombre tres por su **índice**. El cubo baja de 432 bytes a 240.',
      task: 'Pulsa otra cara que use v0.',
    },
    adjacency: {
      title: '¿Quién vive al lado?',
      text: 'Solo con índices, hallar las vecinas de una cara obliga a recorrerlas todas. Guardar las tres, su **adyacencia**, gasta memoria y ahorra tiempo.',
      task: 'Pulsa una de las vecinas de f8.',
    },
    'winged-edge': {
      title: 'Que lo sepan las aristas',
      text: 'La arista rosa guarda sus dos extremos, sus dos caras y las cuatro aristas verdes contiguas: es una **arista alada**. Desde ella se rodea cualquier cara o vértice.',
    },
    seams: {
      title: 'Tocarse no es unirse',
      text: 'Los archivos suelen repetir vértices en las costuras. Ahí las caras no son vecinas: cada arista naranja tiene una sola cara.',
      task: 'Suelda los vértices repetidos.',
    },
    strip: {
      title: 'Envía menos a la GPU',
      text: 'En una **tira**, cada vértice nuevo forma un triángulo con los dos anteriores. Cinco vértices dan tres triángulos, y no uno.',
      task: 'Sube la cantidad hasta tener seis.',
    },
    winding: {
      title: '¿Qué lado es el frontal?',
      text: 'Las flechas dan el orden de los vértices: su **orientación**. El azul es antihorario y te mira. El naranja es horario, y el **culling** lo descarta.',
      task: 'Arrastra v7 hasta que #5 sea azul.',
    },
  },
  labels: {
    meshPicture: 'La malla con sus aristas, y la cara, la arista y el vértice elegidos marcados.',
    assemblyPicture: 'Ocho vértices y las primitivas que forman, con flechas para el sentido de cada triángulo.',
    face: 'Cara elegida',
    vertex: 'Vértice {index}',
    faces: 'Caras',
    vertices: 'Vértices',
    edges: 'Aristas, con sus caras y sus alas',
    wingedHead: 'L R L− L+ R− R+',
    corner: 'esquina',
    valence: 'valencia',
    valenceOf: 'Valencia de v{vertex}',
    memory: 'Bytes, {cost}',
    saved: 'En el archivo: {vertexCount} vértices, {triangleCount} triángulos, área {area}.',
    collapsed: 'Caras degeneradas omitidas: {collapsed}.',
    closed: '**Cerrada**, de género **{genus}**. Piezas: {pieces}.',
    open: '**Abierta**. Aristas de borde: **{boundaryEdges}**. Piezas: {pieces}.',
    flipped: '**Orientación mixta**. Aristas cuyas caras discrepan: {flipped}.',
    nonManifold:
      '**No es variedad**. Aristas con más de dos caras: {crowdedEdges}. Vértices pinzados: {pinchedVertices}.',
    empty: 'Todas las caras son **degeneradas**.',
    call: 'La llamada de dibujo',
    primitives: 'Primitivas',
    area: 'Área con signo',
    facing: 'Cara',
    front: 'frontal',
    back: 'trasera',
    culled: 'descartada',
    noArea: 'sin área',
    assembled:
      'Vértices enviados: **{sent}**. Primitivas: **{count}**. Descartadas: {culled}. Vértices sobrantes: {leftOver}.',
    total: '**{bytes}** bytes en total',
    makes: 'Vértices: {sent} → primitivas: **{count}**',
    makesCulled: 'Vértices: {sent} → triángulos: **{count}**, descartados: **{culled}**',
  },
}
