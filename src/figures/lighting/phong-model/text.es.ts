import { modelTextEs } from '#i18n'
import type { text as english } from './text'

const position = 'En espacio de mundo.'
const intensity = 'Su intensidad RGB I, que puede superar 1.'

export const text: typeof english = {
  title: 'Iluminación de Phong',
  teaches:
    'El color de un punto es un término ambiente, más un término difuso y otro especular por cada luz. La figura dibuja N, L, V, R y H en un punto que puedes arrastrar, y muestra cada término por separado y sumado. La escena se sombrea para el ojo que arrastras, de modo que V se ve desde fuera; las imágenes pequeñas son lo que ve ese ojo.',
  hint: 'Arrastra P, la luz o el ojo.',
  caption: 'La escena se sombrea para el ojo que arrastras: solo el término especular depende de él.',
  params: {
    specularModel: {
      label: 'Brillo',
      help: 'Phong eleva R · V al exponente; Blinn, N · H.',
      options: { phong: 'Phong R·V', blinn: 'Blinn N·H' },
    },
    shininess: { label: 'Exponente', help: 'El exponente especular: cuanto mayor, más pequeño el brillo.' },
    term: {
      label: 'Término mostrado',
      help: 'Un término de la suma, o los tres.',
      options: { all: 'Todos', ambient: 'Ambiente', diffuse: 'Difuso', specular: 'Especular' },
    },
    ka: { label: 'Ambiente ka', help: 'La reflectancia ambiente del material, en RGB.' },
    kd: { label: 'Difusa kd', help: 'La reflectancia difusa del material, en RGB.' },
    ks: { label: 'Especular ks', help: 'La reflectancia especular del material, en RGB.' },
    ambientLight: { label: 'Luz ambiente', help: intensity },
    lightPosition: { label: 'Posición de la luz', help: position },
    lightColor: { label: 'Color de la luz', help: intensity },
    lightCount: { label: 'Luces', help: 'Cuántas luces puntuales hay encendidas.' },
    light2Position: { label: 'Posición de la luz 2', help: position },
    light2Color: { label: 'Color de la luz 2', help: intensity },
    light3Position: { label: 'Posición de la luz 3', help: position },
    light3Color: { label: 'Color de la luz 3', help: intensity },
    attenuation: {
      label: 'Atenuación',
      help: 'El factor f a una distancia d de una luz. No se limita a 1.',
      options: { none: 'Ninguna', 'inverse-square': '1/d²', linear: '1/(d + d₀)', quadratic: '1/(ad² + bd + c)' },
    },
    distanceOffset: { label: 'd₀', help: 'La constante de 1/(d + d₀).' },
    attenuationFactors: { label: 'a, b, c', help: 'Los factores cuadrático, lineal y constante.' },
    eyePosition: { label: 'Posición del ojo', help: 'El ojo para el que se sombrea la escena.' },
    probe: { label: 'Punto P', help: 'Se mueve al punto más cercano del modelo, que cabe en [−1; 1]³.' },
    blocker: { label: 'Obstáculo', help: 'Pone una placa entre P y la primera luz.' },
    srgb: {
      label: 'Codificar en sRGB',
      help: 'Trata la suma como luz lineal. El OpenGL clásico la escribe tal cual en pantalla.',
    },
    ...modelTextEs,
    point: { label: 'Fijar P', help: 'P tal como se escribe. Una baldosa plana que pasa por él sustituye al modelo.' },
    normal: {
      label: 'Fijar N',
      help: 'La normal en P, de cualquier longitud. Por defecto es la del modelo más cerca de P.',
    },
  },
  presets: {
    'red-plastic': {
      label: 'Plástico',
      caption: 'El color de P es ambiente + difusa + especular. El brillo es máximo donde R apunta al ojo.',
    },
    blinn: {
      label: 'Blinn',
      caption:
        'El ángulo entre N y H es más o menos la mitad que entre R y V, así que el mismo exponente da un brillo más ancho.',
    },
    'green-light': {
      label: 'Luz verde',
      caption: 'Metal amarillo, luz verde: se multiplica canal a canal, y solo el término ambiente conserva rojo.',
    },
    'colored-lights': {
      label: 'Tres luces',
      caption: 'Cada luz suma sus términos difuso y especular; el ambiente se suma una sola vez.',
    },
    attenuation: {
      label: 'Atenuación',
      caption: 'Con 1/d², una luz cercana quema lo más próximo y apenas llega al suelo.',
    },
    'no-shadows': {
      label: 'Sin sombras',
      caption: 'Un modelo local solo conoce el punto y la luz: ni la placa ni el objeto proyectan sombra.',
    },
  },
  values: {
    normal: 'N, la normal unitaria en P.',
    toLight: 'L, el vector unitario hacia la primera luz.',
    toEye: 'V, el vector unitario hacia el ojo.',
    reflected: 'R = 2 (N · L) N − L.',
    halfway: 'H = (L + V) / ‖L + V‖.',
    nDotL: 'N · L para la primera luz, sin limitar.',
    specularCosine: 'R · V o N · H para la primera luz, sin limitar.',
    distance: 'De P a la primera luz.',
    attenuationFactor: 'f para la primera luz.',
    ambient: 'El término ambiente, en RGB.',
    diffuse: 'El término difuso de todas las luces, en RGB.',
    specular: 'El término especular de todas las luces, en RGB.',
    color: 'La suma de los tres términos, sin limitar.',
    point: 'P, tal como se usa.',
  },
  valueLabels: { reflected: 'Vector R', diffuse: 'Término difuso', specular: 'Término especular', normal: 'Normal N' },
  exercises: {
    'light-a-point': {
      question:
        'Una luz blanca de intensidad 1, sin atenuación, ilumina el punto P. Halla R y los términos difuso y especular del modelo de Phong, en RGB.',
      method:
        'Normaliza L y V. Entonces R = 2 (N · L) N − L, el término difuso es kd (N · L) y el especular, ks (R · V)ⁿ.',
    },
  },
  tour: {
    ambient: {
      title: '¿Por qué se ve plano?',
      text: 'Todos los puntos tienen el mismo rojo oscuro: el término **ambiente**, que sustituye a la luz rebotada por la sala. Para dar volumen, cada punto necesita su propio color.',
    },
    diffuse: {
      title: 'De cara a la luz',
      text: 'La normal N es perpendicular a la superficie, y L apunta a la luz. Cuanto más se acercan, más claro es el punto: el término **difuso** sigue a N · L.',
      task: 'Lleva P al punto más claro.',
    },
    specular: {
      title: 'Un reflejo de la lámpara',
      text: 'Una superficie pulida devuelve la luz cerca de la dirección reflejada R. Donde R se acerca a V, la dirección al ojo, hay un brillo: el término **especular**.',
      task: 'Arrastra P hasta que R apunte al ojo.',
    },
    sum: {
      title: 'Suma los tres',
      text: 'Ambiente + difuso + especular es el **modelo de Phong**, y parece plástico rojo. R · V se eleva a un exponente, que fija el tamaño del brillo.',
      task: 'Púlelo: haz pequeño el brillo.',
    },
    blinn: {
      title: 'El atajo de Blinn',
      text: 'H está a medio camino entre L y V, y coincide con N justo donde R coincide con V. Así que N · H también da un brillo, aunque más ancho.',
      task: 'Cambia a Phong y compara.',
    },
    'no-shadows': {
      title: 'Lo que el modelo no ve',
      text: 'Una placa tapa la luz, pero P sigue iluminado y en el suelo no hay sombra. Es un modelo **local**: nunca pregunta qué más hay en la escena.',
      pointer: 'sin sombra',
    },
  },
  rules: {
    normal: 'una normal no puede ser cero',
  },
  labels: {
    scene: 'Un objeto iluminado, con los vectores N, L, V, R y H en el punto P.',
    eyeView: 'Lo que ve el ojo: {term}.',
    ambient: 'Amb.',
    diffuse: 'Difuso',
    specular: 'Espec.',
    all: 'Suma',
    light: 'Luz',
    eye: 'Ojo',
    probe: 'Punto P',
    atProbe: 'En el punto P',
    firstLight: 'En P, para la luz 1',
    sum: 'Color de P',
    facesAway: 'N · L ≤ 0: P da la espalda a la luz, así que tampoco tiene brillo.',
    encoded: 'RGB lineal, mostrado limitado a 1 y en sRGB.',
    unencoded: 'Se muestra limitado a 1, sin codificar en sRGB.',
    red: 'Rojo',
    green: 'Verde',
    blue: 'Azul',
  },
}
