import { modelTextEs, specularModelTextEs } from '#i18n'
import type { text as english } from './text'

const position = 'En espacio de mundo.'
const intensity = 'Su intensidad RGB I, que puede superar 1.'
const ownAmbient = 'Se suma a la luz ambiente. Como en OpenGL, la atenuación y el cono de un foco la debilitan.'
const ownColor = 'Sustituye al color de la luz solo en este término.'

export const text: typeof english = {
  title: 'Iluminación de Phong',
  teaches:
    'El color de un punto es un término ambiente, más un término difuso y otro especular por cada luz. La figura dibuja N, L, V, R y H en un punto que puedes arrastrar, y muestra cada término por separado y sumado. La escena se sombrea para el ojo que arrastras, de modo que V se ve desde fuera; las imágenes pequeñas son lo que ve ese ojo.',
  hint: 'Arrastra P, la luz o el ojo.',
  caption: 'La escena se sombrea para el ojo que arrastras: solo el término especular depende de él.',
  params: {
    specularModel: specularModelTextEs,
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
    lightAmbient: { label: 'Luz: ambiente', help: ownAmbient },
    lightDiffuse: { label: 'Luz: difusa', help: ownColor },
    lightSpecular: { label: 'Luz: especular', help: ownColor },
    lightType: {
      label: 'Luz',
      help: 'Para todas las luces. La posición de una luz direccional es la dirección hacia ella, y no se atenúa.',
      options: { point: 'Puntual', directional: 'Direccional', spot: 'Foco' },
    },
    spotDirection: {
      label: 'Dirección del foco',
      help: 'El eje del cono de la primera luz. Si no, un foco apunta al origen.',
    },
    spotCutoff: { label: 'Ángulo de corte', help: 'El ángulo entre el eje del cono y su borde.' },
    spotExponent: {
      label: 'Exponente del foco',
      help: 'Dentro del cono, f se multiplica por el coseno respecto al eje elevado a esta potencia.',
    },
    lightCount: { label: 'Luces', help: 'Cuántas luces hay encendidas.' },
    light2Position: { label: 'Posición de la luz 2', help: position },
    light2Color: { label: 'Color de la luz 2', help: intensity },
    light2Ambient: { label: 'Luz 2: ambiente', help: ownAmbient },
    light2Diffuse: { label: 'Luz 2: difusa', help: ownColor },
    light2Specular: { label: 'Luz 2: especular', help: ownColor },
    light3Position: { label: 'Posición de la luz 3', help: position },
    light3Color: { label: 'Color de la luz 3', help: intensity },
    light3Ambient: { label: 'Luz 3: ambiente', help: ownAmbient },
    light3Diffuse: { label: 'Luz 3: difusa', help: ownColor },
    light3Specular: { label: 'Luz 3: especular', help: ownColor },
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
    point: { label: 'P exacto', help: 'P tal como se escribe. Una baldosa plana que pasa por él sustituye al modelo.' },
    normal: {
      label: 'Normal N',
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
    directional: {
      label: 'Direccional',
      caption:
        'Una luz direccional está infinitamente lejos: L es igual en todos los puntos y el suelo se ilumina por igual.',
    },
    spot: {
      label: 'Foco',
      caption: 'Un foco es una luz puntual limitada a un cono. Fuera de él solo queda el término ambiente.',
    },
    'light-colors': {
      label: 'Un color por término',
      caption:
        'El objeto es blanco. Una sola luz le da un término ambiente azul, uno difuso naranja y uno especular verde.',
    },
  },
  values: {
    spotFactor: 'Por cuánto multiplica a f el cono de la primera luz; 1 si no es un foco.',
    normal: 'N, la normal unitaria en P.',
    toLight: 'L, el vector unitario hacia la primera luz.',
    toEye: 'V, el vector unitario hacia el ojo.',
    reflected: 'R = 2 (N · L) N − L.',
    halfway: 'H = (L + V) / ‖L + V‖.',
    nDotL: 'N · L para la primera luz, sin limitar.',
    specularCosine: 'R · V o N · H para la primera luz, sin limitar.',
    distance: 'De P a la primera luz; null si es direccional.',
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
    'posed-point': {
      question:
        'Una luz blanca de intensidad 1, sin atenuación, ilumina el punto P. Halla los términos difuso y especular del modelo de Phong en RGB.',
      method: 'Normaliza L y V, y toma R = 2 (N · L) N − L. Los términos son kd (N · L) y ks max(R · V, 0)ⁿ.',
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
    spotDirection: 'una dirección no puede ser cero',
  },
  mistakes: {
    longL: 'L no está normalizado, así que N · L sale multiplicado por la distancia a la luz.',
    otherModel: 'Ese es el otro modelo: Phong usa R · V, y Blinn N · H.',
  },
  labels: {
    spotFactor: 'El cono multiplica f por',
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
