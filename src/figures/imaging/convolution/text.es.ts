import { probeLabelsEs, textureTextEs } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Convolución',
  teaches:
    'Un núcleo se desliza por una imagen, y cada píxel nuevo es una suma ponderada de los que tiene debajo. Los pesos deciden si eso desenfoca, realza o detecta bordes; la mediana, que no es una suma, elimina motas. La figura muestra también qué hay más allá del borde, dos pasadas en lugar de una y el espectro antes y después. Trabaja con grises de 0 a 255, y voltea el núcleo salvo que se indique lo contrario.',
  hint: 'Arrastra P por la imagen.',
  caption: 'Cada píxel nuevo sale de los píxeles antiguos de la ventana azul que lo rodea.',
  params: {
    kernel: {
      label: 'Núcleo',
      help: 'Un nombre, o hasta 9 filas de números, de arriba abajo, impares en cada sentido. Los números propios no se normalizan. Los del gaussiano son binomiales, y sobel es el módulo de sobel-x y sobel-y.',
      options: {
        identity: 'Identidad',
        box: 'Caja',
        gaussian: 'Gaussiano',
        sharpen: 'Realce',
        sobel: 'Bordes de Sobel',
        'sobel-x': 'Sobel x',
        'sobel-y': 'Sobel y',
        laplacian: 'Laplaciano',
        emboss: 'Relieve',
        median: 'Mediana',
      },
    },
    kernelSize: { label: 'Tamaño', help: 'Píxeles por lado de la caja, el gaussiano o la mediana. Debe ser impar.' },
    flipped: {
      label: 'Voltear el núcleo',
      help: 'La convolución gira el núcleo media vuelta antes de ponerlo sobre la imagen. Sin eso, es una correlación.',
    },
    twoPasses: { label: 'Dos pasadas', help: 'Aplica un núcleo separable como una fila y luego una columna.' },
    border: {
      label: 'Borde',
      help: 'Lo que hay más allá de la imagen: sus píxeles del borde, negro, el lado opuesto o su reflejo.',
      options: { clamp: 'Extender', zero: 'Cero', wrap: 'Repetir', mirror: 'Espejo' },
    },
    display: {
      label: 'Mostrar',
      help: 'El resultado hasta donde ha llegado el núcleo, una imagen entera o también sus espectros. Si los pesos suman 0, el gris medio es 0.',
      options: { wipe: 'Ambas', before: 'Antes', after: 'Después', spectrum: 'Espectros' },
    },
    probe: { label: 'Sonda', help: 'En fracciones del ancho y del alto de la imagen, desde arriba a la izquierda.' },
    noise: { label: 'Ruido', help: 'La fracción de píxeles que se vuelven blancos o negros.' },
    resolution: { label: 'Resolución', help: 'Píxeles en el lado mayor de la imagen.' },
    patch: {
      label: 'Píxeles propios',
      help: 'Hasta 15 filas de valores, de arriba abajo, en lugar de la imagen. La sonda empieza en su centro.',
    },
    texture: { ...textureTextEs, label: 'Imagen', options: { ...textureTextEs.options, none: 'Faro' } },
  },
  presets: {
    basics: {
      label: 'Desenfoque',
      caption: 'La ventana ha llegado hasta P. Cada píxel que deja atrás es la media de nueve antiguos.',
    },
    sharpen: {
      label: 'Realce',
      caption: 'Los pesos negativos alejan cada píxel de sus vecinos, y los bordes ganan contraste y un halo.',
    },
    edges: {
      label: 'Bordes',
      caption: 'Los dos núcleos de Sobel miden la pendiente horizontal y vertical. Solo es grande en un borde.',
    },
    median: {
      label: 'Mediana',
      caption: 'La mediana no es una suma ponderada. Elige el valor central: las motas se van y los bordes quedan.',
    },
    borders: {
      label: 'Bordes oscuros',
      caption: 'Cerca del borde, la ventana se sale de la imagen. Leer ceros ahí oscurece todo el contorno.',
    },
    separable: {
      label: 'Dos pasadas',
      caption:
        'Un gaussiano es una fila por una columna. Desenfoca en horizontal y en vertical: igual, con menos lecturas.',
    },
    spectrum: {
      label: 'Espectro',
      caption: 'El detalle fino está lejos del centro del espectro. Un desenfoque conserva el centro y apaga el resto.',
    },
    flip: {
      label: '¿Por qué voltear?',
      caption: 'El núcleo del 1 al 9 está volteado en la ventana. Así, en torno a un píxel claro sale del derecho.',
    },
  },
  rules: { oddSize: 'el tamaño debe ser impar, para que el núcleo tenga centro' },
  values: {
    result:
      'El nuevo valor del píxel sondeado, sin redondear ni recortar. Es null con una imagen propia en Node, que no puede decodificarla.',
    neighborhood: 'Los valores de la ventana, de arriba abajo.',
    separable: 'Si el núcleo es una fila por una columna.',
    readCount: 'Cuántos píxeles se leen por cada resultado, en todas las pasadas.',
  },
  valueLabels: {
    result: 'Valor nuevo',
    neighborhood: 'Píxeles',
    patch: 'Píxeles',
    separable: '¿Separable?',
    readCount: 'Lecturas',
  },
  exercises: {
    'one-pixel': {
      question:
        'Convoluciona estos píxeles con este núcleo, ambos dados de arriba abajo. ¿Cuál es el nuevo valor del píxel central?',
      method: 'Gira el núcleo media vuelta, ponlo sobre los píxeles, multiplica cada par y suma.',
    },
  },
  mistakes: { otherFlip: 'Ojo con el volteo: la convolución gira el núcleo media vuelta, y la correlación no.' },
  steps: {
    convolve: { label: 'Convolución', caption: 'Una pasada lee toda la ventana.' },
    rows: {
      label: 'Por filas',
      caption: 'La primera pasada mezcla cada píxel solo con los de su fila, si el núcleo es separable.',
    },
    columns: { label: 'Por columnas', caption: 'La segunda pasada mezcla por columnas los resultados de la primera.' },
  },
  tour: {
    window: {
      title: 'Una ventana que se desliza',
      text: 'Para desenfocar, sustituye cada píxel por la media de los nueve de la ventana azul. Desliza la ventana por todos los píxeles: eso es la **convolución**.',
      task: 'Reproduce, o lleva P más allá del barco.',
    },
    weights: {
      title: 'Los pesos deciden',
      text: 'Cada píxel de la ventana se multiplica por un peso. Los pesos forman el **núcleo**. Estos restan los vecinos, así que las diferencias crecen y la imagen se realza.',
      task: 'Prueba otro núcleo.',
    },
    edges: {
      title: 'Solo las diferencias',
      text: 'Los pesos que suman cero no dan nada donde la imagen es lisa. Los dos núcleos de Sobel restan un lado del otro, en horizontal y en vertical, y solo quedan los bordes.',
      task: 'Pon P en un borde de más de 300.',
    },
    median: {
      title: 'Donde fallan las sumas',
      text: 'Una media no elimina una mota: solo la reparte entre nueve píxeles. Ordenar la ventana y quedarse con el valor central la ignora por completo.',
      task: 'Elige el filtro que hace eso.',
    },
    borders: {
      title: 'Fuera de la imagen',
      text: 'En el margen, la ventana cubre píxeles que no existen. Tomarlos como cero mezcla negro en todos los lados de la imagen.',
      task: 'Busca un borde que no deje rastro.',
    },
    separable: {
      title: 'Catorce lecturas, no 49',
      text: 'Un núcleo gaussiano es una fila por una columna: es **separable**. De momento solo se han desenfocado las filas. Desenfoca ese resultado por columnas, y listo.',
      task: 'Da el segundo paso.',
    },
    spectrum: {
      title: 'Lo mismo, con ondas',
      text: 'Una imagen es una suma de ondas. Su **espectro** muestra sus intensidades, con las lentas en el centro. La convolución solo multiplica cada una por un número: un desenfoque apaga las rápidas.',
    },
  },
  labels: {
    ...probeLabelsEs,
    image: 'Una imagen en grises, filtrada hasta la ventana del núcleo en torno a la sonda P.',
    products: 'Los píxeles de la ventana, cada uno con su peso, y el píxel que forman.',
    spectrum: 'La intensidad de cada frecuencia, con las más bajas en el centro.',
    before: 'Antes',
    after: 'Después',
    slide: 'Desliza el núcleo',
    median: 'central',
    magnitude: 'módulo',
    flippedSum: 'Σ píxel × peso volteado',
    plainSum: 'Σ píxel × peso, sin voltear',
    middle: 'El central de {count} valores es',
    reads: '**{reads}** lecturas por píxel, en vez de {whole}',
    notSeparable: '**No es separable**: una pasada de {whole} lecturas',
    neighbors: 'Píxeles de la ventana',
    result: 'Valor nuevo',
    readCount: 'Lecturas por píxel',
    kernel: 'El núcleo k: escribe el tuyo',
    isSeparable: 'Es una fila por una columna, así que admite dos pasadas.',
    isWhole: 'No es una fila por una columna.',
    badKernel:
      'Un núcleo es uno de {names}, o filas iguales de números, en cantidad impar de {most} como mucho en cada sentido.',
    badPatch: 'Admite filas iguales de números, {most} como mucho en cada sentido.',
    sum: 'Σ píxel × peso',
  },
}
