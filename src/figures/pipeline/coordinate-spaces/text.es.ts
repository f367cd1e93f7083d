import { lensRuleTextEs, lensTextEs, modelTextEs } from '#i18n'
import type { text as english } from './text'

const caption = 'Tres matrices, una división y el viewport llevan un vértice de su modelo a un píxel.'

export const text: typeof english = {
  title: 'Espacios de coordenadas',
  teaches:
    'Un vértice y su modelo viajan del espacio de objeto a la ventana, pasando por los de mundo, ojo, recorte y NDC, con cada matriz y cada coordenada a la vista. La cámara se define con lookAt o con ángulos de Euler en torno a un punto de referencia. Con w = 0 el vértice es un vector, que ninguna traslación mueve.',
  hint: 'Arrastra el vértice o la cámara.',
  caption,
  params: {
    vertex: { label: 'Vértice', help: 'En espacio de objeto, donde el modelo va de −1 a 1.' },
    w: {
      label: 'w',
      help: 'La cuarta coordenada: 0 para un vector; si no, el punto es (x, y, z) / w.',
      options: { 0: '0: vector', 1: '1: punto' },
    },
    scale: { label: 'Escalado', help: 'La matriz de modelo escala primero.' },
    rotation: { label: 'Rotación', help: 'La matriz de modelo rota después.' },
    rotationAxis: { label: 'Eje de rotación', help: 'Por el origen, de cualquier longitud.' },
    translation: { label: 'Traslación', help: 'La matriz de modelo traslada al final.' },
    camera: {
      label: 'Cámara',
      help: 'Cómo se construye la matriz de vista.',
      options: { 'look-at': 'lookAt', euler: 'Euler' },
    },
    eyePosition: { label: 'Ojo e', help: 'La posición de la cámara en el mundo.' },
    target: { label: 'Punto de referencia c', help: 'El punto del mundo al que mira la cámara.' },
    up: { label: 'Vector up', help: 'Una dirección del mundo que apunta hacia arriba en la imagen.' },
    distance: { label: 'Distancia d', help: 'Del punto de referencia a la cámara.' },
    yaw: { label: 'Guiñada ψ', help: 'Mueve la cámara en torno a la vertical, de +z hacia +x.' },
    pitch: { label: 'Cabeceo θ', help: 'Eleva la cámara sobre el punto de referencia.' },
    roll: { label: 'Alabeo φ', help: 'Gira la cámara en torno a su propio eje z.' },
    ...lensTextEs,
    viewport: { label: 'Viewport', help: 'x, y, anchura y altura en píxeles, como glViewport.' },
    depthRange: {
      label: 'Rango de profundidad',
      help: 'Las profundidades de ventana de los planos cercano y lejano, como glDepthRange.',
    },
    ...modelTextEs,
    boundingRadius: {
      label: 'Esfera contenedora',
      help: 'El radio de una esfera centrada en el objetivo, para la que se calcula el campo de visión; 0 si no hay.',
    },
  },
  rules: {
    ...lensRuleTextEs,
    axis: 'el eje no puede ser cero',
    viewport: 'su anchura y su altura deben ser al menos 1',
  },
  presets: {
    basics: { label: 'Básico', caption },
    'eye-space': {
      label: 'Ojo',
      caption: 'La matriz de vista mueve el mundo entero hasta que la cámara queda en el origen, mirando hacia −z.',
    },
    'euler-angles': {
      label: 'Euler',
      caption: 'Tres ángulos y una distancia sitúan la cámara en torno a un punto de referencia, sin vector up.',
    },
    ndc: { label: 'NDC', caption: 'Dividir por w convierte el frustum en un cubo y encoge lo que está lejos.' },
    viewport: {
      label: 'Viewport',
      caption: 'Un viewport cuya forma difiere del aspecto de la cámara deforma la imagen.',
    },
    vector: {
      label: 'Vector',
      caption: 'Con w = 0 las traslaciones no tienen efecto, y una dirección cae en su punto de fuga.',
    },
    'up-parallel': {
      label: 'Up erróneo',
      caption: 'Mirar justo hacia abajo con up según y deja la cámara sin eje x.',
    },
    squash: {
      label: 'Compresión',
      caption:
        'Esta cámara mira hacia +z. La compresión Q hace de su frustum una caja, que la ortográfica O convertirá en el cubo.',
    },
  },
  values: {
    modelMatrix: 'Traslación · rotación · escalado.',
    viewMatrix: 'Del mundo al espacio de ojo; null, como todo lo que depende de ella, si lookAt no tiene solución.',
    projectionMatrix: 'Del espacio de ojo al de recorte.',
    viewportMatrix: 'De NDC a coordenadas de ventana.',
    world: '(x, y, z, w) en espacio de mundo.',
    eyeCoords: '(x, y, z, w) en espacio de ojo.',
    clip: '(x, y, z, w) en espacio de recorte.',
    ndc: '(x, y, z) tras la división; null si w es 0 en espacio de recorte.',
    window: 'x e y en píxeles desde abajo a la izquierda, y la profundidad: gl_FragCoord.xyz.',
    inverseW: '1/w del espacio de recorte: gl_FragCoord.w.',
    inside: 'Si el vértice está en el volumen de visión.',
    fittingFovy:
      'El menor fovy, en grados, que muestra toda la esfera contenedora con esta relación de aspecto; null sin esfera o desde dentro.',
    squashMatrix: 'Q, que hace del frustum una caja; la identidad en una proyección ortográfica.',
    orthographicMatrix: 'O, que lleva esa caja al cubo. La matriz de proyección es O · Q.',
    squashed: '(x, y, z) tras la compresión, dividido por w; null si w es 0.',
  },
  valueLabels: {
    eyeCoords: 'En espacio de ojo',
    clip: 'En espacio de recorte',
    window: 'En la ventana',
    fittingFovy: 'fovy ajustado',
  },
  exercises: {
    'to-the-window': {
      question:
        'El modelo solo se traslada. La cámara tiene up (0, 1, 0), fovy 90° y aspecto 1, y el rango de profundidad va de 0 a 1. Halla (x, y, z, w) del punto en los espacios de ojo y de recorte, y su x, y y profundidad de ventana.',
      method:
        'Suma la traslación y resta el ojo. Los ejes x, y, z de la cámara son −z, y, x del mundo (−x, si mira hacia +z). Aplica P, divide por w y lleva −1…1 al viewport y a 0…1.',
    },
  },
  steps: {
    object: { label: 'Objeto', caption: 'El vértice tal como lo guarda el modelo, en sus propios ejes.' },
    world: { label: 'Mundo', caption: 'La matriz de modelo escala, rota y traslada el modelo a la escena.' },
    eye: { label: 'Ojo', caption: 'La matriz de vista pone la cámara en el origen, mirando a lo largo del eje z.' },
    clip: {
      label: 'Recorte',
      caption: 'Un punto está dentro si x, y y z están entre −w y w. La imagen omite w.',
    },
    ndc: {
      label: 'NDC',
      caption: 'Dividir por w convierte el volumen de visión en el cubo de −1 a 1, con z hacia el fondo.',
    },
    window: { label: 'Ventana', caption: 'El viewport escala x e y a píxeles, y el rango de profundidad escala z.' },
    squash: {
      label: 'Compresión',
      caption: 'La primera mitad de la proyección hace del volumen una caja. Los planos cercano y lejano no se mueven.',
    },
  },
  tour: {
    question: {
      title: '¿En qué píxel cae P?',
      text: 'La cámara mira el modelo y la ventana muestra lo que ve. ¿Cómo llega la GPU del vértice P a su píxel? Cambia cinco veces de coordenadas.',
    },
    world: {
      title: 'Coloca el modelo',
      text: 'El modelo guarda P en sus propios ejes: el **espacio de objeto**. La **matriz de modelo** M lo escala, lo rota y lo lleva al mundo.',
      task: 'Rótalo. ¿Qué P no se mueve?',
    },
    eye: {
      title: 'Mide desde la cámara',
      text: 'La **matriz de vista** V mueve el mundo entero hasta dejar la cámara en el origen, mirando hacia −z. Es el **espacio de ojo**.',
      task: 'Arrastra la cámara. ¿Qué se mueve en Ojo?',
    },
    clip: {
      title: '¿Se ve P?',
      text: 'La **matriz de proyección** copia la profundidad de P en el cuarto número, w. P solo se ve si x, y, z están entre −w y w.',
      task: 'Arrastra P hasta que se recorte.',
    },
    ndc: {
      title: 'Divide por w',
      text: 'Dividir por w encoge más lo lejano que lo cercano: eso es la perspectiva. La pirámide de la cámara se vuelve un cubo de −1 a 1, en **coordenadas normalizadas de dispositivo** (NDC).',
    },
    viewport: {
      title: 'Estíralo sobre los píxeles',
      text: 'Por último, el cubo se estira sobre el **viewport**, aquí de 400 × 500. La cámara es más ancha, y el modelo sale estrujado.',
      task: 'Iguala el aspecto al del viewport.',
    },
  },
  mistakes: {
    positiveZ: 'La cámara mira hacia −z, así que lo que tiene delante tiene z negativa.',
    ndcDepth: 'Esa profundidad sigue en NDC. Lleva también −1…1 al rango de profundidad.',
  },
  labels: {
    worldPicture: 'El modelo con su vértice, y la cámara con su volumen de visión, en el mundo.',
    spacePicture: 'El modelo, su vértice y el volumen de visión en el espacio de este paso.',
    windowPicture: 'La imagen de la cámara en su viewport, con el vértice marcado.',
    object: 'Objeto',
    world: 'Mundo',
    eye: 'Ojo',
    clip: 'Recorte',
    ndc: 'NDC',
    window: 'Ventana',
    vertex: 'Vértice',
    camera: 'Cámara',
    coordinates: 'El vértice en cada espacio',
    M: 'Matriz de modelo',
    V: 'Matriz de vista',
    P: 'Matriz de proyección',
    W: 'Matriz de viewport',
    PVM: 'De objeto a recorte',
    noCamera: 'No hay matriz de vista',
    inside: 'P está **dentro** del volumen de visión, y su fragmento recibe 1/w = **{inverseW}**.',
    outside: 'P está **fuera** del volumen de visión, y se recorta antes de la división.',
    behind: 'w es negativa: P está **detrás del ojo**, y se recorta antes de la división.',
    zeroW: 'En el plano del ojo **w es 0**, así que no se puede dividir.',
    singular: 'Un escalado de 0 hace M **singular**: el modelo queda plano y M no tiene inversa.',
    vanishes: 'Ninguna traslación mueve un **vector**. En la ventana es su **punto de fuga**.',
    staysVector: 'Una proyección ortográfica mantiene **w = 0**: el vector no tiene sitio en la ventana.',
    eyeOnTarget: 'El ojo está **en su punto de referencia**, así que no tiene hacia dónde mirar.',
    upParallel: 'Up es cero o **paralelo a la dirección de visión**: su producto vectorial no da eje x.',
    noDivision: 'w = 0: no se puede dividir',
    clipped: 'se recorta',
    fittingFovy: 'El fovy que ajusta la esfera',
    negativeW:
      'Es el mismo punto que con todos los signos cambiados, pero GL **recorta** todo lo que tiene w negativa.',
    squash: 'Comprimido',
    Q: 'Compresión',
    O: 'Transformación ortográfica',
    turnedRound: 'Si la cámara mira hacia +z, la tercera fila cambia después de signo.',
  },
}
