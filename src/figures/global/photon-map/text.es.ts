import { exposureTextEs, rayLabelsEs, seedTextEs } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Mapa de fotones',
  teaches:
    'La primera pasada traza fotones desde las luces y los guarda en las superficies difusas. La segunda estima la luz en cada punto por la densidad de fotones a su alrededor, en un disco de radio fijo o con un número fijo de ellos. Encuentra las cáusticas y la luz indirecta que pierde el trazado de rayos clásico, y cambia ruido por desenfoque.',
  hint: 'Recorre las dos pasadas.',
  caption: 'Los fotones se trazan desde las luces y se guardan. Cuantos más caen cerca de un punto, más luz recibe.',
  params: {
    photons: {
      label: 'Fotones',
      help: 'Cuántos salen de las luces, hasta un millón.',
      options: { 1000: '1k', 5000: '5k', 30000: '30k', 100000: '100k', 1000000: '1M' },
    },
    gather: {
      label: 'Recoger por',
      help: 'Todos los fotones dentro del radio, o solo los más cercanos.',
      options: { radius: 'Radio', count: 'Número' },
    },
    radius: {
      label: 'Radio',
      help: 'Del disco que recoge los fotones directos e indirectos. Con un número fijo, es el mayor permitido.',
    },
    count: { label: 'Número', help: 'Cuántos fotones de cada clase debe contener el disco.' },
    causticRadius: {
      label: 'Radio de cáusticas',
      help: 'Las cáusticas son nítidas, así que sus fotones tienen un radio propio.',
    },
    directLight: {
      label: 'Luz directa',
      help: 'Con rayos de sombra, como es habitual, o también con los fotones, o sin ella.',
      options: { rays: 'Rayos', photons: 'Fotones', none: 'No' },
    },
    compare: { label: 'Trazado de rayos', help: 'Muestra el trazado de rayos clásico junto a la imagen.' },
    maxBounces: { label: 'Rebotes', help: 'El máximo de rebotes de un fotón, hasta 32.' },
    exposure: exposureTextEs,
    pixel: { label: 'Píxel', help: 'Su columna y su fila en la imagen de 320 × 320, desde abajo a la izquierda.' },
    flight: { label: 'Tiempo de vuelo', help: 'Cuánto han volado los fotones dibujados. En 60 todos han llegado.' },
    seed: seedTextEs,
    scene: {
      label: 'Escena',
      help: 'La descripción de escena de RayTree. Las luces y los objetos emisivos envían fotones; el fondo no. Ignora ambient, ks y shininess.',
    },
  },
  presets: {
    caustics: {
      label: 'Cáusticas',
      caption:
        'Los fotones se trazan desde la lámpara y se guardan. Donde el vidrio los concentra aparece una cáustica.',
    },
    photons: {
      label: 'Fotones',
      caption:
        'En cada superficie difusa el fotón se guarda, y luego rebota o se absorbe. Los caminos azules dan cáusticas.',
    },
    'ray-tracing': {
      label: 'Ray tracing',
      caption:
        'Los rayos de sombra se paran en el vidrio e ignoran la luz de las paredes: no hay cáusticas ni techo iluminado.',
    },
    'small-radius': {
      label: 'Radio pequeño',
      caption: 'Un disco pequeño contiene pocos fotones, así que la estimación es nítida y ruidosa.',
    },
    'large-radius': {
      label: 'Radio grande',
      caption:
        'Un disco grande es suave y sesgado: la cáustica se extiende, y las esquinas se oscurecen donde el disco sobresale.',
    },
    'nearest-photons': {
      label: 'Número fijo',
      caption: 'Con un número fijo el disco se encoge donde hay muchos fotones, así que la cáustica sigue nítida.',
    },
  },
  values: {
    emittedPower: 'La potencia de todas las luces, en RGB lineal.',
    absorbedPower: 'La potencia que retuvieron las superficies, sumada impacto a impacto.',
    escapedPower: 'La potencia de los fotones que salieron de la escena.',
    photonPower: 'La potencia de un fotón, en su canal más intenso.',
    storedCount: 'Los fotones del mapa. Un fotón se guarda en cada superficie difusa que encuentra.',
    point: 'El primer punto difuso que ve el píxel; null si no hay ninguno.',
    gathered:
      'Para cada `kind` (direct, caustic, indirect): el `count` encontrado, el `radius` usado y su `irradiance`.',
    irradiance: 'La suma de las tres; null si no hay punto.',
    gatheredCount: 'Los fotones recogidos allí, de los tres tipos.',
  },
  steps: {
    trace: {
      label: 'Trazar fotones',
      caption:
        'Los fotones salen de las luces y se guardan donde encuentran una superficie difusa. La cámara no interviene.',
    },
    gather: {
      label: 'Recoger',
      caption:
        'Cada píxel encuentra su superficie y divide la potencia de los fotones cercanos por el área de su disco.',
    },
  },
  valueLabels: {
    emittedPower: 'Potencia de la lámpara (RGB)',
    photonPower: 'Potencia de un fotón',
    irradiance: 'Irradiancia (RGB)',
    gatheredCount: 'Fotones en el disco',
    photons: 'Fotones enviados',
  },
  exercises: {
    'photon-power': {
      question:
        'Una lámpara difusa de 0,5 × 0,5 tiene una radiancia de 24 en R, G y B, y envía este número de fotones. Halla su potencia RGB y la de un fotón en un canal.',
      method: 'Un emisor difuso tiene Φ = π L A, y cada uno de sus N fotones lleva Φ / N.',
    },
    'density-estimate': {
      question:
        'Una lámpara blanca reparte 6π W, en R, G y B, por igual entre sus fotones. Estos llegan directamente a un disco de este radio. Estima la irradiancia allí.',
      method: 'Cada uno de los N fotones lleva 6π / N. Suma los del disco y divide por π r².',
    },
  },
  mistakes: {
    noPi: 'Falta un π: una lámpara difusa tiene Φ = π L A.',
    noArea: 'Esa es la potencia en el disco. Divídela por el área.',
    squareArea: 'El área del disco es π r², no r².',
  },
  tour: {
    shadow: {
      title: '¿Sombra negra bajo el vidrio?',
      text: 'Una bola de vidrio debería concentrar la lámpara en el suelo. Pero un trazador de rayos solo pregunta si la recta hasta la lámpara está libre, y aquí no lo está.',
    },
    flight: {
      title: 'Empieza por la lámpara',
      text: 'Se lanzan paquetes de luz, **fotones**, y se dejan rebotar. Los azules pasan por el vidrio o el espejo. Cada uno deja un punto en cada superficie mate que toca.',
      task: 'Lleva el vuelo hasta el final.',
      pointer: 'lámpara',
    },
    map: {
      title: 'Guarda los puntos',
      text: 'Todos los puntos juntos son el **mapa de fotones**. Llevan casi la misma potencia, así que más densidad es más luz. El vidrio ha reunido muchos en un sitio: una **cáustica**.',
    },
    gather: {
      title: 'Cuenta los fotones cercanos',
      text: 'Cada píxel **recoge** los fotones de un disco, como este rosa, sobre la superficie que ve. Su potencia, dividida por el área del disco, es la luz E que llega allí.',
      task: 'Arrastra el píxel hasta la cáustica.',
      pointer: 'cáustica',
    },
    noise: {
      title: 'Un disco demasiado pequeño',
      text: 'Un disco pequeño atrapa unos pocos fotones aquí y ninguno allá, por puro azar, así que las paredes salen a manchas.',
      task: 'Amplía el disco hasta alisar las paredes.',
    },
    blur: {
      title: 'Un disco demasiado grande',
      text: 'Un disco grande alisa las paredes, pero también emborrona la cáustica: es el **sesgo**. Si cada disco toma un número fijo de fotones, se encoge justo donde abundan.',
      task: 'Recoge por número y observa la cáustica.',
    },
    together: {
      title: 'Lo mejor de ambos',
      text: 'En la práctica, los rayos siguen dando la luz directa y sus sombras. Los fotones solo añaden lo que faltaba: la cáustica, con un disco pequeño, y la luz rebotada, con uno grande.',
    },
  },
  labels: {
    ...rayLabelsEs,
    photons: 'Los fotones guardados como puntos, y los caminos de algunos.',
    photonsTitle: 'Los fotones',
    fromEye: 'Los fotones guardados, vistos desde la cámara.',
    image: 'La imagen hecha con el mapa de fotones, con el píxel elegido marcado.',
    imageTitle: 'Mapa de fotones',
    classic: 'La misma escena con trazado de rayos clásico.',
    classicTitle: 'Trazado clásico',
    flight: 'El vuelo de los fotones',
    firstPass: 'Potencia en la 1.ª pasada',
    emittedPower: 'Emitida',
    absorbedPower: 'Absorbida',
    escapedPower: 'Escapada',
    stored: 'Guardados',
    each: 'Cada fotón lleva {power} × 10⁻³. Son medias de R, G y B.',
    full: 'El mapa se llenó, así que solo se enviaron {sent} fotones.',
    secondPass: 'Recogidos en el píxel',
    found: 'Fotones',
    direct: 'directos',
    caustic: 'cáusticos',
    indirect: 'indirectos',
    missed: 'Este píxel no ve ninguna superficie difusa, así que no se recoge nada.',
    byRays: 'La imagen toma la luz directa de rayos de sombra.',
    noDirect: 'La imagen omite la luz directa.',
    plot: 'La irradiancia estimada en el píxel frente al radio del disco.',
    radius: 'radio',
    estimate: 'Estimación de E',
    sent: 'Fotones emitidos: {sent}; guardados: **{stored}**',
    gathered: 'Fotones recogidos',
    none: 'Sin superficie difusa, no hay fotones',
  },
}
