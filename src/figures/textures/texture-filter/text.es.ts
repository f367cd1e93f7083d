import { probeLabelsEs, textureTextEs } from '#i18n'
import type { text as english } from './text'

const caption = 'NEAREST toma el téxel que contiene el punto. LINEAR mezcla los cuatro cuyos centros lo rodean.'

export const text: typeof english = {
  title: 'Filtrado de texturas',
  teaches:
    'Una textura pequeña, muy ampliada. La sonda muestra los téxeles que lee una consulta y sus pesos, con cada modo de repetición, y cómo la muestra se combina después con el color del fragmento o se descarta. Todo se calcula sobre los valores guardados, sin pasar a color lineal.',
  hint: 'Arrastra P.',
  caption,
  params: {
    filter: { label: 'Filtro', help: 'Para magnificación y minificación. No hay mipmaps.' },
    compare: { label: 'Ambos filtros', help: 'Muestra el otro filtro junto al elegido.' },
    repeat: { label: 'Repetición', help: 'Cuánto recorren s y t en el cuadrado, con centro en 0,5.' },
    combine: {
      label: 'Combinación',
      help: 'Cómo forman el resultado la muestra y el color del fragmento, como en glTexEnv.',
      options: { replace: 'Replace', modulate: 'Modulate', decal: 'Decal' },
    },
    wrapS: {
      label: 'Wrap en s',
      help: 'Qué hay más allá de los bordes izquierdo y derecho. WebGL no tiene color de borde.',
    },
    wrapT: { label: 'Wrap en t', help: 'Qué hay más allá de los bordes inferior y superior.' },
    alphaThreshold: {
      label: 'Descartar bajo α',
      help: 'Se descartan los fragmentos cuyo alfa combinado es menor que este.',
    },
    fragmentColor: {
      label: 'Color del fragmento',
      help: 'El r, g, b, α propio del cuadrado. Su iluminación baja r, g y b al 40 % hacia abajo a la derecha.',
    },
    probe: { label: 'Sonda s, t', help: 'Las coordenadas de textura que se consultan.' },
    texture: { ...textureTextEs, options: { none: 'Pato, 8 × 8' } },
    textureSize: { label: 'Tamaño de textura', help: 'Téxeles en el lado más largo.' },
  },
  presets: {
    basics: { label: 'Básico', caption },
    tiling: { label: 'Repetición', caption: 'REPEAT quita la parte entera de s y t, y la textura embaldosa el plano.' },
    'mirror-and-clamp': {
      label: 'Espejo, clamp',
      caption: 'En horizontal, una de cada dos copias se refleja. En vertical, los téxeles del borde siguen sin fin.',
    },
    'edge-bleeding': {
      label: 'Sangrado',
      caption: 'Con LINEAR y REPEAT un borde se mezcla con el opuesto, y el agua mancha el cielo.',
    },
    modulate: {
      label: 'Modulate',
      caption: 'La muestra multiplica el color del fragmento, así que se conserva la iluminación.',
    },
    decal: {
      label: 'Decal',
      caption: 'El alfa de la textura elige entre la muestra y el color del fragmento, como una pegatina.',
    },
    discard: {
      label: 'Descarte',
      caption: 'Los fragmentos con poco alfa se descartan. Filtrar antes el alfa redondea el contorno.',
    },
  },
  values: {
    texels:
      'La columna y la fila de cada téxel leído, tras el wrap: inferior izquierdo, inferior derecho, superior izquierdo y superior derecho.',
    weights: 'El peso de cada uno de esos téxeles.',
    fractions: 'Cuánto avanza la sonda del centro del téxel inferior izquierdo al del superior derecho.',
    sample:
      'El r, g, b, α filtrado. En Node es null con cualquier textura que no sea el pato, pues las imágenes las decodifica el navegador.',
    color: 'El r, g, b, α tras combinar; null cuando lo es sample.',
    discarded: 'Si se descarta el fragmento; null cuando lo es sample.',
  },
  valueLabels: { fractions: 'Fracciones (a, b)', weights: 'Pesos' },
  exercises: {
    bilinear: {
      question:
        'Se lee una textura de 8 × 8 con LINEAR. Halla las fracciones (a, b) y los pesos de los téxeles inferior izquierdo, inferior derecho, superior izquierdo y superior derecho.',
      method:
        'a y b son las partes fraccionarias de 8s − ½ y 8t − ½. Los pesos son (1 − a)(1 − b), a(1 − b), (1 − a)b y ab.',
    },
  },
  labels: {
    ...probeLabelsEs,
    quad: 'Un cuadrado con la textura ampliada, y los téxeles que rodean la sonda P.',
    other: 'El mismo cuadrado con el otro filtro.',
    texels: 'Los cuatro téxeles que rodean la sonda, con sus pesos.',
    texelsTitle: 'Téxeles (columna; fila) y pesos',
    sample: 'Muestra Ct',
    fragment: 'Fragm. Cf',
    result: 'Resultado',
    discarded: 'α = {alpha} no llega a {threshold}: **descartado**.',
    texel: 'téxel',
  },
}
