import { probeLabelsEs, sceneParamTextEs, textureTextEs } from '#i18n'
import type { text as english } from './text'

const caption =
  'Un proyector es una cámara al revés: sesgo · proyección · vista lleva cada punto a su lugar en la imagen.'

export const text: typeof english = {
  title: 'Texturas proyectivas',
  teaches:
    'Las coordenadas de textura salen de las matrices de vista y proyección de un proyector y de un sesgo, con una división por q. La sonda sigue un punto por esa cadena. Los ejemplos muestran por qué la división va en el fragment shader, y la segunda imagen detrás del proyector. Nada da sombra: para eso hace falta un mapa de sombras.',
  hint: 'Arrastra el proyector o P.',
  caption,
  params: {
    divide: {
      label: 'Dividir por q',
      help: 'Después de interpolar o antes.',
      options: { fragment: 'Por fragmento', vertex: 'Por vértice' },
    },
    fovy: {
      label: 'Campo de visión',
      help: 'El ángulo vertical del proyector. Su relación de aspecto es la de la imagen, y sus planos cercano y lejano están a 1 y 11.',
    },
    testQ: { label: 'Solo q > 0', help: 'Excluye los puntos detrás del proyector.' },
    display: {
      label: 'Mostrar',
      help: 'La imagen, o s/q como rojo y t/q como verde.',
      options: { image: 'Imagen', coordinates: 's, t' },
    },
    subdivisions: { label: 'Subdivisiones', help: 'Celdas por lado del suelo y de la pared.' },
    projectorPosition: { label: 'Posición del proyector', help: 'En espacio de mundo.' },
    projectorTarget: {
      label: 'Objetivo del proyector',
      help: 'El punto del mundo en el centro de su imagen. Su vertical es +y.',
    },
    probe: { label: 'Sonda', help: 'El punto del mundo que se sigue.' },
    ...sceneParamTextEs,
    texture: { ...textureTextEs, label: 'Imagen' },
    floor: { ...sceneParamTextEs.floor, label: 'Suelo y pared' },
  },
  rules: { aim: 'el proyector debe apuntar a un punto distinto de su posición' },
  presets: {
    basics: { label: 'Básico', caption },
    'per-vertex': {
      label: 'Por vértice',
      caption: 's/q no es lineal en un triángulo, así que dividir en los vértices deforma la imagen en los grandes.',
    },
    'reverse-projection': {
      label: 'Proyección inversa',
      caption:
        'En el frustum opuesto, s, t y q son negativos. Los signos se cancelan, y en la pared cae una imagen invertida.',
    },
    'q-test': {
      label: 'Comprobar q',
      caption: 'Proyectar solo donde q > 0 elimina la imagen de detrás del proyector.',
    },
    coordinates: {
      label: 'Coordenadas',
      caption: 'El rojo es s/q y el verde t/q. No cambian a lo largo de cada rayo del proyector.',
    },
  },
  values: {
    textureMatrix: 'Sesgo · proyección · vista.',
    inProjector: 'La sonda en el espacio de ojo del proyector.',
    clip: 'La sonda en el espacio de recorte del proyector.',
    stpq: 'El (s, t, p, q) de la sonda, antes de la división.',
    coordinates: '(s/q, t/q); null donde q es 0.',
    perVertex: 'Lo que da dividir en los vértices del triángulo de la sonda; null si no está en ninguno.',
    outcome: 'Lo que recibe la sonda con el método elegido: image, outside, behind o reversed.',
  },
  choices: {
    outcome: {
      image: 'La imagen',
      outside: 'Fuera de la imagen',
      behind: 'Detrás del proyector',
      reversed: 'La proyección inversa',
    },
  },
  steps: { project: { label: 'Proyectar', caption } },
  valueLabels: { coordinates: '(s/q, t/q)' },
  exercises: {
    coordinates: {
      question:
        'Un proyector de imagen cuadrada mira hacia −z, con y hacia arriba. ¿Qué coordenadas de textura (s/q, t/q) recibe la sonda?',
      method: 'Resta la posición del proyector. A 90° las NDC son x/−z e y/−z, y el sesgo lleva −1…1 a 0…1.',
    },
  },
  tour: {
    question: {
      title: 'Un proyector de diapositivas',
      text: 'Una imagen cae sobre la pared, el suelo y el objeto, aunque ninguno guarda dónde va. ¿Cómo encuentra cada punto su color?',
      task: 'Arrastra el proyector a otro sitio.',
    },
    camera: {
      title: 'Una cámara al revés',
      text: 'Pregunta dónde vería P una cámara puesta en el proyector. Sus matrices dan (s, t) y una profundidad q, y (s/q, t/q) es el lugar de P en la imagen.',
      task: 'Arrastra P hasta que salga de la imagen.',
    },
    rays: {
      title: 'Lo atraviesa todo',
      text: 'Todos los puntos del rayo azul leen el mismo lugar. Así, la imagen llega a P aunque el objeto esté en medio. Para impedirlo haría falta un **mapa de sombras**.',
    },
    'per-vertex': {
      title: 'Dividir demasiado pronto',
      text: 'Aquí s/q se calcula en las cuatro esquinas de la pared y se interpola. Pero s/q no varía linealmente, y la imagen se dobla donde se juntan los dos triángulos.',
      task: 'Endereza la imagen.',
    },
    reverse: {
      title: 'Un fantasma tras el proyector',
      text: 'El proyector apunta al suelo, pero la pared de detrás recibe una copia invertida. Allí s, t y q son negativos y los signos se cancelan: **proyección inversa**.',
      task: 'Elimina el fantasma.',
    },
  },
  labels: {
    ...probeLabelsEs,
    scene: 'Un proyector lanza una imagen sobre un objeto, un suelo y una pared, con su rayo hasta la sonda P.',
    slide: 'La imagen del proyector, con el punto que lee la sonda.',
    projector: 'Proyector',
    aim: 'Objetivo',
    matrix: 'Sesgo B · proyección Pr · vista V',
    chain: 'La sonda tras cada matriz',
    perVertex: 'Por vértice',
    image: 'Ambas en 0…1: P **recibe la imagen**.',
    outside: 'P está **fuera** de la imagen.',
    behind: 'q ≤ 0: P está **detrás** del proyector.',
    reversed: 'q < 0: P recibe la **proyección inversa**.',
    slideTitle: 'La imagen',
    imageShort: 'en la imagen',
    outsideShort: 'fuera',
    behindShort: 'detrás del proyector',
    reversedShort: 'invertida',
    perVertexShort: 'Por vértice',
  },
}
