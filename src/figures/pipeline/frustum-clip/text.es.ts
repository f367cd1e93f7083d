import { lensRuleTextEs, lensTextEs } from '#i18n'
import type { text as english } from './text'

const caption = 'La proyección convierte el frustum en un cubo, y el triángulo se recorta antes de dividir por w.'

const planeStep = (label: string, inside: string): { label: string; caption: string } => ({
  label,
  caption: `Quedan los vértices con ${inside}. Cada arista que cruza el plano recibe un vértice nuevo donde d es 0.`,
})

export const text: typeof english = {
  title: 'Frustum y recorte',
  teaches:
    'La matriz de proyección lleva el frustum al cubo NDC. Un triángulo se clasifica por sus outcodes, se recorta contra los seis planos en coordenadas homogéneas, se divide por w y se dibuja como un abanico. La imagen de la cámara la recorta la GPU, para comparar.',
  hint: 'Pulsa reproducir o arrastra A, B o C.',
  caption: 'La proyección convierte el volumen de visión en un cubo, y solo se dibuja lo que queda dentro.',
  params: {
    ...lensTextEs,
    triangle: {
      label: 'Triángulo',
      help: 'Tres puntos en espacio de ojo. Con forward +z, los de los ejemplos se reflejan en z, para seguir delante.',
      options: { 0: 'A', 1: 'B', 2: 'C' },
    },
    order: {
      label: 'Orden',
      help: 'Dividir por w antes de recortar es el error clásico.',
      options: { 'clip-first': 'Recortar antes', 'divide-first': 'Dividir antes' },
    },
    morph: {
      label: 'Deformación',
      help: 'Deforma la imagen del espacio del ojo, en 0, al cubo NDC, en 1.',
    },
    cubes: {
      label: 'Cubos iguales',
      help: 'Una fila de cubos del mismo tamaño, que muestra qué le hace la proyección al espacio.',
    },
  },
  rules: lensRuleTextEs,
  presets: {
    basics: { label: 'Básico', caption },
    'trivial-accept': {
      label: 'Aceptar',
      caption: 'Los tres outcodes son cero, así que el triángulo pasa entero sin probar ningún plano.',
    },
    'trivial-reject': {
      label: 'Rechazar',
      caption: 'Los tres outcodes comparten un bit: un plano deja fuera todo el triángulo.',
    },
    'behind-the-eye': {
      label: 'Tras el ojo',
      caption: 'A tiene w negativa. El plano cercano lo elimina antes de dividir nada por ella.',
    },
    'divide-first': {
      label: 'Dividir antes',
      caption: 'Dividir por una w negativa lanza A más allá del plano lejano, y se dibuja el lado equivocado de BC.',
    },
    orthographic: {
      label: 'Orto',
      caption: 'El volumen de visión es una caja y w sigue siendo 1, así que la proyección solo escala y desplaza.',
    },
    squash: {
      label: 'Compresión',
      caption:
        'Esta cámara mira hacia +z. La compresión hace del frustum una caja: z = 1 y 2 no cambian, y 1,5 pasa a 5/3.',
    },
  },
  values: {
    projectionMatrix: 'Del espacio de ojo al de recorte.',
    clipVertices: 'Los tres vértices como (x, y, z, w) en espacio de recorte.',
    outcodes: 'Para cada vértice, seis bits como texto: near, far, left, right, bottom, top. 1 es fuera.',
    trivial: '“accept”, “reject”, o null si los outcodes no deciden.',
    clippedNdc: 'Los vértices del polígono recortado en NDC, en orden; vacío si no queda nada.',
    squashMatrix: 'Q, que hace del frustum una caja; la identidad en una proyección ortográfica.',
    orthographicMatrix: 'O, que lleva esa caja al cubo. La matriz de proyección es O · Q.',
    squashed: 'Cada vértice tras la compresión, dividido por w; null si w es 0.',
  },
  valueLabels: {
    projectionMatrix: 'Matriz de proyección',
    clipVertices: 'Coordenadas de recorte, un vértice por fila',
  },
  exercises: {
    'clip-coordinates': {
      question:
        'Escribe la matriz de gluPerspective para esta cámara, y lleva los tres vértices del espacio de ojo al de recorte.',
      method:
        'Con c = cot(fovy/2), la diagonal empieza por c/aspect, c. La tercera fila es (0, 0, −(f + n)/(f − n), −2fn/(f − n)), y la cuarta da w = −z. Si la cámara mira hacia +z, la tercera columna cambia de signo.',
    },
  },
  steps: {
    outcodes: {
      label: 'Outcodes',
      caption: 'Cada vértice recibe un bit por plano, a 1 si está fuera: near, far, left, right, bottom, top.',
    },
    near: planeStep('Plano cercano', 'z ≥ −w'),
    far: planeStep('Plano lejano', 'z ≤ w'),
    left: planeStep('Plano izquierdo', 'x ≥ −w'),
    right: planeStep('Plano derecho', 'x ≤ w'),
    bottom: planeStep('Plano inferior', 'y ≥ −w'),
    top: planeStep('Plano superior', 'y ≤ w'),
    fan: {
      label: 'División y abanico',
      caption: 'Lo que queda es convexo. Sus vértices se dividen por w y se unen en un abanico de triángulos.',
    },
  },
  tour: {
    frustum: {
      title: '¿Qué puede ver la cámara?',
      text: 'Solo lo que hay dentro de esta pirámide truncada, el **frustum**. El triángulo asoma dos veces. ¿Cómo recorta una GPU millones de triángulos a una forma tan incómoda?',
    },
    warp: {
      title: 'Defórmalo hasta un cubo',
      text: 'La proyección convierte todo frustum en el mismo cubo. Mira los tres bloques iguales: el cercano crece y el lejano encoge. Eso es la perspectiva.',
      task: 'Defórmalo del todo.',
    },
    outcodes: {
      title: 'Seis pruebas fáciles',
      text: 'Tras la matriz, estar dentro es tener x, y y z entre −w y w. Un vértice recibe un 1 por cada prueba que falla: su **código**.',
      task: 'Arrastra C hasta que solo tenga ceros.',
    },
    cut: {
      title: 'Plano a plano',
      text: 'A falla la prueba del plano cercano, y la punta gris se va. Donde sus dos aristas cruzan el plano nacen vértices nuevos.',
      task: 'Avanza hasta el plano que corta C.',
    },
    fan: {
      title: 'De nuevo triángulos',
      text: 'Lo que queda es convexo, y se parte en un **abanico** de triángulos. Solo ahora se divide cada vértice por w y se dibuja.',
      task: 'Saca B para tener seis vértices.',
    },
    'divide-first': {
      title: '¿Por qué no dividir antes?',
      text: 'A está tras el ojo, y su w es negativa. Dividir por ella lleva A al frente, y el trozo rosa ni siquiera es parte del triángulo.',
      task: 'Recorta primero.',
    },
  },
  mistakes: {
    divided: 'Eso ya está dividido por w. Las coordenadas de clipping van antes.',
  },
  labels: {
    eyeSpace: 'La cámara, su frustum y el triángulo ABC en espacio de ojo, con la parte que se conserva rellena.',
    ndc: 'El cubo NDC con el mismo triángulo.',
    image: 'El triángulo tal como lo recorta y dibuja la GPU, con el contorno del polígono calculado.',
    eyeTitle: 'Espacio de ojo',
    morphTitle: 'De ojo a NDC: {percent} %',
    ndcTitle: 'El cubo (NDC)',
    imageTitle: 'Imagen',
    matrix: 'Matriz de proyección',
    corners: 'Vértices en espacio de recorte',
    vertex: 'Vértice {name}',
    eye: 'ojo',
    near: 'cercano',
    far: 'lejano',
    outcode: 'NFLRBT',
    ndcColumn: 'NDC',
    removed: 'eliminado',
    cutAt: '{edge}; t = {t}',
    accept: 'OR es 000000: **aceptación trivial**',
    reject: 'AND es {and}: **rechazo trivial**',
    undecided: 'OR es {or} y AND es 000000: **recortar**',
    fan: '**{count} vértices**; triángulos del abanico: **{triangles}**',
    nothing: '**No queda nada** que dibujar.',
    zeroW: 'Un vértice tiene w = 0 y **no se puede dividir**. Recorta antes.',
    in: 'dentro',
    out: 'fuera',
    fails: 'falla para **{names}**',
    allPass: 'se cumple en **todos**',
    warp: 'Deformar el frustum hasta el cubo',
    crossing: 'Dónde cruza una arista, según las distancias d de sus extremos al plano',
    squashTitle: 'Comprimido en una caja',
    factors: 'La proyección en dos pasos',
    squash: 'Compresión',
    orthographicMap: 'Transformación ortográfica',
  },
}
