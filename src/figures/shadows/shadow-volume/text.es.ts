import { lightLabelsEs, sceneParamTextEs } from '#i18n'
import type { text as english } from './text'

const caption = 'El stencil cuenta los volúmenes en que entra y de que sale cada rayo. Solo se ilumina la cuenta 0.'

export const text: typeof english = {
  title: 'Volúmenes de sombra',
  teaches:
    'Las aristas de silueta, extruidas en sentido opuesto a la luz, delimitan el espacio en sombra. Dibujar esos volúmenes en el buffer de stencil cuenta sus caras en todos los rayos a la vez. La sonda sigue un rayo pasada a pasada, y muestra por qué contar desde el ojo falla cuando el ojo está en sombra.',
  hint: 'Arrastra P o la luz.',
  caption,
  params: {
    method: {
      label: 'Método',
      help: 'Cuenta las caras delante de la superficie visible, o las de detrás. Depth-fail necesita volúmenes con tapas.',
      options: { 'depth-pass': 'Depth-pass', 'depth-fail': 'Depth-fail' },
    },
    showVolumes: { label: 'Ver volúmenes', help: 'Dibuja los lados extruidos en la vista desde fuera.' },
    lightPosition: { label: 'Posición de la luz', help: 'Una luz puntual, en espacio de mundo.' },
    eyePosition: { label: 'Posición del ojo', help: 'En espacio de mundo. El ojo mira al centro de la escena.' },
    probe: { label: 'Sonda', help: 'El rayo sondeado sale del ojo y pasa por este punto del mundo.' },
    ...sceneParamTextEs,
  },
  presets: {
    basics: { label: 'Básico', caption },
    overlap: {
      label: 'Solape',
      caption: 'Donde se solapan dos volúmenes la cuenta llega a 2. Por eso el stencil cuenta en vez de alternar.',
    },
    'eye-inside': {
      label: 'Ojo dentro',
      caption:
        'Depth-pass parte de 0 en el ojo. Con el ojo en sombra falta 1 en cada cuenta: luz y sombra se invierten.',
    },
    'depth-fail': {
      label: 'Depth-fail',
      caption: 'Depth-fail cuenta desde el infinito hasta la superficie, así que no importa dónde esté el ojo.',
    },
    'open-mesh': {
      label: 'Malla abierta',
      caption: 'La tetera tiene agujeros, así que cada triángulo proyecta un volumen, y las cuentas suben.',
    },
  },
  values: {
    crossings:
      'Las caras que el método cuenta en el rayo, de cerca a lejos: distance (null en el infinito) y change (±1).',
    increments: 'Cuántas caras suman 1.',
    decrements: 'Cuántas caras restan 1.',
    stencil: 'increments − decrements, módulo 256, como en el buffer.',
    lit: 'Si el stencil vale 0, de modo que la última pasada ilumina el píxel.',
    blocked: 'Si el punto visible está realmente dentro de un volumen.',
    eyeInside: 'Si el rayo empieza dentro de un volumen, en el plano cercano.',
    silhouetteEdges: 'Cuántas aristas se extruyen.',
    closed: 'Si todas las mallas que proyectan sombra son cerradas.',
    extrusion: 'La dirección unitaria en que se extruye un vértice situado en la sonda; null en la propia luz.',
    extrudedToFloor: 'Dónde corta esa arista y = 0; null si no lo hace.',
  },
  steps: {
    ambient: {
      label: 'Profundidad',
      caption: 'La escena se dibuja solo con luz ambiente, lo que llena también el buffer de profundidad.',
    },
    enter: {
      label: 'Frontales +1',
      caption: 'Las caras frontales más cercanas que la superficie suman 1. Los colores muestran el stencil.',
    },
    leave: {
      label: 'Traseras −1',
      caption: 'Las caras traseras más cercanas que la superficie restan 1. Lo que no sea 0 quedará oscuro.',
    },
    back: {
      label: 'Traseras +1',
      caption: 'Las caras traseras ocultas por la superficie suman 1. Los colores muestran el stencil.',
    },
    front: {
      label: 'Frontales −1',
      caption: 'Las caras frontales ocultas por la superficie restan 1. Lo que no sea 0 quedará oscuro.',
    },
    lit: { label: 'Luz', caption: 'La escena se redibuja con la luz encendida, solo donde el stencil vale 0.' },
  },
  valueLabels: {
    stencil: 'Stencil',
    lit: '¿Se dibuja con luz?',
    blocked: '¿De verdad en sombra?',
    increments: 'Caras que suman',
    decrements: 'Caras que restan',
    eyeInside: 'Ojo dentro de un volumen',
    extrusion: 'Dirección',
    extrudedToFloor: 'En el suelo',
  },
  exercises: {
    'stencil-count': {
      question:
        'Depth-pass cuenta estas caras entre el ojo y P. El ojo está dentro de un volumen o de ninguno. Halla el stencil, módulo 256, si P se dibuja iluminado y si está realmente en sombra.',
      method:
        'El stencil es entradas menos salidas; −1 pasa a 255, y solo se ilumina el 0. La cuenta real es 1 más con el ojo dentro.',
    },
    extrude: {
      question:
        'Un vértice de la silueta, en la sonda, se extruye alejándose de una luz puntual. Halla la dirección unitaria de esa arista del volumen de sombra, y dónde corta el suelo y = 0.',
      method: 'La arista es P + k (P − L). Normaliza P − L, y elige la k que anula y.',
    },
  },
  mistakes: {
    swapped: 'Esa es la resta al revés. Por debajo de 0, la cuenta pasa a 255.',
    straightDown: 'La arista se aleja de la luz; no baja en vertical.',
  },
  tour: {
    volume: {
      title: 'La sombra ocupa espacio',
      text: 'Toma la silueta naranja de cada objeto, vista desde la luz, y extrúyela alejándola de ella. Todo lo que encierra ese **volumen de sombra** violeta está en sombra.',
      task: 'Arrastra la luz y observa las siluetas.',
    },
    count: {
      title: '¿Está P dentro de alguno?',
      text: 'Recorre el rayo azul del ojo a P. Cuenta +1 al entrar en un volumen y −1 al salir. Si sobra algo, hay sombra.',
      task: 'Lleva P adonde la cuenta sea 0.',
    },
    'front-faces': {
      title: 'Todos los píxeles a la vez',
      text: 'La GPU dibuja, sin color, las caras frontales de los volúmenes. Cada una que queda delante de la escena suma 1 en el **buffer de stencil**: amarillo es 1; azul, 2; naranja, 3.',
    },
    'back-faces': {
      title: 'Resta las salidas',
      text: 'Las caras traseras restan 1, y el rayo que atraviesa un volumen entero vuelve a 0. Lo que sigue amarillo es la sombra.',
      task: 'Avanza para iluminar los píxeles a 0.',
    },
    'eye-inside': {
      title: 'Con el ojo en sombra',
      text: 'La cuenta parte de 0, pero este ojo ya está dentro de un volumen. Falta 1 en cada cuenta, y ve la luz y la sombra invertidas.',
      task: 'Saca el ojo del volumen.',
    },
    'depth-fail': {
      title: 'Cuenta desde el otro extremo',
      text: '**Depth-fail** cuenta las caras tras P, por el rayo a trazos que llega del infinito. Allí la cuenta siempre es 0, esté donde esté el ojo.',
      task: 'Arrastra P hasta la luz.',
    },
  },
  labels: {
    ...lightLabelsEs,
    outside: 'Los objetos con sus aristas de silueta y sus volúmenes de sombra, y el rayo del ojo a la sonda P.',
    outsideTitle: 'Desde fuera',
    image: 'Lo que ve el ojo, con la sonda P.',
    eye: 'Ojo',
    plot: 'La cuenta a lo largo del rayo, que salta en cada cara de un volumen.',
    distance: 'distancia al ojo',
    count: 'cuenta',
    edges: 'Aristas de silueta',
    openEdges: 'Aristas (malla abierta)',
    increments: 'Caras que suman 1',
    decrements: 'Caras que restan 1',
    lit: 'Stencil = **0**: P se dibuja **iluminado**.',
    shadowed: 'Stencil = **{stencil}**: P queda **en sombra**.',
    wronglyLit: 'Stencil = **0** es un **error**: P está en sombra, pero el ojo también.',
    wronglyShadowed: 'Stencil = **{stencil}** es un **error**: P tiene luz, pero el ojo está en sombra.',
    counting: 'De momento, el stencil vale **{stencil}**.',
    missed: 'El rayo no toca ninguna superficie: no hay nada que iluminar.',
    tooLarge: 'Los volúmenes se rehacen al mover la luz: con más de {most} triángulos **no hay sombras**.',
    noVolumes: 'Demasiados triángulos: **sin sombras**.',
    noSurface: 'El rayo **no toca nada**.',
    litInError: 'Stencil = **0**: P tiene **luz por error**.',
    darkInError: 'Stencil = **{stencil}**: **sombra por error**.',
  },
}
