import { textureTextCa } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Models de color',
  teaches:
    'Un color se situa al cub RGB, el cub CMY, l’hexacon HSV i YUV, cadascun tallat per on és el color, i es pot escriure en qualsevol d’ells. Les llums, que se sumen, es comparen amb les tintes, que es multipliquen. Una imatge mostra per què el vídeo conserva la luma i submostreja la croma.',
  hint: 'Canvia el color o el que es mostra.',
  caption:
    'Cada model dona unes altres coordenades als mateixos colors, a mida d’una pantalla, una impressora, un pintor o un còdec.',
  params: {
    display: {
      label: 'Mostra',
      help: 'Un sòlid de color, o un de dos experiments.',
      options: {
        rgb: 'Cub RGB',
        cmyk: 'Cub CMY',
        hsv: 'Hexacon HSV',
        yuv: 'YUV',
        mixing: 'Llums i tintes',
        subsampling: 'Submostreig',
      },
    },
    color: { label: 'RGB', help: 'El color, tret que el donin hsv, cmyk o yuv.' },
    hsv: {
      label: 'Com a HSV',
      help: 'El to en graus, i la saturació i el valor de 0 a 1. Preval sobre els altres tres.',
    },
    cmyk: { label: 'Com a CMYK', help: 'Quatre tintes de 0 a 1; amb K = 0 és CMY. Preval sobre yuv i color.' },
    yuv: { label: 'Com a YUV', help: 'La luma i dues diferències de color. Preval sobre color.' },
    blockSize: {
      label: 'Mida del bloc',
      help: 'Píxels per costat d’un bloc que comparteix una mostra. 2 és el 4:2:0 del vídeo.',
    },
    texture: textureTextCa,
  },
  rules: { hsv: 'la saturació i el valor han d’anar de 0 a 1' },
  presets: {
    'rgb-cube': {
      label: 'RGB',
      caption: 'Tres quantitats de llum són un punt d’un cub. L’osca arriba fins al color, a l’anella.',
    },
    cmyk: {
      label: 'CMYK',
      caption: 'El mateix cub des de l’altre extrem: les tintes parteixen del paper blanc i treuen llum.',
    },
    hsv: {
      label: 'HSV',
      caption: 'El to gira, la saturació surt cap enfora i el valor puja. El con està tallat pel valor del color.',
    },
    yuv: {
      label: 'YUV',
      caption:
        'L’altura és la luma: el groc queda alt i el blau baix. En blanc i negre, tot el tall seria un sol gris.',
    },
    mixing: {
      label: 'Barreja',
      caption:
        'Les llums vermella, verda i blava sumen blanc. Les tintes cian, magenta i groga es multipliquen fins al negre.',
    },
    subsampling: {
      label: 'Submostreig',
      caption: 'Amb la croma en blocs el detall continua nítid. Amb la luma en blocs es perd, tot i que es desa més.',
    },
  },
  values: {
    rgb: 'El color, de 0 a 1.',
    cmy: '1 − RGB.',
    cmyk: 'Amb tot el negre possible, i les altres tintes escalades per 1/(1 − K).',
    hsv: 'El to en graus, 0 per a un gris; la saturació; el valor.',
    yuv: 'Y, U = 0,492(B − Y) i V = 0,877(R − Y).',
    luma: 'Y = 0,299 R + 0,587 G + 0,114 B.',
    inGamut: 'Fals si el YUV donat cau fora del cub RGB i s’ha limitat.',
    samplesPerPixel: 'Els nombres desats per píxel amb la croma submostrejada, en lloc de 3.',
  },
  valueLabels: { cmyk: 'CMYK', hsv: 'HSV', luma: 'Luma Y' },
  exercises: {
    convert: {
      question:
        'Converteix aquest color a CMYK, amb tot el negre possible i les tintes escalades per 1/(1 − K), i a HSV, amb el to en graus. Després troba’n la luma Y.',
      method:
        'V és el canal més gran, K = 1 − V, i cada tinta és 1 − canal/V. S = 1 − mín/V. El to és el del canal més gran, mogut cap al segon 60° · (mig − mín)/(màx − mín). Y = 0,299 R + 0,587 G + 0,114 B.',
    },
  },
  tour: {
    mixing: {
      title: 'Per què tres nombres?',
      text: 'A l’esquerra, les llums vermella, verda i blava se sumen en colors nous i en blanc. A la dreta, cada tinta en treu una del paper blanc.',
    },
    rgb: {
      title: 'Un color és un punt',
      text: 'Amb les tres quantitats de llum com a coordenades, els colors d’una pantalla omplen el **cub RGB**. Una osca deixa veure el nostre, a l’anella.',
      task: 'Porta l’anella a un groc. Quina llum li falta?',
    },
    cmy: {
      title: 'El cub de la impressora',
      text: 'Les tintes cian, magenta i groga recorren el mateix cub, partint del blanc. En **CMYK**, la tinta negra, el quart nombre, substitueix el gris comú a totes tres.',
      task: 'Porta l’anella a un gris. Quina tinta queda?',
    },
    hsv: {
      title: 'El con del pintor',
      text: 'Ningú no pensa en quantitats de llum. **HSV** reordena els mateixos colors: el to gira al voltant del con, la saturació s’allunya de l’eix i el valor puja.',
      task: 'Gira l’anella fins a un verd.',
    },
    yuv: {
      title: 'La claror, a part',
      text: 'Aquí l’altura és la **luma** Y, com de clar sembla un color: el groc queda alt i el blau, baix. U i V, la **croma**, trien un color al tall.',
      task: 'Porta l’anella al costat blau i observa Y.',
    },
    subsampling: {
      title: 'El que el vídeo descarta',
      text: 'L’ull veu el detall en la luma. La luma en blocs espatlla la imatge; la croma en blocs gairebé no es nota. Per això el vídeo en desa menys: **submostreig de croma**.',
      task: 'Busca el bloc que desa just la meitat.',
    },
  },
  labels: {
    solid: 'El model de color com un sòlid, tallat perquè el color quedi a la superfície.',
    mixing: 'Tres llums superposades sobre negre, al costat de tres tintes superposades sobre blanc.',
    color: 'Color',
    channel: 'Coordenades del color',
    black: 'negre',
    red: 'vermell',
    green: 'verd',
    yellow: 'groc',
    blue: 'blau',
    magenta: 'magenta',
    cyan: 'cian',
    white: 'blanc',
    lights: 'Les llums se sumen',
    inks: 'Les tintes es multipliquen',
    original: 'Original',
    lumaOnly: 'Només luma',
    coarseChroma: 'Croma en blocs',
    coarseLuma: 'Luma en blocs',
    rgbNote: 'Els grisos són a la **diagonal** del negre al blanc.',
    cmykNote: 'El **negre** substitueix el gris comú.',
    hsvNote: 'El **to** és l’angle des del vermell.',
    yuvNote: 'El verd pesa més en la **luma**.',
    mixingNote: 'Com a llums, aquestes quantitats donen **{lights}**. Com a tintes, deixen **{inks}**.',
    subsamplingNote:
      'Els blocs de {blockSize} × {blockSize} desen **{samples}** nombres per píxel amb la croma, o **{others}** amb la luma, en lloc de 3.',
    noHue: 'Un gris **no té to**.',
    outOfGamut: '**Fora del cub RGB**: limitat.',
    encoded: 'RGB és sRGB tal qual, no lineal.',
    stored: '1 + 2/{blockSize}² = **{samples}** nombres per píxel, de 3',
    asLights: 'com a llums',
    asInks: 'com a tintes',
  },
}
