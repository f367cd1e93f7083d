import { modelTextEs, textureTextEs } from '#i18n'
import type { text as english } from './text'

const caption = 'λ elige el nivel cuyos téxeles miden más o menos lo que la huella del píxel en la textura.'

export const text: typeof english = {
  title: 'Nivel de mipmap λ',
  teaches:
    'Un píxel cubre un trozo de la textura, y el lado mayor de ese trozo, ρ, elige el nivel de mipmap λ = log₂ ρ. La sonda muestra la huella, sus cuatro derivadas y los niveles leídos con cada uno de los seis filtros de minificación, con sesgo y anisotropía. La pirámide ocupa 4/3 de la memoria de la imagen, y su resultado se puede comparar con el supermuestreo y con la media exacta sobre la huella.',
  hint: 'Arrastra la sonda.',
  caption: 'λ mide la huella del píxel en la textura. El mipmapping lee el nivel con téxeles de ese tamaño.',
  params: {
    display: {
      label: 'Mostrar',
      help: 'La textura filtrada, λ en falso color, o una textura de un color por nivel tal como la lee la GPU.',
      options: { texture: 'Textura', lambda: 'λ', levels: 'Niveles' },
    },
    minFilter: {
      label: 'Filtro de minificación',
      help: 'La primera palabra filtra dentro de un nivel; la última, entre niveles.',
    },
    lodBias: { label: 'Sesgo de LOD', help: 'Se suma a λ.' },
    tilt: { label: 'Inclinación', help: 'El ángulo entre la línea de visión y la normal del plano.' },
    textureSize: { label: 'Tamaño de textura', help: 'Téxeles en el lado mayor del nivel 0.' },
    anisotropy: {
      label: 'Anisotropía',
      help: 'El máximo de muestras a lo largo de la huella. Requiere LINEAR_MIPMAP_LINEAR.',
    },
    compare: {
      label: 'Comparar mitades',
      help: 'Dibuja la mitad izquierda sin mipmaps o, si hay anisotropía, con filtrado trilineal simple.',
    },
    supersampling: {
      label: 'Supermuestreo',
      help: 'Si pasa de 1, la mitad izquierda de la comparación promedia una rejilla de muestras del nivel 0, con tantas por lado del píxel.',
    },
    closeUp: {
      label: 'Detalle',
      help: 'La segunda imagen: los niveles que lee P, la memoria de la pirámide, o el color de P frente a la media exacta sobre su huella.',
      options: { levels: 'Niveles', storage: 'Memoria', average: 'Media' },
    },
    turn: { label: 'Giro', help: 'Gira el modelo alrededor de su eje vertical.' },
    repeat: { label: 'Repetición', help: 'Escala las coordenadas de textura.' },
    resolution: {
      label: 'Filas de píxeles',
      help: 'La altura de la imagen en píxeles, que decide cuánto mide un píxel.',
    },
    probe: {
      label: 'Sonda',
      help: 'El píxel sondeado, a la derecha y por encima del centro, en medias alturas de la imagen.',
    },
    derivatives: {
      label: '∂u/∂x, ∂v/∂x, ∂u/∂y, ∂v/∂y',
      help: '∂u/∂x, ∂v/∂x, ∂u/∂y, ∂v/∂y en téxeles por píxel. Sustituyen la escena por exactamente ese mapeado.',
    },
    ...modelTextEs,
    texture: textureTextEs,
    travel: {
      label: 'Avance',
      help: 'Desliza la superficie hacia el observador. En movimiento, el aliasing centellea.',
    },
    textureSides: { label: 'Ancho y alto', help: 'Los téxeles del nivel 0 en cada lado, en lugar de textureSize.' },
  },
  presets: {
    basics: { label: 'Básico', caption },
    aliasing: {
      label: 'Aliasing',
      caption: 'Sin mipmaps, una muestra representa muchos téxeles y la lejanía se rompe en patrones falsos.',
    },
    'nearest-level': {
      label: 'Nivel próximo',
      caption: 'MIPMAP_NEAREST redondea λ a un nivel, así que la superficie se divide en bandas con costuras visibles.',
    },
    'lod-bias': {
      label: 'Sesgo',
      caption: 'Un sesgo de 2 lee niveles cuatro veces más gruesos: no hay aliasing, y todo se emborrona.',
    },
    anisotropic: {
      label: 'Anisótropo',
      caption:
        'Varias muestras a lo largo de una huella alargada permiten un nivel más fino, y la lejanía sigue nítida.',
    },
    storage: {
      label: 'Memoria',
      caption:
        'Cada nivel es un cuarto del anterior. Tres copias de todos los menores llenarían la imagen, así que la pirámide ocupa 4/3 de ella.',
    },
    supersampling: {
      label: 'Supermuestreo',
      caption:
        'Ambas mitades buscan la media exacta de cada huella. Dieciséis muestras dan más nitidez, pero aliasing a lo lejos; los mipmaps emborronan.',
    },
    'by-hand': {
      label: 'A mano',
      caption: 'Las derivadas (3; 4) y (−4; 3) miden 5. Escribe las tuyas en Detalles.',
    },
  },
  values: {
    rho: 'La longitud del mayor vector de derivadas, en téxeles; null si la sonda no toca el modelo.',
    lambda: 'log₂(ρ / samples) + lodBias, antes de limitarlo a la pirámide; null si la sonda no toca el modelo.',
    levels: 'El nivel o los dos niveles leídos.',
    blend: 'El peso del segundo nivel; 0 si solo hay uno.',
    derivatives: '∂u/∂x, ∂v/∂x, ∂u/∂y, ∂v/∂y en la sonda, en téxeles del nivel 0.',
    samples: 'Muestras a lo largo de la huella según la especificación de la anisotropía; cada GPU puede diferir.',
    levelCount: 'Cuántos niveles tiene la pirámide, contando el 0.',
    levelSizes: 'El ancho y el alto de cada nivel, desde el 0.',
    texelCount: 'Los téxeles de todos los niveles juntos.',
    storageRatio:
      'texelCount entre los téxeles del nivel 0: algo menos de 4/3 en un cuadrado grande, y hasta 2 en una tira.',
  },
  valueLabels: {
    texelCount: 'Téxeles en total',
    storageRatio: 'Pirámide / imagen',
    rho: 'ρ',
    lambda: 'λ',
    levels: 'Niveles leídos',
    levelCount: 'Niveles',
    levelSizes: 'Tamaños de los niveles',
    blend: 'Peso del nivel más grueso',
  },
  exercises: {
    'level-of-detail': {
      question:
        'Un píxel tiene estas derivadas en téxeles: ∂u/∂x, ∂v/∂x, ∂u/∂y, ∂v/∂y. Halla ρ, λ y los niveles de mipmap que se leen.',
      method: 'ρ es la longitud del mayor vector de derivadas, λ = log₂ ρ, y los niveles son ⌊λ⌋ y ⌊λ⌋ + 1.',
    },
    'biased-blend': {
      question:
        'Un píxel tiene estas derivadas en téxeles: ∂u/∂x, ∂v/∂x, ∂u/∂y, ∂v/∂y. Halla ρ, λ con el sesgo y el peso que el filtrado trilineal da al nivel más grueso.',
      method:
        'ρ es la longitud del mayor vector de derivadas, y λ = log₂ ρ + sesgo. El peso es la parte fraccionaria de λ.',
    },
  },
  tour: {
    shimmer: {
      title: '¿Por qué centellea el fondo?',
      text: 'Este suelo es un dibujo regular. A lo lejos se rompe en remolinos que no están en la textura, y que hierven al menor movimiento.',
      task: 'Pulsa reproducir para mover el suelo.',
    },
    footprint: {
      title: 'Un píxel cubre muchos téxeles',
      text: 'El contorno azul es el píxel P sobre la textura: su **huella**. P toma una sola muestra, en el punto. Cuanto más cubre la huella, más azaroso es su color.',
      task: 'Arrastra P hasta los remolinos.',
    },
    pyramid: {
      title: 'Promedia de antemano',
      text: 'Cada nivel de la **pirámide** promedia en uno cuatro téxeles del anterior. A la derecha, cada píxel lee un nivel con téxeles como su huella.',
      task: 'Pulsa reproducir y compara las mitades.',
    },
    lambda: {
      title: '¿Qué nivel?',
      text: 'Si la huella mide ρ téxeles, el nivel es **λ = log₂ ρ**: uno más cada vez que se duplica. Los colores muestran λ, con la clave bajo la pirámide.',
      task: 'Arrastra P hasta que lea el nivel 5.',
    },
    seams: {
      title: 'Entre dos niveles',
      text: 'λ rara vez es entero. Redondearlo deja una costura donde cambia el nivel. Mezclar los dos vecinos, el filtrado **trilineal**, las oculta.',
      task: 'Elige un filtro acabado en MIPMAP_LINEAR.',
    },
    anisotropy: {
      title: 'El precio es el desenfoque',
      text: 'Una huella larga y fina elige nivel por su longitud, y el fondo se agrisa demasiado pronto. El filtrado **anisótropo** toma varias muestras de un nivel más fino.',
      task: 'Sube la anisotropía a 8.',
    },
  },
  mistakes: {
    otherPairs: 'Agrupa las derivadas por eje de pantalla: (∂u/∂x, ∂v/∂x) y (∂u/∂y, ∂v/∂y).',
    naturalLog: 'Ese es el logaritmo neperiano. Cada nivel reduce a la mitad, así que usa base 2.',
  },
  labels: {
    readsTwo: 'y P mezcla los **niveles {first} y {second}**',
    readsOne: 'y P lee el **nivel {first}**',
    scene: 'Una superficie con textura que se aleja, con el píxel sondeado P.',
    footprint: 'La huella del píxel sobre los téxeles de cada nivel leído, con el color que da cada uno y su mezcla.',
    pyramid: 'Todos los niveles de la textura, cada uno la mitad del anterior. Los que lee P están enmarcados.',
    pyramidTitle: 'Pirámide',
    probe: 'Sonda P',
    perX: '∂(u, v)/∂x',
    perY: '∂(u, v)/∂y',
    noMipmaps: 'sin mipmaps',
    trilinear: 'trilineal',
    anisotropic: 'anisótropo ×{count}',
    missed: 'La sonda está fuera del modelo, así que no se lee ninguna textura.',
    noMipmapFilter: 'Este filtro ignora λ y lee el **nivel 0**.',
    magnified: 'λ ≤ 0 es magnificación: se lee el **nivel 0**.',
    clamped: 'λ supera la cima de la pirámide: se lee el **nivel {first}**.',
    nearest: '⌈λ + ½⌉ − 1 da el **nivel {first}**.',
    blended: '{firstWeight} × **nivel {first}** + {blend} × **nivel {second}**',
    lacksAnisotropy: 'Esta GPU admite una anisotropía de {most} como máximo.',
    level: 'Nivel {level}',
    stores: 'En total: {count} téxeles, **{ratio} ×** la imagen',
    storage: 'El nivel 0, y un área del mismo tamaño de la que los niveles menores llenan un tercio.',
    supersampled: '{side} × {side} muestras',
    sampled: 'La huella del píxel sobre el nivel 0, con los puntos que lee el supermuestreo.',
    averages:
      'El color del píxel con la media exacta, una muestra, el supermuestreo y el filtro elegido, con el error de cada uno.',
    exact: 'media exacta',
    oneSample: 'una muestra',
    error: 'error, de 255',
    tooLarge: 'La media exacta necesita una textura de {side} téxeles de lado como máximo, y ρ de {rho} como máximo.',
    move: 'Mover la superficie',
    mipmaps: 'mipmaps',
  },
}
