import { modelTextEs, probeLabelsEs, textureTextEs, viewParamTextEs } from '#i18n'
import type { text as english } from './text'

const caption = 'La textura envuelve una superficie sencilla, y cada punto del objeto busca su lugar en ella.'

export const text: typeof english = {
  title: 'Mapeado de texturas',
  teaches:
    'Las coordenadas de textura salen de los vértices, de unos planos S y T, o de dos etapas: del objeto a un plano, cilindro, esfera o caja, y de ahí a la textura. La sonda está enlazada en ambos sentidos, y se puede arrastrar en el objeto o en la textura. Los ejemplos muestran costuras, polos, y el espacio de objeto frente al de mundo.',
  hint: 'Arrastra P en una u otra imagen.',
  caption: 'Un mapeado da a los puntos del objeto una dirección (s, t) en la textura, y de ahí toman su color.',
  params: {
    mapping: {
      label: 'Mapeado',
      help: 'De dónde salen las coordenadas. Las cuatro últimas son superficies intermedias, del tamaño justo para contener el objeto.',
      options: {
        vertex: 'Por vértice',
        planes: 'Planos S y T',
        plane: 'Plano',
        cylinder: 'Cilindro',
        sphere: 'Esfera',
        box: 'Caja',
      },
    },
    objectMapping: {
      label: 'Llegar por',
      help: 'La recta de un punto del objeto a la superficie intermedia. El centroide es el centro de la caja englobante.',
      options: {
        centroid: 'Rayo del centroide',
        'object-normal': 'Normal del objeto',
        'intermediate-normal': 'Normal intermedia',
        reflected: 'Rayo de visión reflejado',
      },
    },
    seam: {
      label: 'Costura',
      help: 'El lado del cilindro o de la esfera donde s salta de 1 a 0. Con +z, x = sen 2πs y z = cos 2πs.',
      options: { '-z': '−z', '+z': '+z' },
    },
    space: {
      label: 'Espacio',
      help: 'El mapeado se mueve con el objeto, o queda fijo en el mundo.',
      options: { object: 'Objeto', world: 'Mundo' },
    },
    turn: { label: 'Giro', help: 'Gira el objeto alrededor de su eje vertical.' },
    shift: { label: 'Desplazamiento', help: 'Mueve el objeto por el eje x del mundo.' },
    perVertex: {
      label: 'En los vértices',
      help: 'Calcula las coordenadas en los vértices y las interpola, en vez de hacerlo en cada fragmento.',
    },
    sPlane: { label: 'Plano S', help: 's = ax + by + cz + d.' },
    tPlane: { label: 'Plano T', help: 't = ax + by + cz + d.' },
    ...viewParamTextEs,
    lighting: { label: 'Iluminación', help: 'Sombrea el objeto para que se vea su forma.' },
    probe: {
      label: 'Sonda',
      help: 'En espacio de objeto, donde el modelo cabe en −1…1. Se usa el punto más cercano de la superficie.',
    },
    ...modelTextEs,
    texture: textureTextEs,
    point: {
      label: 'Punto',
      help: 'Un punto en el espacio de la proyección. Se usa tal cual en lugar de la sonda, incluso fuera del modelo.',
    },
  },
  presets: {
    basics: { label: 'Cilindro', caption },
    'per-vertex': {
      label: 'Por vértice',
      caption: 'Cada vértice trae su (s, t), que se interpola en sus triángulos.',
    },
    planes: {
      label: 'Planos',
      caption:
        's y t son distancias escaladas a dos planos, así que la textura se estira a lo largo de su recta común.',
    },
    box: {
      label: 'Caja',
      caption: 'Cada punto va directo a la cara más cercana de la caja. Hay poco estiramiento, pero muchas costuras.',
    },
    'seam-and-pole': {
      label: 'Costura y polo',
      caption:
        'Donde s salta de 1 a 0, una tira de triángulos contiene toda la textura. En el polo se juntan todos los valores de s.',
    },
    'front-seam': {
      label: 'Costura en +z',
      caption: 'Con x = sen 2πs y z = cos 2πs, s empieza delante, y allí se juntan los dos extremos de la textura.',
    },
    reflected: {
      label: 'Reflejado',
      caption: 'Seguir el rayo de visión reflejado hace que la textura se mueva con el ojo, como un reflejo.',
    },
    'world-space': {
      label: 'Espacio de mundo',
      caption: 'En espacio de mundo el objeto atraviesa una textura que se queda quieta. Gíralo y verás.',
    },
  },
  values: {
    point: 'El punto sondeado de la superficie, en el espacio del mapeado.',
    intermediatePoint: 'Dónde cae en la superficie intermedia; null si no la hay o no la alcanza.',
    coordinates: 'El (s, t) de la sonda, antes del wrap; null si no alcanza la superficie intermedia.',
    radius: 'El radio de la superficie intermedia, o la mitad de su lado.',
    normal: 'La normal unitaria de la superficie en el punto, o en el más cercano.',
    cylinderHeight: 'La altura del cilindro intermedio, centrado en y = 0.',
  },
  valueLabels: {
    coordinates: '(s, t)',
    radius: 'Radio',
    normal: 'Normal',
    cylinderHeight: 'Altura del cilindro',
  },
  exercises: {
    planes: {
      question:
        'Las coordenadas de textura se generan en espacio de objeto con estos planos S y T. Halla (s, t) en el punto.',
      method: 'Cada coordenada es el producto escalar de su plano por (x, y, z, 1).',
    },
    'posed-planes': {
      question:
        'Las coordenadas de textura se generan con estos planos S y T. Halla (s, t) en el punto, antes de repetir la textura.',
      method: 'Cada coordenada es el producto escalar de su plano por (x, y, z, 1).',
    },
  },
  tour: {
    coordinates: {
      title: '¿Qué color va en cada sitio?',
      text: 'Una textura es una imagen plana. Cada punto P del objeto necesita una dirección en ella, en horizontal y en vertical, de 0 a 1: sus **coordenadas de textura** (s, t).',
      task: 'Lleva cualquiera de los P a la casilla A4.',
    },
    vertices: {
      title: 'Fija las esquinas',
      text: 'Cada vértice del triángulo azul guarda su (s, t), y los puntos intermedios los interpolan. En un cubo es fácil, pero una forma curva tiene miles de vértices.',
    },
    projection: {
      title: 'Mejor calcularlas',
      text: 'Toma s de x y t de y, como si un proyector apuntara de frente. El frente queda bien, pero los rayos solo rozan los lados.',
      task: 'Pon el objeto de lado y busca las estrías.',
    },
    cylinder: {
      title: 'Envuelve algo sencillo',
      text: 'Enrolla la textura en un cilindro. P sale en línea recta hasta Q, en esta **superficie intermedia**, y toma su color. Ya solo se estira arriba y abajo.',
      task: 'Busca una superficie que cubra también la parte de arriba.',
    },
    seam: {
      title: 'Donde se juntan los extremos',
      text: 'En la **costura** rosa, s salta de 1 a 0. Los triángulos que la cruzan interpolan todos los valores intermedios, y esta cara muestra casi toda la textura, al revés.',
      task: 'Deja de calcular (s, t) en los vértices.',
    },
    space: {
      title: '¿Se agarra la textura?',
      text: 'Aquí (s, t) salen de la posición en **espacio de mundo**: el objeto ha girado, pero su textura no. En **espacio de objeto**, la textura se queda pegada como pintura.',
      task: 'Gira el objeto, y luego prueba el otro espacio.',
    },
  },
  mistakes: {
    noConstant: 'Falta el cuarto número de cada plano: la w del punto es 1.',
  },
  labels: {
    ...probeLabelsEs,
    scene: 'Un objeto texturizado con la sonda P, y el camino de P a sus coordenadas de textura.',
    texture: 'La textura, con el punto que lee la sonda.',
    textureTitle: 'Espacio de textura',
    textureProbe: 'Sonda P en la textura',
    seam: 'costura',
    pole: 'polo',
    inObject: 'P en el objeto',
    inWorld: 'P en el mundo',
    intermediate: 'Q = (x, y, z)',
    missed: 'La recta desde P no alcanza la superficie: P queda **sin textura**.',
    untextured: 'sin textura',
  },
}
