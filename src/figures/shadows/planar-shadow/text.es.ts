import { lightLabelsEs, modelTextEs, textureTextEs } from '#i18n'
import type { text as english } from './text'

const caption =
  'Una matriz aplasta el objeto sobre el plano siguiendo los rayos de luz, y así da la forma de su sombra.'

export const text: typeof english = {
  title: 'Sombra plana',
  teaches:
    'Una sombra sobre un plano es una proyección, así que basta una matriz 4 × 4, con luz puntual o direccional y cualquier plano. Los ejemplos muestran qué falla si el objeto aplastado se pinta sin más, y cómo lo arreglan cuatro pasadas con el buffer de stencil.',
  hint: 'Arrastra la luz, P o n.',
  caption,
  params: {
    method: {
      label: 'Método',
      help: 'Pinta el objeto aplastado sobre el receptor, o lo usa para elegir los píxeles que se redibujan sin luz.',
      options: { paint: 'Pintar', stencil: 'Stencil' },
    },
    lightType: {
      label: 'Luz',
      help: 'L tiene w = 1 si la luz es puntual, y w = 0 si es direccional.',
      options: { point: 'Puntual', directional: 'Direccional' },
    },
    polygonOffset: {
      label: 'Polygon offset',
      help: 'Acerca al ojo la profundidad de la sombra, separándola de la del receptor.',
    },
    opacity: { label: 'Opacidad', help: 'El alfa con que se mezcla cada triángulo aplastado.' },
    keepW: {
      label: 'Conservar el signo de w',
      help: 'Deja que el recorte elimine lo que tiene w < 0. Si no, el vertex shader divide antes por w.',
    },
    lightPosition: {
      label: 'Posición de la luz',
      help: 'En espacio de mundo. Si la luz es direccional, la dirección hacia ella.',
    },
    plane: {
      label: 'Plano a, b, c, d',
      help: 'El plano del receptor, ax + by + cz + d = 0. Los cuatro cambian de signo si la luz está en su lado negativo.',
    },
    receiverSize: { label: 'Tamaño del receptor', help: 'Su anchura y su fondo.' },
    probe: { label: 'Sonda', help: 'El punto del mundo cuya sombra se calcula.' },
    ...modelTextEs,
    texture: textureTextEs,
  },
  rules: { normal: 'su normal (a, b, c) no puede ser nula' },
  presets: {
    basics: { label: 'Básico', caption },
    'z-fighting': {
      label: 'Z-fighting',
      caption:
        'Sombra y receptor comparten plano, y el redondeo decide cuál está más cerca. El polygon offset lo corrige.',
    },
    'double-blending': {
      label: 'Doble mezcla',
      caption: 'Una sombra translúcida se mezcla una vez por triángulo, así que es más oscura donde se solapan más.',
    },
    spill: {
      label: 'Desborde',
      caption: 'La matriz solo conoce un plano infinito, así que nada detiene la sombra en el borde del receptor.',
    },
    stencil: {
      label: 'Stencil',
      caption:
        'El stencil elige los píxeles en sombra del receptor, que se redibujan sin luz: ni desborde ni z-fighting.',
    },
    'false-shadow': {
      label: 'Sombra falsa',
      caption:
        'Un objeto detrás de la luz recibe w < 0. Dividir por w oculta ese signo, y aparece una sombra invertida.',
    },
    'any-plane': {
      label: 'Otro plano',
      caption: 'La misma fórmula sirve para un plano inclinado, y para una luz en el infinito con w = 0.',
    },
  },
  values: {
    shadowMatrix: '(π · L) I − L πᵀ, para el plano π y la luz homogénea L.',
    projected: 'La matriz por la sonda, antes de dividir por w.',
    shadowPoint: 'Donde corta al plano la recta de la luz por la sonda; null si no hay tal punto.',
    outcome: 'Uno de shadow, behind-light, beyond-plane, parallel y light-in-plane.',
    layers: 'Cuántos triángulos aplastados cubren shadowPoint, hasta 64.',
  },
  choices: {
    outcome: {
      shadow: 'Sombra real',
      'behind-light': 'Detrás de la luz',
      'beyond-plane': 'Tras el plano',
      parallel: 'Rayo paralelo',
      'light-in-plane': 'Luz en el plano',
    },
  },
  steps: {
    receiver: { label: 'Receptor', caption: 'El receptor se dibuja con toda la luz.' },
    shadow: {
      label: 'Objeto aplastado',
      caption: 'El objeto pasa por la matriz y se dibuja de un solo color oscuro.',
    },
    mark: {
      label: 'Receptor',
      caption: 'El receptor iluminado escribe además 1 en el buffer de stencil, aquí en amarillo.',
    },
    unmark: {
      label: 'Borrar',
      caption: 'El objeto aplastado devuelve el stencil a 0, sin escribir color ni profundidad.',
    },
    darken: {
      label: 'Oscurecer',
      caption: 'El receptor se redibuja solo con luz ambiente donde el stencil vale 0.',
    },
    occluder: { label: 'Objeto', caption: 'El objeto se dibuja como siempre.' },
  },
  valueLabels: { shadowPoint: 'Sombra P′', lightPosition: 'Luz L' },
  exercises: {
    'shadow-point': {
      question: 'Una luz puntual en L ilumina la sonda P. ¿Dónde cae la sombra de P en el plano ax + by + cz + d = 0?',
      method: 'Calcula (π · L) P − (π · P) L en coordenadas homogéneas y divide por su w.',
    },
    'sun-shadow': {
      question:
        'La luz es direccional (w = 0), y L apunta hacia ella. ¿Dónde cae la sombra de la sonda P en el plano ax + by + cz + d = 0?',
      method: 'La sombra es P − k L, donde k = (π · P) / (π · L), con w = 1 en P y 0 en L.',
    },
  },
  mistakes: {
    notDivided: 'Aún hay que dividirlo por w.',
    otherLight: 'Eso vale para el otro tipo de luz. Un punto tiene w = 1, y una dirección w = 0.',
  },
  tour: {
    question: {
      title: '¿Dónde cae la sombra de P?',
      text: 'Sigue el rayo de luz por P hasta que toca el suelo, en P′. Es una **proyección**, así que basta una matriz M de 4 × 4.',
      task: 'Arrastra P por el objeto y observa P′.',
    },
    flatten: {
      title: 'Aplasta el objeto entero',
      text: 'Dibuja el objeto otra vez, a través de M y de un color oscuro. Cada triángulo cae plano en el suelo, y entre todos forman la sombra.',
      task: 'Baja la luz para que crezca.',
    },
    'z-fighting': {
      title: 'Dos cosas en un plano',
      text: 'Sombra y suelo están a igual profundidad, y el redondeo decide: **z-fighting**. Un offset adelanta la de la sombra.',
      task: 'Activa el polygon offset.',
    },
    'double-blending': {
      title: 'Más oscura donde se solapa',
      text: 'Una sombra translúcida deja ver las baldosas. Pero cada triángulo vuelve a oscurecer el suelo, y se notan los solapes: **doble mezcla**. Esta luz debería dar un tono uniforme.',
    },
    spill: {
      title: 'Una sombra sobre nada',
      text: 'M solo conoce un plano infinito. Donde acaba el suelo de verdad, la sombra sigue y queda flotando en el aire.',
    },
    stencil: {
      title: 'Un remedio para los tres',
      text: 'Marca el suelo en el **buffer de stencil**, en amarillo, y deja que la copia plana recorte su forma. Luego redibuja el suelo sin luz, solo en el hueco.',
      task: 'Avanza hasta la imagen final.',
    },
    'false-shadow': {
      title: 'Una sombra que sobra',
      text: 'La luz está bajo el objeto, pero M proyecta hacia atrás. Esos puntos tienen w < 0, y el recorte puede quitarlos.',
      task: 'Conserva el signo de w.',
    },
  },
  labels: {
    noShadow: 'La luz está en el plano: no hay sombra',
    noShadowPoint: 'w = 0, así que P′ está en el infinito',
    ...lightLabelsEs,
    scene: 'Un objeto sobre un receptor embaldosado, y la recta de la luz por la sonda P hasta su sombra P′.',
    normal: 'Normal n',
    matrix: 'Proyección sobre el plano π',
    plane: 'Plano π',
    homogeneousLight: 'Luz L',
    layers: 'Triángulos sobre P′',
    shadow: 'P está entre la luz y el plano: P′ es su **sombra**.',
    'behind-light': 'w < 0: P está detrás de la luz, y P′ es una **sombra falsa**.',
    'beyond-plane': 'P está al otro lado del plano: P′ es una **sombra falsa**.',
    parallel: 'w = 0: el rayo por P es paralelo al plano y **nunca lo toca**.',
    'light-in-plane': 'π · L = 0: la luz está en el plano, y **no hay sombra** que dibujar.',
  },
}
