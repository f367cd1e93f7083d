import { sceneParamTextEs } from '#i18n'
import type { text as english } from './text'

const caption = 'Una copia reflejada de la escena se dibuja solo donde el buffer de stencil marca el espejo.'

export const text: typeof english = {
  title: 'Espejo plano',
  teaches:
    'Un espejo plano muestra la escena reflejada en su plano. Se dibuja en cuatro pasadas: una máscara de stencil, la escena reflejada, el vidrio translúcido y la escena real. Cuatro ejemplos omiten sendas precauciones necesarias, y la vista desde fuera muestra dónde están los objetos virtuales.',
  hint: 'Arrastra el espejo o su normal.',
  caption: 'Un espejo se dibuja como una segunda copia de la escena, reflejada en su plano.',
  params: {
    method: {
      label: 'Método',
      help: 'Qué limita el reflejo al espejo: nada, el test de stencil o una textura dibujada en cada fotograma.',
      options: { none: 'Nada', stencil: 'Stencil', texture: 'Textura' },
    },
    flipWinding: { label: 'Invertir el orden', help: 'Una reflexión vuelve horarios los triángulos antihorarios.' },
    reflectLights: { label: 'Reflejar la luz', help: 'Ilumina los objetos virtuales con la luz virtual.' },
    clipPlane: { label: 'Plano de recorte', help: 'Descarta lo que está detrás del espejo antes de reflejarlo.' },
    plane: {
      label: 'Plano a, b, c, d',
      help: 'El plano del espejo, ax + by + cz + d = 0. La normal puede tener cualquier longitud.',
    },
    mirrorSize: { label: 'Tamaño del espejo', help: 'Su anchura y su altura.' },
    opacity: { label: 'Opacidad del vidrio', help: 'El alfa con que el vidrio se mezcla sobre el reflejo.' },
    objectBehind: { label: 'Objeto detrás', help: 'Pone un pilar dorado detrás del espejo.' },
    lightPosition: { label: 'Posición de la luz', help: 'En espacio de mundo.' },
    probe: { label: 'Sonda', help: 'Un punto del plano del espejo: a la derecha y por encima de su centro.' },
    ...sceneParamTextEs,
  },
  rules: { normal: 'su normal (a, b, c) no debe ser cero' },
  presets: {
    basics: { label: 'Básico', caption },
    'no-stencil': {
      label: 'Sin stencil',
      caption: 'Sin la máscara, los objetos virtuales son simplemente más objetos, y se ven fuera del marco.',
    },
    'winding-not-flipped': {
      label: 'Orden',
      caption:
        'La reflexión invierte el orden de los vértices, así que el culling elimina las caras frontales y deja los interiores.',
    },
    'lights-not-reflected': {
      label: 'Luces',
      caption: 'Con la luz real, los objetos virtuales brillan en caras que en realidad están oscuras.',
    },
    'no-clip-plane': {
      label: 'Sin recorte',
      caption: 'El pilar dorado está detrás del espejo. Sin recortar, se refleja hacia delante y aparece en el vidrio.',
    },
    'dynamic-texture': {
      label: 'Textura',
      caption: 'La escena reflejada va a una textura, que el espejo lee en la posición de ventana de cada píxel.',
    },
  },
  values: {
    reflectionMatrix: 'La reflexión respecto al plano.',
    reflectedLight: 'La posición de la luz virtual.',
    probePoint: 'La sonda en espacio de mundo.',
    probeOnMirror: 'Si la sonda está dentro del contorno del espejo.',
  },
  valueLabels: { reflectionMatrix: 'Matriz de reflexión', reflectedLight: 'Luz virtual' },
  exercises: {
    'reflection-matrix': {
      question:
        'Un espejo está en el plano ax + by + cz + d = 0. Halla la matriz de reflexión 4 × 4 y la posición de la luz virtual.',
      method:
        'Escala el plano para que su normal n mida 1. Un punto p va entonces a p − 2 (n · p + d) n: la matriz es I − 2 n nᵀ, con traslación −2 d n.',
    },
    'virtual-light': {
      question:
        'Un espejo está en el plano ax + by + cz + d = 0. ¿Dónde hay que poner la luz para iluminar la escena reflejada?',
      method: 'Con n = (a, b, c), un punto p va a p − 2 (n · p + d) n / (n · n).',
    },
  },
  steps: {
    mask: {
      label: 'Máscara',
      caption:
        'El contorno del espejo escribe 1 en el buffer de stencil, y nada en color ni profundidad. Aquí se ve en amarillo.',
    },
    reflected: { label: 'Escena reflejada', caption: 'La escena y su luz pasan por la matriz de reflexión.' },
    mirror: {
      label: 'Vidrio',
      caption: 'El vidrio se mezcla sobre el reflejo, y su profundidad sustituye a la de los objetos virtuales.',
    },
    real: {
      label: 'Escena real',
      caption: 'Los objetos reales se dibujan como siempre, y tapan el espejo donde están más cerca.',
    },
    offscreen: {
      label: 'A una textura',
      caption:
        'La escena reflejada se dibuja fuera de pantalla con la misma cámara. Esto es lo que contiene la textura.',
    },
    textured: { label: 'Espejo texturizado', caption: 'El espejo recorta su propio contorno de esa textura.' },
  },
  tour: {
    question: {
      title: '¿Un espejo sin rayos?',
      text: 'La luz rebota en el cristal en P, pero una GPU dibuja triángulos y no hace rebotar nada. ¿Cómo ha llegado ahí el reflejo?',
    },
    'second-scene': {
      title: 'Es una segunda habitación',
      text: 'Todo se dibuja dos veces, una de ellas volteado en el plano del espejo. Por el marco, la copia parece un reflejo. Fuera del marco, se ve el truco.',
    },
    mask: {
      title: 'Marca los píxeles del espejo',
      text: 'Así que primero se dibuja solo el contorno del espejo, en el **stencil**. Es una máscara, aquí amarilla. La copia solo podrá dibujarse donde hay marca.',
      task: 'Pulsa la miniatura del reflejo.',
    },
    'glass-and-room': {
      title: 'Capa a capa',
      text: 'La copia acaba ahora en el borde de la máscara. Luego el cristal la tiñe y escribe su profundidad, y los objetos reales de delante pueden taparlo.',
      task: 'Añade el cristal y luego lo real.',
    },
    winding: {
      title: 'Del revés',
      text: 'Un reflejo vuelve horarios los triángulos antihorarios. El descarte de caras elimina entonces las delanteras, y el espejo muestra el interior de las cosas.',
      task: 'Invierte el sentido de giro.',
    },
    lights: {
      title: 'Luz por el lado equivocado',
      text: 'El espejo mira a las espaldas oscuras de los objetos, pero aquí brillan. La copia recibe la luz real, y necesita una reflejada.',
      task: 'Refleja la luz.',
    },
    'clip-plane': {
      title: 'Un fantasma de detrás',
      text: 'El pilar dorado está tras el espejo, así que su copia cae delante y se ve en el cristal. Lo que hay tras el plano debe recortarse antes.',
      task: 'Activa el plano de recorte.',
    },
  },
  mistakes: {
    once: 'Ese punto está en el espejo. Recorre el doble de la distancia.',
    longNormal: 'Escala antes el plano, para que su normal mida 1.',
  },
  labels: {
    headline: 'Luz: a {real} del espejo. **Su imagen: a {image}**',
    scene: 'Objetos ante un espejo enmarcado, con un rayo de la sonda P a lo que refleja.',
    outside: 'Los objetos reales, el espejo y, tenues tras él, los objetos virtuales, vistos desde fuera.',
    outsideTitle: 'Desde fuera',
    stencil: 'El buffer de stencil: amarillo donde vale 1.',
    depth: 'El buffer de profundidad, oscuro donde está cerca.',
    stencilTitle: 'Stencil',
    depthTitle: 'Profundidad',
    mirror: 'Espejo',
    normal: 'Normal n',
    light: 'Luz',
    probe: 'Sonda P',
    real: 'real',
    virtual: 'virtual',
    matrix: 'Matriz de reflexión',
    reflectedFrame: 'Reflejo',
    mirrorFrame: '+ cristal',
    realFrame: '+ lo real',
    offscreenFrame: 'Textura',
    texturedFrame: 'En el cristal',
    correctTitle: 'Como debería ser',
    correct: 'La misma vista, con el sentido de giro invertido y la luz reflejada.',
  },
}
