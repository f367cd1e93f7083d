import { textureTextEs } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Modelos de color',
  teaches:
    'Un color se sitúa en el cubo RGB, el cubo CMY, el hexcono HSV y YUV, cada uno cortado por donde está el color, y se puede escribir en cualquiera de ellos. Las luces, que se suman, se comparan con las tintas, que se multiplican. Una imagen muestra por qué el vídeo conserva la luma y submuestrea la croma.',
  hint: 'Cambia el color o lo que se muestra.',
  caption:
    'Cada modelo da otras coordenadas a los mismos colores, a la medida de una pantalla, una impresora, un pintor o un códec.',
  params: {
    display: {
      label: 'Mostrar',
      help: 'Un sólido de color, o uno de dos experimentos.',
      options: {
        rgb: 'Cubo RGB',
        cmyk: 'Cubo CMY',
        hsv: 'Hexcono HSV',
        yuv: 'YUV',
        mixing: 'Luces y tintas',
        subsampling: 'Submuestreo',
      },
    },
    color: { label: 'RGB', help: 'El color, salvo que lo den hsv, cmyk o yuv.' },
    hsv: {
      label: 'Como HSV',
      help: 'El tono en grados, y la saturación y el valor de 0 a 1. Prevalece sobre los otros tres.',
    },
    cmyk: { label: 'Como CMYK', help: 'Cuatro tintas de 0 a 1; con K = 0 es CMY. Prevalece sobre yuv y color.' },
    yuv: { label: 'Como YUV', help: 'La luma y dos diferencias de color. Prevalece sobre color.' },
    blockSize: {
      label: 'Tamaño de bloque',
      help: 'Píxeles por lado de un bloque que comparte una muestra. 2 es el 4:2:0 del vídeo.',
    },
    texture: textureTextEs,
  },
  rules: { hsv: 'su saturación y su valor deben ir de 0 a 1' },
  presets: {
    'rgb-cube': {
      label: 'RGB',
      caption: 'Tres cantidades de luz son un punto de un cubo. La muesca llega hasta el color, en el anillo.',
    },
    cmyk: {
      label: 'CMYK',
      caption: 'El mismo cubo desde el otro extremo: las tintas parten del papel blanco y quitan luz.',
    },
    hsv: {
      label: 'HSV',
      caption:
        'El tono gira, la saturación sale hacia fuera y el valor sube. El cono está cortado por el valor del color.',
    },
    yuv: {
      label: 'YUV',
      caption:
        'La altura es la luma: el amarillo queda alto y el azul bajo. En blanco y negro, todo el corte sería un solo gris.',
    },
    mixing: {
      label: 'Mezcla',
      caption:
        'Las luces roja, verde y azul suman blanco. Las tintas cian, magenta y amarilla se multiplican hasta el negro.',
    },
    subsampling: {
      label: 'Submuestreo',
      caption:
        'Con la croma en bloques el detalle sigue nítido. Con la luma en bloques se pierde, aunque se guarda más.',
    },
  },
  values: {
    rgb: 'El color, de 0 a 1.',
    cmy: '1 − RGB.',
    cmyk: 'Con todo el negro posible, y las demás tintas escaladas por 1/(1 − K).',
    hsv: 'El tono en grados, 0 para un gris; la saturación; el valor.',
    yuv: 'Y, U = 0,492(B − Y) y V = 0,877(R − Y).',
    luma: 'Y = 0,299 R + 0,587 G + 0,114 B.',
    inGamut: 'Falso si el YUV dado cae fuera del cubo RGB y se ha limitado.',
    samplesPerPixel: 'Los números guardados por píxel con la croma submuestreada, en lugar de 3.',
  },
  valueLabels: { cmyk: 'CMYK', hsv: 'HSV', luma: 'Luma Y' },
  exercises: {
    convert: {
      question:
        'Convierte este color a CMYK, con todo el negro posible y las tintas escaladas por 1/(1 − K), y a HSV, con el tono en grados. Después halla su luma Y.',
      method:
        'V es el canal mayor, K = 1 − V, y cada tinta es 1 − canal/V. S = 1 − mín/V. El tono es el del canal mayor, movido hacia el segundo 60° · (medio − mín)/(máx − mín). Y = 0,299 R + 0,587 G + 0,114 B.',
    },
  },
  tour: {
    mixing: {
      title: '¿Por qué tres números?',
      text: 'A la izquierda, las luces roja, verde y azul se suman en colores nuevos y en blanco. A la derecha, cada tinta le quita una de ellas al papel blanco.',
    },
    rgb: {
      title: 'Un color es un punto',
      text: 'Con las tres cantidades de luz como coordenadas, los colores de una pantalla llenan el **cubo RGB**. Una muesca deja ver el nuestro, en el anillo.',
      task: 'Lleva el anillo a un amarillo. ¿Qué luz le falta?',
    },
    cmy: {
      title: 'El cubo de la impresora',
      text: 'Las tintas cian, magenta y amarilla recorren el mismo cubo, partiendo del blanco. En **CMYK**, la tinta negra, el cuarto número, sustituye al gris común a las tres.',
      task: 'Lleva el anillo a un gris. ¿Qué tinta queda?',
    },
    hsv: {
      title: 'El cono del pintor',
      text: 'Nadie piensa en cantidades de luz. **HSV** reordena los mismos colores: el tono gira alrededor del cono, la saturación se aleja del eje y el valor sube.',
      task: 'Gira el anillo hasta un verde.',
    },
    yuv: {
      title: 'La claridad, aparte',
      text: 'Aquí la altura es la **luma** Y, lo claro que parece un color: el amarillo queda alto y el azul, bajo. U y V, la **croma**, eligen un color en el corte.',
      task: 'Lleva el anillo al lado azul y observa Y.',
    },
    subsampling: {
      title: 'Lo que el vídeo descarta',
      text: 'El ojo ve el detalle en la luma. La luma en bloques estropea la imagen; la croma en bloques apenas se nota. Por eso el vídeo guarda menos: **submuestreo de croma**.',
      task: 'Busca el bloque que guarda justo la mitad.',
    },
  },
  labels: {
    solid: 'El modelo de color como un sólido, cortado para que el color quede en su superficie.',
    mixing: 'Tres luces superpuestas sobre negro, junto a tres tintas superpuestas sobre blanco.',
    color: 'Color',
    channel: 'Coordenadas del color',
    black: 'negro',
    red: 'rojo',
    green: 'verde',
    yellow: 'amarillo',
    blue: 'azul',
    magenta: 'magenta',
    cyan: 'cian',
    white: 'blanco',
    lights: 'Las luces se suman',
    inks: 'Las tintas se multiplican',
    original: 'Original',
    lumaOnly: 'Solo luma',
    coarseChroma: 'Croma en bloques',
    coarseLuma: 'Luma en bloques',
    rgbNote: 'Los grises están en la **diagonal** del negro al blanco.',
    cmykNote: 'El **negro** sustituye al gris común.',
    hsvNote: 'El **tono** es el ángulo desde el rojo.',
    yuvNote: 'El verde pesa más en la **luma**.',
    mixingNote: 'Como luces, estas cantidades dan **{lights}**. Como tintas, dejan **{inks}**.',
    subsamplingNote:
      'Los bloques de {blockSize} × {blockSize} guardan **{samples}** números por píxel con la croma, o **{others}** con la luma, en lugar de 3.',
    noHue: 'Un gris **no tiene tono**.',
    outOfGamut: '**Fuera del cubo RGB**: limitado.',
    encoded: 'RGB es sRGB tal cual, no lineal.',
    stored: '1 + 2/{blockSize}² = **{samples}** números por píxel, de 3',
    asLights: 'como luces',
    asInks: 'como tintas',
  },
}
