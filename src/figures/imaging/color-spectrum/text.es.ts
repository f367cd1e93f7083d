import type { text as english } from './text'

export const text: typeof english = {
  title: 'Espectros y color',
  teaches:
    'La luz tiene una potencia en cada longitud de onda, y el ojo solo conserva tres sumas ponderadas. Dibuja un espectro y verás la respuesta de los conos, su XYZ y su lugar en el diagrama de cromaticidad. Una superficie lo multiplica por una reflectancia, tres lámparas pueden igualarlo, los cuerpos calientes siguen una curva y una pantalla solo alcanza un triángulo. El observador es el ajuste de Wyman, Sloan y Shirley al CIE 1931, con el tono fijo bajo 425 nm y sobre 645 nm.',
  hint: 'Dibuja con el lápiz azul.',
  caption: 'El ojo reduce todo un espectro a tres sumas. Sus proporciones son un punto del diagrama.',
  params: {
    source: {
      label: 'Luz',
      help: 'El espectro dibujado, una banda de unos 5 nm o un cuerpo caliente.',
      options: { drawn: 'Dibujada', wavelength: 'Monocromática', 'black-body': 'Cuerpo negro' },
    },
    spectrum: {
      label: 'Espectro',
      help: 'Potencias a pasos iguales de 380 a 730 nm, unidas por rectas. Un espectro plano de 1 tiene Y = 1.',
    },
    wavelength: { label: 'Longitud de onda', help: 'De la banda única. Con otra luz, es donde está el lápiz.' },
    temperature: { label: 'Temperatura', help: 'Del cuerpo negro. Su espectro se escala a un máximo de 1.' },
    surface: {
      label: 'Superficie',
      help: 'En qué rebota la luz. Las reflectancias son formas típicas, no medidas.',
      options: { white: 'Blanca', tomato: 'Tomate', leaf: 'Hoja', lemon: 'Limón', cornflower: 'Aciano' },
    },
    metamer: {
      label: 'Igualar con tres lámparas',
      help: 'Añade la mezcla de tres lámparas estrechas que se ve igual que la luz, y la hace rebotar en la misma superficie.',
    },
    display: {
      label: 'Mostrar',
      help: 'Las tres curvas de ponderación, escaladas a la misma altura.',
      options: { cones: 'Conos', observer: 'XYZ', none: 'Nada' },
    },
    gamut: {
      label: 'Gama',
      help: 'El triángulo de los tres primarios de una pantalla. La figura se dibuja en sRGB.',
      options: { srgb: 'sRGB', p3: 'P3', rec2020: 'Rec. 2020' },
    },
    rgb: { label: 'sRGB lineal', help: 'Fija un color directamente, en lugar de la luz y la superficie.' },
  },
  presets: {
    basics: {
      label: 'Tres sumas',
      caption: 'Cada tipo de cono pondera el espectro con su curva. De él solo ves tres sumas.',
    },
    flat: {
      label: 'Energía uniforme',
      caption: 'Las tres curvas de la CIE tienen igual área, así que un espectro plano cae en (⅓, ⅓).',
    },
    'one-wavelength': {
      label: 'Una longitud de onda',
      caption: 'Las longitudes de onda puras trazan el borde curvo. Toda otra luz es una mezcla y queda dentro.',
    },
    surface: {
      label: 'Una hoja',
      caption: 'Una superficie multiplica la luz por su reflectancia, en cada longitud de onda.',
    },
    metamer: {
      label: 'Metámeros',
      caption:
        'Los tres picos rosas dan las mismas tres sumas que la luz suave, y las dos mitades del disco coinciden.',
    },
    'bad-match': {
      label: 'La igualdad falla',
      caption:
        'Las dos luces se ven iguales, pero un tomate las distingue: las lámparas apenas tienen su rojo profundo.',
    },
    'black-body': {
      label: 'Cuerpo negro',
      caption:
        'El espectro de un cuerpo incandescente solo depende de su temperatura: su color está en la curva negra.',
    },
    gamuts: {
      label: 'Gamas',
      caption: 'Tres primarios solo alcanzan su triángulo. Este verde queda fuera del de sRGB, a trazos.',
    },
  },
  values: {
    xyz: 'Los valores triestímulo CIE 1931 de la luz que sale de la superficie.',
    chromaticity: '(x, y); null para el negro.',
    lms: 'Las respuestas de los tres conos, según la matriz de Hunt, Pointer y Estévez.',
    rgb: 'En sRGB lineal, sin recortar.',
    inGamut: 'Si los primarios de la gama elegida lo alcanzan sin cantidades negativas.',
    metamerXyz: 'XYZ de las tres lámparas en la misma superficie; null sin ellas.',
  },
  valueLabels: {
    xyz: 'X, Y, Z',
    chromaticity: 'x, y',
    lms: 'L, M, S',
    rgb: 'sRGB lineal',
    inGamut: '¿Dentro de la gama?',
    metamerXyz: 'X, Y, Z de las lámparas',
  },
  exercises: {
    'to-chromaticity': {
      question:
        'En XYZ, el rojo es (0,4124; 0,2126; 0,0193), el verde (0,3576; 0,7152; 0,1192) y el azul (0,1805; 0,0722; 0,9505). Halla el XYZ y la cromaticidad de este color.',
      method: 'La luz se suma: pondera los tres primarios con R, G y B. Luego divide X e Y entre X + Y + Z.',
    },
  },
  mistakes: { undivided: 'Esos son X e Y. Divide cada uno entre X + Y + Z.' },
  tour: {
    spectrum: {
      title: '¿De qué color es esta luz?',
      text: 'La luz es una mezcla de longitudes de onda, cada una con su potencia: su **espectro**. Este se ve como el disco naranja. ¿Cómo se convierte toda una curva en un color?',
      task: 'Dibuja hasta que se vuelva azulada.',
    },
    cones: {
      title: 'Tres tipos de sensor',
      text: 'El ojo tiene tres tipos de **cono**: L, M y S. Cada uno multiplica el espectro por su curva y solo comunica la suma.',
      task: 'Lleva el pico adonde M responde más que los otros.',
    },
    diagram: {
      title: 'Un mapa de todos los colores',
      text: 'X, Y y Z son mezclas estándar de esas tres sumas. Al quitar el brillo quedan dos números, la **cromaticidad**: el punto negro. Un espectro plano cae en el centro.',
      task: 'Haz una muesca y mueve el punto.',
    },
    metamer: {
      title: 'Engañar al ojo',
      text: 'Los tres picos rosas no se parecen a la luz suave, pero dan las mismas tres sumas. Las dos mitades del disco coinciden: son **metámeros**. Toda pantalla se basa en ello.',
    },
    surface: {
      title: 'Las superficies no se dejan engañar',
      text: 'Una superficie multiplica cada longitud de onda por su **reflectancia**, la curva a trazos. Así, dos luces iguales pueden cambiar el color de un objeto. Multiplicar colores RGB nunca lo muestra.',
      task: 'Busca la superficie que más estropean las lámparas.',
    },
    'black-body': {
      title: 'Al rojo, al blanco',
      text: 'Una llama, un filamento y el Sol brillan solo por calor. Sus espectros siguen una ley, y un solo número, la **temperatura de color**, los sitúa en la curva negra.',
      task: 'Caliéntalo hasta que se vuelva azulado.',
    },
    gamut: {
      title: 'Colores que aquí no puedes ver',
      text: 'Mezclar tres lámparas solo alcanza el triángulo entre ellas: la **gama** de la pantalla. Este verde queda fuera, y el disco es solo un sustituto.',
      task: 'Busca una gama que lo contenga.',
    },
  },
  labels: {
    spectrum:
      'La potencia de la luz frente a la longitud de onda, rellena con los colores de la parte que sale de la superficie.',
    diagram:
      'El diagrama de cromaticidad, con el triángulo de una pantalla, un punto para este color y un disco que lo muestra.',
    pen: 'Lápiz',
    wavelength: 'longitud de onda, nm',
    power: 'potencia',
    reflectance: 'reflectancia',
    lamps: 'lámparas',
    sums: 'Del espectro al color',
    linear: 'sRGB lineal',
    inside: 'Los tres primarios de la gama pueden dar esta cromaticidad.',
    outside: 'Haría falta una cantidad negativa de un primario de la gama.',
    srgb: 'sRGB',
    p3: 'P3',
    rec2020: 'Rec. 2020',
    credit: 'Observador: CIE 1931, según el ajuste de Wyman, Sloan y Shirley (2013).',
  },
}
