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
    resample: {
      label: 'Redimensionar el pato',
      help: 'El pato es de 8 × 8 salvo que esto esté activado. Dar textureSize lo activa.',
    },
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
      caption: 'Con LINEAR y REPEAT un borde se mezcla con el opuesto, cuyo color se cuela.',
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
    size: 'El ancho y el alto de la textura en téxeles.',
  },
  valueLabels: {
    fractions: 'Fracciones (a, b)',
    weights: 'Pesos',
    size: 'Tamaño en téxeles',
  },
  exercises: {
    bilinear: {
      question:
        'Se lee una textura de 8 × 8 con LINEAR. Halla las fracciones (a, b) y los pesos de los téxeles inferior izquierdo, inferior derecho, superior izquierdo y superior derecho.',
      method:
        'a y b son las partes fraccionarias de 8s − ½ y 8t − ½. Los pesos son (1 − a)(1 − b), a(1 − b), (1 − a)b y ab.',
    },
  },
  tour: {
    nearest: {
      title: 'Muchos píxeles, pocos téxeles',
      text: 'Este pato solo tiene 8 × 8 **téxeles**, y cada uno debe cubrir muchos píxeles. NEAREST da a cada píxel el téxel en el que cae, y el pato se vuelve bloques.',
      task: 'Lleva P al ojo. ¿Qué téxel es?',
    },
    linear: {
      title: 'Mezcla los cuatro vecinos',
      text: 'Los puntos azules son los centros de los cuatro téxeles que rodean P. LINEAR los mezcla, más cuanto más cerca: **filtrado bilineal**. Los bloques se difuminan, pero no aparece más detalle.',
      task: 'Lleva P a un punto y observa los pesos.',
    },
    wrap: {
      title: 'Más allá del borde',
      text: 'La textura es solo el cuadrado marcado, de 0 a 1, y P está fuera. El **modo de repetición** decide qué hay allí: REPEAT embaldosa el plano.',
      task: 'Haz que los patos se miren.',
    },
    bleeding: {
      title: '¿Por qué hay agua en el cielo?',
      text: 'Dos de los cuatro téxeles de P quedan más allá del borde superior. REPEAT los toma de la fila inferior, y el agua azul oscuro **sangra** en el cielo.',
      task: 'Elige un modo que limpie el borde superior.',
    },
    modulate: {
      title: 'Conserva la iluminación',
      text: 'Este cuadrado recibe luz desde arriba a la izquierda. **Modular** es multiplicar esa luz por la textura, y el pato queda sombreado. Replace pintaría encima.',
    },
    discard: {
      title: 'Recorta el pato',
      text: 'Los téxeles guardan también una opacidad α, que es 0 en el cielo. **Descartar** los píxeles de α bajo recorta la figura, y filtrar antes α redondea su contorno.',
      task: 'Baja el umbral hasta conservar P.',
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
