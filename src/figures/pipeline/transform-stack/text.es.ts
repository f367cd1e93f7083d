import { modelTextEs } from '#i18n'
import type { text as english } from './text'

const caption =
  'Las transformaciones actúan en el orden de la lista: sus matrices se multiplican de derecha a izquierda.'

export const text: typeof english = {
  title: 'Composición de transformaciones',
  teaches:
    'Una lista de traslaciones, escalados, rotaciones, cizallas y reflexiones, en 2D o 3D, respecto a cualquier eje o pivote. Cada paso muestra su matriz, el producto acumulado, su inversa y su clase. Las normales transformadas por M se comparan con las transformadas por la inversa traspuesta.',
  hint: 'Edita o reordena la lista.',
  caption,
  params: {
    transforms: {
      label: 'Transformaciones',
      help: 'Hasta 12, en el orden en que actúan: “translate 3 1 0; scale 2; scale 2 1 1; rotate 90 about z; rotate 30 about 1 1 0; shear xy 0.5; reflect x”. “shear xy k” suma k·y a x, y “reflect” recibe la normal del espejo. Para usar un pivote, añade “at 4 4 1” a cualquiera que no sea una traslación. Una matriz se escribe por filas. Un producto como “T(1,2,3) * S(2,2,2)”, o líneas de glTranslatef o glm::, se componen como en su notación.',
    },
    dimensions: {
      label: 'Espacio',
      help: 'Las matrices son de 3 × 3 en 2D y de 4 × 4 en 3D.',
      options: { 2: '2D', 3: '3D' },
    },
    point: { label: 'Punto P', help: 'Antes de toda transformación. En 2D se ignora su z.' },
    showNormals: { label: 'Normales', help: 'Transforma una normal en P por M y por (M⁻¹)ᵀ.' },
    normal: { label: 'Normal n', help: 'En P, antes de toda transformación, de cualquier longitud.' },
    ...modelTextEs,
  },
  rules: {
    normal: 'la normal no puede ser cero',
    affine: 'en 2D una matriz de 3 × 3 es homogénea, así que su última fila debe ser 0 0 1',
  },
  presets: {
    basics: {
      label: 'Básico',
      caption: 'Escalar primero y trasladar después deja la traslación como está: (3, 1).',
    },
    'other-order': {
      label: 'Al revés',
      caption: 'Si se traslada primero, el escalado duplica también la traslación: (6, 2).',
    },
    pivot: {
      label: 'Pivote',
      caption:
        'Para girar en torno a (2, 0), llévalo al origen, rota y devuélvelo. “rotate -90 at 2 0” hace las tres cosas.',
    },
    normals: {
      label: 'Normales',
      caption: 'Tras un escalado no uniforme, M n se inclina. Solo (M⁻¹)ᵀ n sigue perpendicular al tejado.',
    },
    'shear-and-reflect': {
      label: 'Cizalla',
      caption: 'Reflexión y cizalla conservan las áreas y el origen. La chimenea delata la imagen especular.',
    },
    'any-axis': {
      label: '3D',
      caption: 'Un tercio de vuelta alrededor de (1, 1, 1) lleva x a y, y a z y z a x.',
    },
    singular: {
      label: 'Singular',
      caption: 'Un escalado de 0 aplasta la casa sobre una recta, y ninguna matriz puede recuperarla.',
    },
  },
  values: {
    matrices: 'La matriz de cada transformación, en el orden de la lista.',
    matrix: 'Su producto M: 3 × 3 en 2D, 4 × 4 en 3D.',
    inverse: 'M⁻¹; null si M es singular.',
    determinant: 'De M: el factor, con signo, de áreas o volúmenes.',
    class: 'La primera que se cumple de “rigid”, “similarity”, “linear” y “affine”. Una imagen especular no es rígida.',
    transformedPoint: 'M P.',
    normalMatrix: 'La inversa traspuesta de la parte lineal de M; null si M es singular.',
    transformedNormal: '(M⁻¹)ᵀ n, sin normalizar; null si M es singular.',
    naiveNormal: 'M n, sin normalizar.',
  },
  valueLabels: { matrix: 'Matriz M', transformedPoint: 'Punto P′' },
  exercises: {
    compose: {
      question:
        'Estas transformaciones 2D actúan en el orden dado, con ángulos antihorarios. Halla la matriz 3 × 3 de las tres juntas, y adónde lleva el punto (x, y).',
      method:
        'La primera transformación va a la derecha: M = M₃ · M₂ · M₁. Después multiplica M por la columna (x, y, 1).',
    },
  },
  steps: {
    start: { label: 'Inicio', caption: 'Antes de toda transformación, M es la identidad.' },
    apply: {
      label: 'Transformación {n}',
      caption: 'La transformación {n} multiplica por la izquierda el producto acumulado.',
    },
  },
  tour: {
    matrix: {
      title: 'Una matriz lo mueve todo',
      text: 'Multiplica cada punto de la casa azul por la matriz T₁ y sale la casa rosa. P cae en P′. ¿Y si quieres dos movimientos?',
      task: 'Arrastra T₁ y observa P′.',
    },
    product: {
      title: 'Dos pasos, un producto',
      text: 'Primero escala, hasta la casa a trazos, y luego traslada. El producto se lee de derecha a izquierda: actúa antes la matriz junto a P.',
      task: 'Intercámbialas con una flecha.',
    },
    order: {
      title: 'El orden importa',
      text: 'Ahora el escalado va al final y duplica también la traslación. La esquina de la casa rosa cae en (6, 2), no en (3, 1).',
      task: 'Con T₁, lleva esa esquina al círculo.',
      pointer: '(3, 1)',
    },
    pivot: {
      title: 'Gira en torno a cualquier punto',
      text: 'Una matriz de rotación solo gira en torno al origen. Para girar en torno a un **pivote**, llévalo al origen (T₁), rota (R₂) y devuélvelo (T₃).',
      task: 'Retrocede hasta el primer movimiento.',
      pointer: 'pivote',
    },
    'leaning-normal': {
      title: 'La normal se tuerce',
      text: 'La **normal** n es perpendicular al tejado azul. Si la estiras con la casa, con la misma matriz M, se inclina: M n no es perpendicular al tejado rosa.',
    },
    'normal-matrix': {
      title: 'Otra matriz para las normales',
      text: 'La **inversa traspuesta** (M⁻¹)ᵀ encoge donde M estira, y así la flecha verde sigue perpendicular al tejado.',
      task: 'Edita S₁ hasta que ambas coincidan.',
    },
  },
  labels: {
    planePicture: 'Una casa sobre papel cuadriculado, antes y después de cada transformación.',
    solidPicture: 'Un modelo y sus ejes, antes y después de cada transformación.',
    stack: 'Transformaciones, en el orden en que actúan',
    transform: 'Transformación {n}',
    earlier: 'Adelantar la transformación {n}',
    later: 'Retrasar la transformación {n}',
    remove: 'Quitar la transformación {n}',
    add: 'Añadir una transformación',
    translate: '+ Traslación',
    scale: '+ Escalado',
    rotate: '+ Rotación',
    shear: '+ Cizalla',
    reflect: '+ Reflexión',
    point: 'Punto P',
    handle: 'Tirador de la transformación {n}',
    matrices: 'Matrices',
    product: 'Producto',
    inverse: 'Inversa',
    normalMatrix: 'Matriz de normales',
    lean: 'Ángulo entre ambas',
    rigid: '**Rígida**: conserva longitudes y ángulos.',
    similarity: '**Semejanza**: conserva los ángulos y cambia todas las longitudes por igual.',
    linear: '**Lineal**: conserva el origen y las paralelas, pero no los ángulos.',
    affine: '**Afín**: conserva las paralelas, pero no los ángulos ni el origen.',
    singular: '**Singular**: el determinante es 0, así que no hay inversa ni matriz de normales.',
    mirrored: 'Da una imagen especular.',
    dropsZ: 'Una transformación sale del plano, y en 2D se descarta su z.',
    leans: 'se aparta {angle}° de',
    matrix: 'Matriz',
    unknownCall: '{typed} no es una traslación, rotación, escalado o matriz que se pueda leer.',
    glmAngle: 'GLM usa radianes, y {typed} parece estar en grados. Ponlo dentro de glm::radians( ).',
    lastRow: 'La última fila debe ser 0 0 0 1. Escribe la matriz por filas, con la traslación en la última columna.',
  },
}
