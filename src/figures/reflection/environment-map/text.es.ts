import { modelTextEs, probeLabelsEs, viewParamTextEs } from '#i18n'
import type { text as english } from './text'

const caption = 'El entorno se guarda por direcciones, y cada fragmento consulta su dirección reflejada R.'

export const text: typeof english = {
  title: 'Mapas de entorno',
  teaches:
    'El entorno se dibuja una vez, desde el centro del objeto, en un mapa cúbico, esférico o de latitud y longitud. La sonda une una dirección reflejada con su téxel. Los ejemplos muestran qué distorsiona cada mapa, qué cambia en espacio de ojo, y cuánto se aleja el resultado de un reflejo real cuando hay cosas cerca.',
  hint: 'Arrastra la sonda o gira la vista.',
  caption,
  params: {
    mapType: {
      label: 'Mapa',
      help: 'Cómo se disponen las direcciones en la textura.',
      options: { cube: 'Cubo', sphere: 'Esfera', 'lat-long': 'Lat-long' },
    },
    space: {
      label: 'R en',
      help: 'El espacio en que se consulta R. En espacio de ojo el mapa gira con el ojo.',
      options: { world: 'Esp. de mundo', eye: 'Esp. de ojo' },
    },
    ...viewParamTextEs,
    compare: {
      label: 'Reflejo real',
      help: 'Muestra al lado lo que encuentran los rayos que salen de la propia superficie. El objeto no se refleja a sí mismo.',
    },
    nearObject: { label: 'Bola cercana', help: 'Pone una bola junto al objeto.' },
    nearPosition: { label: 'Posición de la bola', help: 'En espacio de mundo.' },
    mapSize: {
      label: 'Tamaño del mapa',
      help: 'Téxeles por lado de una cara del cubo. El mapa esférico tiene el doble por lado, y el lat-long el cuádruple por el doble.',
    },
    probe: {
      label: 'Sonda',
      help: 'El punto sondeado de la imagen, a la derecha y por encima del centro del objeto, en unidades de mundo.',
    },
    direction: {
      label: 'Fijar R',
      help: 'Una dirección en espacio de mundo, de cualquier longitud, que se consulta en lugar de la de la sonda.',
    },
    ...modelTextEs,
    texture: {
      label: 'Panorama',
      help: 'Una imagen PNG, JPEG o WebP de latitud y longitud, por URL o como File. Se supone infinitamente lejos.',
      options: { none: 'Habitación' },
    },
  },
  rules: { direction: 'no puede ser nula' },
  presets: {
    basics: { label: 'Cúbico', caption },
    'sphere-map': {
      label: 'Esférico',
      caption:
        'Un mapa esférico es la foto de una bola de espejo. Su centro guarda R = (0; 0; 1), y todo su borde (0; 0; −1).',
    },
    'lat-long': {
      label: 'Lat-long',
      caption:
        'La longitud va en horizontal y la latitud en vertical, así que cada polo se estira a lo largo de un borde entero.',
    },
    'eye-space': {
      label: 'Esp. de ojo',
      caption: 'En espacio de ojo el reflejo gira con el ojo: vayas donde vayas, la bola muestra la puerta.',
    },
    'rim-distortion': {
      label: 'Borde',
      caption:
        'Desde atrás, el centro de la bola lee el borde del mapa esférico, donde unos pocos téxeles cubren toda una pared.',
    },
    'near-object': {
      label: 'Objeto cercano',
      caption: 'El mapa solo conoce direcciones desde el centro, así que lo cercano sale con tamaño y lugar erróneos.',
    },
  },
  values: {
    normal: 'La normal unitaria en la sonda, en espacio de mundo; null fuera del objeto o con una dirección fijada.',
    reflected: 'El vector unitario R en espacio de mundo; null fuera del objeto.',
    lookup: 'R en el espacio elegido, tal como se consulta.',
    face: 'La cara del cubo leída, como POSITIVE_X; null con los otros mapas.',
    coordinates:
      '(s, t) en el mapa, o en la cara del cubo según la regla de OpenGL, con t hacia abajo en las caras laterales.',
    texel: 'La columna y la fila que contienen (s, t).',
    error: 'El ángulo en grados entre la dirección consultada y la del punto realmente reflejado, desde el centro.',
    incident: 'La dirección unitaria del ojo a la sonda, en el espacio del mundo.',
  },
  choices: {
    face: {
      POSITIVE_X: '+X',
      NEGATIVE_X: '−X',
      POSITIVE_Y: '+Y',
      NEGATIVE_Y: '−Y',
      POSITIVE_Z: '+Z',
      NEGATIVE_Z: '−Z',
    },
  },
  steps: {
    capture: { label: 'Capturar', caption: 'Cada téxel guarda lo que hay en su dirección desde el centro.' },
    reflect: { label: 'Reflejar', caption },
  },
  valueLabels: {
    face: 'Cara',
    coordinates: '(s, t)',
    direction: 'R',
    incident: 'Rayo de vista I',
    normal: 'Normal N',
    lookup: 'R consultado',
  },
  exercises: {
    'cube-face': {
      question:
        '¿Qué cara de un mapa cúbico corta R, y en qué (s, t)? Ambas van de 0 a 1 en la cara. t crece con −y; s crece con −z en +X, +z en −X, +x en +Z y −x en −Z.',
      method:
        'La componente mayor elige la cara. Divide las otras dos por su valor absoluto, y llévalas de −1…1 a 0…1.',
    },
    'sphere-map': {
      question:
        'Un mapa esférico muestra una bola de espejo vista desde +z. Guarda una dirección R en la x y la y de la normal unitaria a medio camino entre R y (0, 0, 1), llevadas de −1…1 a 0…1. Halla (s, t).',
      method: 'Normaliza R. Con m = 2 √(x² + y² + (z + 1)²), s = x/m + ½ y t = y/m + ½.',
    },
  },
  mistakes: {
    noBias: 'Esos van de −1 a 1. Llévalos a 0…1.',
    otherWayUp: 's está bien, pero t va al revés.',
    notNormalised: 'Normaliza R antes de sumar (0, 0, 1).',
  },
  tour: {
    mirror: {
      title: '¿Un espejo sin rayos?',
      text: 'La bola muestra toda la habitación, incluso la puerta roja a tu espalda. Pero la GPU sombrea cada uno de sus píxeles por separado, sin trazar rayos. ¿Cómo?',
    },
    capture: {
      title: 'Primero, fotografía la sala',
      text: 'Desde el centro de la bola se toman seis fotos, una en cada sentido de cada eje. Plegadas, guardan un color para cada dirección: es un **mapa cúbico**.',
    },
    'look-up': {
      title: 'Consulta el reflejo',
      text: 'En P, la visual rebota respecto a la normal N y sale según R. P toma el color que el mapa guarda para esa dirección, en el punto R.',
      task: 'Arrastra P hasta que lea el suelo de baldosas.',
    },
    'sphere-map': {
      title: 'Basta una foto',
      text: 'Una sola foto de una bola de espejo también guarda todas las direcciones: es un **mapa esférico**. La puerta ocupa el centro, y la pared de las ventanas se aprieta en el borde.',
      task: 'Lleva P al borde de la bola y sigue a R.',
    },
    rim: {
      title: 'Ahora, desde atrás',
      text: 'Desde aquí la bola debería mostrar las ventanas. El mapa esférico solo tiene para ellas su fino borde, así que se emborronan en torno a un pellizco.',
      task: 'Elige un mapa que conserve las ventanas.',
    },
    near: {
      title: 'Solo para lo lejano',
      text: 'Todo mapa se toma desde el centro, no desde la superficie. Las paredes lejanas salen casi bien, pero la bola rosa cercana tiene mal el tamaño y el lugar. Eso exige trazar rayos.',
    },
  },
  labels: {
    ...probeLabelsEs,
    scene: 'Un objeto especular en su entorno, con la normal y la dirección reflejada en la sonda P.',
    traced: 'El mismo objeto con reflejos reales.',
    mappedTitle: 'Con el mapa',
    tracedTitle: 'Trazado',
    map: 'El mapa extendido, con el téxel que lee R.',
    mapTitle: 'El mapa',
    ball: 'Bola',
    inWorld: 'R en el mundo',
    inEye: 'R en esp. de ojo',
    onFace: '(s, t) en la cara {face}',
    error: 'El reflejo real está a **{error}°** del téxel leído.',
    missed: 'La sonda está fuera del objeto: no se refleja nada.',
    off: 'El reflejo real está a **{error}°**',
  },
}
