import type { text as english } from './text'

const caption = 'Cada impacto lanza rayos de sombra, reflejados y refractados, y suma lo que traen.'

export const text: typeof english = {
  title: 'Árbol de rayos',
  teaches:
    'El trazador de rayos de Whitted, en la GPU. Para cualquier píxel, los rayos crecen en la escena y como un árbol cuyos nodos suman luz directa, reflejada y transmitida. Un límite de profundidad y un umbral de peso cortan la recursión; con profundidad 0 es ray casting.',
  hint: 'Elige un píxel y luego un rayo.',
  caption: 'El color de un píxel es lo que trae su rayo: luz directa, más lo que traigan otros rayos.',
  params: {
    maxDepth: { label: 'Profundidad máx.', help: 'El máximo de rebotes tras el rayo primario. 0 es ray casting.' },
    threshold: {
      label: 'Umbral',
      help: 'Un rayo no se traza si el producto de kr y kt a lo largo de su camino es menor que esto.',
    },
    glassShadows: {
      label: 'Sombras del vidrio',
      help: 'Si un rayo de sombra se detiene en el vidrio, o sigue recto y se multiplica por kt en cada superficie.',
      options: { opaque: 'Opacas', filtered: 'Filtradas' },
    },
    pixel: { label: 'Píxel', help: 'Su columna y su fila en la imagen de 640 × 480, desde abajo a la izquierda.' },
    cellSize: { label: 'Celda', help: 'Traza un rayo por cada cuadrado con este número de píxeles de lado.' },
    scan: { label: 'Píxel a píxel', help: 'Muestra la imagen solo hasta el píxel elegido, con botones para avanzar.' },
    scene: {
      label: 'Escena',
      help: 'Esferas, planos, cajas, triángulos, luces y cámara, como datos. Las luces no se atenúan con la distancia. Los objetos emisivos no iluminan, pero en una escena sin luces una luz puntual sustituye a cada uno.',
    },
    ray: {
      label: 'Rayo elegido',
      help: 'Su camino desde el ojo: P, y luego R por cada reflexión y T por cada refracción.',
    },
    flow: {
      label: 'Color devuelto',
      help: 'Cuánto han vuelto los colores, desde los rayos más profundos, en 0, hasta el píxel, en 1.',
    },
    hiddenFrom: {
      label: 'Ocultar a',
      help: 'Los rayos que atraviesan el objeto oculto. En `scene`, cada objeto puede tener su propio `hiddenFrom`.',
      options: {
        none: 'Ninguno',
        camera: 'Cámara',
        shadow: 'Sombras',
        reflected: 'Reflejos',
        refracted: 'Refracciones',
      },
    },
    hiddenObject: {
      label: 'Objeto oculto',
      help: 'Su puesto entre los objetos de la escena, desde 0. En la de Whitted son el vidrio, el espejo y el suelo.',
    },
  },
  rules: {
    hidden: 'la escena no tiene ningún objeto con ese índice',
    row: 'su fila debe estar entre 0 y 479',
    path: 'debe ser P y una R o T por cada rebote, como PTR',
  },
  presets: {
    whitted: { label: 'Whitted', caption },
    'ray-casting': {
      label: 'Ray casting',
      caption:
        'Un rayo por celda encuentra la superficie más cercana. Sin rebotes, el vidrio y el espejo quedan oscuros.',
    },
    'depth-limit': {
      label: 'Profundidad',
      caption: 'El vidrio hueco tiene cuatro superficies, así que dos rebotes no llegan a atravesarlo.',
    },
    threshold: {
      label: 'Umbral',
      caption: 'Los rayos demasiado débiles se descartan: el árbol es una cadena y el vidrio pierde sus reflejos.',
    },
    'total-internal-reflection': {
      label: 'Reflexión total',
      caption: 'Pasado el ángulo crítico ningún rayo sale del vidrio, y el reflejado se queda con su parte.',
    },
    'opaque-shadows': {
      label: 'Sombra del vidrio',
      caption: 'Un rayo de sombra simple se detiene en cualquier superficie, así que el vidrio da una sombra opaca.',
    },
    'hidden-object': {
      label: 'Objeto oculto',
      caption: 'Los rayos de cámara atraviesan la bola de espejo, pero los demás no. No se ve, y aun así da sombra.',
    },
  },
  values: {
    color: 'El RGB del píxel. Es lineal; se limita a 1 y se escribe en la imagen sin gamma.',
    rayCount: 'Todos los rayos trazados para el píxel, incluidos los de sombra.',
    tree: 'El rayo primario: `kind`, `origin`, `direction`, `weight`, `hit`, `shadowRays`, `direct`, `kr`, `kt`, `color`, y sus rayos `reflected` y `transmitted` o null.',
    direct: 'El color directo en el primer impacto, o el fondo.',
    kr: 'La fracción que refleja el primer impacto.',
  },
  steps: {
    primary: {
      label: 'Rayo primario',
      caption: 'El rayo del ojo encuentra la superficie más cercana, y un rayo de sombra pregunta si le llega la luz.',
    },
    bounce: { label: 'Rebote {n}', caption: 'La imagen y el árbol con la recursión detenida tras el rebote {n}.' },
  },
  valueLabels: {
    rayCount: 'Rayos',
    color: 'Color (RGB)',
    direct: 'Color directo',
    kr: 'kr',
  },
  exercises: {
    mirrors: {
      question:
        'Un rayo rebota entre dos espejos paralelos con kr = 0,5. Cada impacto suma un color directo de 0,4 en R, G y B, y no lanza rayos de sombra. Un rayo con peso menor que el umbral no se traza. Halla el número de rayos y el color del píxel.',
      method:
        'El rayo tras k rebotes pesa 0,5ᵏ, y se traza si k no supera la profundidad máxima y ese peso alcanza el umbral. El color es 0,4 por la suma de esos pesos.',
    },
    'tinted-mirrors': {
      question:
        'Un rayo rebota entre dos espejos paralelos iguales. Cada impacto suma el color directo, sin rayo de sombra. No se traza un rayo cuyo peso quede bajo el umbral. Halla el número de rayos, con el primario, y el color del píxel.',
      method:
        'El rayo tras k rebotes pesa krᵏ, y se traza si k está dentro del límite y ese peso alcanza el umbral. El color es el directo por la suma de los pesos.',
    },
  },
  tour: {
    'eye-ray': {
      title: '¿De qué color es este píxel?',
      text: 'Casi nada de la luz de un foco acaba en tu ojo, así que síguela al revés. Lanza un rayo desde el ojo por el píxel y mira con qué choca primero.',
    },
    'shadow-ray': {
      title: '¿Llega allí la luz?',
      text: 'Desde el impacto sale hacia la luz un **rayo de sombra**, a trazos. Si algo lo tapa, el punto está en sombra.',
      task: 'Arrastra el píxel a una sombra.',
    },
    mirror: {
      title: 'Un espejo vuelve a preguntar',
      text: 'La bola de espejo está apagada: apenas tiene color propio. Debe lanzar un **rayo reflejado** y repetir la misma pregunta.',
      task: 'Permite un rebote.',
    },
    glass: {
      title: '¿Por qué es negro el vidrio?',
      text: 'El vidrio parte el rayo en dos: reflejado y **refractado**. Esta bola hueca tiene cuatro superficies, y un rayo sin más rebotes trae negro.',
      task: 'Sube el límite hasta ver el suelo a través.',
    },
    tree: {
      title: 'Un píxel, un árbol de rayos',
      text: 'Cada división añade dos ramas. La lista y las flechas son el mismo **árbol**: elige un rayo en una y se destaca en ambas.',
      task: 'Elige un rayo que llegue al suelo.',
    },
    'colour-returns': {
      title: 'El color regresa',
      text: 'Por ahora solo las puntas saben su color. Cada una lo pasa a su padre, que suma a su luz directa una parte de cada hijo.',
      task: 'Lleva el color hasta el píxel.',
    },
    threshold: {
      title: 'Poda lo que no se ve',
      text: 'Sin freno, el árbol crece con cada rebote, aunque casi todas las ramas son demasiado tenues. Un **umbral** las descarta y la imagen apenas cambia.',
      task: 'Poda la mitad de sus rayos.',
    },
  },
  mistakes: {
    oneShort: 'Falta un rebote. El límite cuenta rebotes, y el rayo primario no es uno.',
  },
  labels: {
    image: 'La imagen trazada, con el píxel elegido marcado.',
    rays: 'La escena vista de lado, con los rayos del píxel elegido.',
    treeTitle: 'Árbol. Rayos trazados: {count}; de sombra: {shadows}',
    treeCut: 'Árbol: {count} rayos, dibujado hasta el rebote {depth}',
    pixel: 'Píxel',
    scan: 'Píxel a píxel',
    eye: 'ojo',
    light: 'luz',
    primary: 'Rayo primario',
    reflected: 'Rayo reflejado',
    transmitted: 'Rayo refractado',
    node: '{kind} {path}, peso {weight}',
    direct: 'luz directa',
    background: 'cielo',
    notTraced: 'no trazado',
    total: 'Reflexión total: kt se suma a kr.',
    space: 'RGB lineal, sin gamma.',
    glow: 'Solo iluminan luces puntuales.',
    primaryWord: 'primario',
    reflectedWord: 'reflejado',
    transmittedWord: 'refractado',
    sky: 'cielo',
    glass: 'vidrio',
    mirror: 'espejo',
    lamp: 'foco',
    floor: 'suelo',
    ceiling: 'techo',
    wall: 'pared',
    sphere: 'bola',
    box: 'caja',
    triangle: 'cara',
    toLight: 'hacia la luz',
    blocked: 'tapado',
    flow: 'Traer los colores',
    hiddenFrom: 'oculto a {rays}',
    cameraRays: 'la cámara',
    shadowRays: 'sombras',
    reflectedRays: 'reflejos',
    refractedRays: 'refracciones',
  },
}
