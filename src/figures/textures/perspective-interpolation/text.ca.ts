import { probeLabelsCa, textureTextCa } from '#i18n'
import type { text as english } from './text'

const caption =
  'Si w varia, passos iguals a la pantalla són desiguals al polígon: s’interpolen s/w i 1/w, i es divideix.'

export const text: typeof english = {
  title: 'Correcció de perspectiva',
  teaches:
    'El mateix polígon es texturitza dos cops: interpolant s i t linealment a la pantalla, i interpolant s/w, t/w i 1/w per dividir després. La vista lateral mostra per què falla el primer, i la sonda calcula un píxel de totes dues maneres.',
  hint: 'Arrossega P.',
  caption,
  params: {
    turn: { label: 'Gir', help: 'L’angle del polígon al voltant del seu eix vertical.' },
    distance: { label: 'Distància', help: 'De l’ull al centre del polígon. El zoom ho compensa.' },
    subdivisions: { label: 'Subdivisions', help: 'Cel·les per costat del polígon, de dos triangles cadascuna.' },
    showEdges: { label: 'Triangles', help: 'Dibuixa les arestes dels triangles.' },
    depths: {
      label: 'w esquerra, dreta',
      help: 'Fixa directament la w de les vores esquerra i dreta, en lloc del gir i la distància.',
    },
    probe: { label: 'Sonda', help: 'La fracció de l’amplada i de l’alçada del polígon, mesurada a la pantalla.' },
    texture: textureTextCa,
  },
  presets: {
    basics: { label: 'Bàsic', caption },
    midpoint: {
      label: 'Punt mitjà',
      caption: 'A mig camí a la pantalla entre w = 1 i w = 3, només ha passat un quart de la textura.',
    },
    'head-on': { label: 'De cara', caption: 'Si w és igual a tot arreu es cancel·la, i els dos mètodes coincideixen.' },
    subdivided: {
      label: 'Subdividit',
      caption: 'Els vèrtexs són correctes amb tots dos mètodes, així que els triangles petits dissimulen l’error.',
    },
    'far-away': {
      label: 'De lluny',
      caption: 'L’error depèn del quocient de les dues profunditats, així que s’esvaeix amb la distància.',
    },
  },
  values: {
    depths: 'La w de les vores esquerra i dreta del polígon.',
    linear: '(s, t) a la sonda, interpolat linealment a la pantalla.',
    overW: '(s/w, t/w, 1/w) a la sonda, interpolat linealment a la pantalla.',
    correct: '(s, t) a la sonda, amb correcció de perspectiva.',
    w: 'La w de la sonda.',
  },
  valueLabels: { w: 'w', correct: '(s, t) correcte', overW: '(s/w, t/w, 1/w)' },
  exercises: {
    'correct-s': {
      question:
        'Un polígon té s = 0 a la vora esquerra i s = 1 a la dreta, i t de 0 a baix a 1 a dalt. La sonda és a aquestes fraccions de l’amplada i de l’alçada a la pantalla. Troba’n la w i el (s, t) correcte.',
      method:
        'Interpola 1/w i s/w linealment en horitzontal, i divideix. Una columna té una sola w, així que t hi és lineal.',
    },
    'over-w': {
      question:
        'Un polígon té s de 0 a l’esquerra a 1 a la dreta, i t de 0 a 1 cap amunt. A la pantalla, la sonda és a aquestes fraccions de l’amplada i de l’alçada de la seva columna. Troba el que s’interpola, i (s, t).',
      method:
        'Interpola 1/w i s/w a l’ample. Una columna té una sola w, així que t és la fracció de la seva alçada. Divideix per 1/w per obtenir (s, t).',
    },
  },
  mistakes: {
    onScreen: 'Això és lineal a la pantalla. Interpola s/w i 1/w, i divideix.',
    notDivided: 'Encara cal dividir-los per 1/w.',
    linearW: 'A la pantalla el que és lineal és 1/w, no w.',
  },
  tour: {
    question: {
      title: 'Per què es doblega la textura?',
      text: 'El polígon és pla. Però els dos triangles recorren la textura a passos iguals a la pantalla, i les files es trenquen.',
      task: 'Gira’l fins que no es trenquin.',
    },
    'from-above': {
      title: 'Píxels iguals, passos desiguals',
      text: 'Mira-ho des de dalt. Els raigs per píxels equidistants cauen cada cop més separats al polígon, als punts verds. La coordenada de textura s no ha d’avançar a passos iguals.',
    },
    midpoint: {
      title: 'La meitat no és la meitat',
      text: 'P és a mitja imatge, i els passos lineals donen s = 0,5. Però el que és a prop es veu més gran: de fet només ha passat la columna A, i s = 0,25.',
      task: 'Porta P al centre real, s = 0,5.',
    },
    divide: {
      title: 'Divideix abans per la profunditat',
      text: 'Si w és la profunditat, s/w i 1/w sí que avancen a passos iguals a la pantalla. Interpola’ls i divideix l’un per l’altre a cada píxel. Les files surten rectes: és la **correcció de perspectiva**.',
    },
    subdivide: {
      title: 'Si no pots dividir',
      text: 'Les primeres consoles no dividien: trossejaven el polígon. Els vèrtexs sempre encerten, i l’error es dissimula.',
      task: 'Subdivideix fins que s’assemblin.',
    },
  },
  labels: {
    ...probeLabelsCa,
    linearPicture: 'El polígon amb interpolació lineal a la pantalla, que doblega la textura on w varia.',
    correctPicture: 'El polígon amb correcció de perspectiva.',
    linear: 'Lineal a la pantalla',
    correct: 'Amb correcció',
    linearProbe: 'Sonda P, lineal a la pantalla',
    side: 'El polígon de cantell, amb raigs de l’ull per punts equidistants de la pantalla.',
    eye: 'Ull',
    screen: 'pantalla',
    edge: 'Vora del polígon',
    plot: 's segons la posició a la pantalla, amb tots dos mètodes.',
    across: 'posició a la pantalla',
    left: 'esq.',
    right: 'dreta',
    table: 'Els valors lineals a la pantalla, a totes dues vores i a la sonda',
    trueS: 's real',
    linearS: 's lineal',
  },
}
