import type { text as english } from './text'

export const text: typeof english = {
  title: 'Corbes i splines',
  teaches:
    'Uns quants punts de control guien una corba suau. Els algorismes de De Casteljau i De Boor en troben els punts per interpolació repetida, i les funcions base diuen quant estira cada punt de control. La figura compara cinc bases, uneix trams amb més o menys suavitat i mostra que passos iguals de t no són passos iguals de longitud. Un clic afegeix un punt, i un doble clic o Supr l’elimina.',
  hint: 'Arrossega un punt o afegeix-ne un amb un clic.',
  caption: 'Cada punt de la corba és una suma ponderada dels punts de control.',
  params: {
    basis: {
      label: 'Base',
      help: 'Com donen forma els punts a la corba. Una de Catmull-Rom va del segon punt al penúltim.',
      options: {
        bezier: 'Bézier',
        hermite: 'Hermite',
        'catmull-rom': 'Catmull-Rom',
        'b-spline': 'B-spline',
        nurbs: 'NURBS',
      },
    },
    points: {
      label: 'Punts de control',
      help: 'En ordre. A la base d’Hermite, cada punt va seguit del seu vector tangent: P₀, T₀, P₁, T₁, etc.',
    },
    t: { label: 't', help: 'De 0 a 1 a tota la corba, tingui els trams que tingui.' },
    display: {
      label: 'Mostra',
      help: 'El que es dibuixa sobre la corba.',
      options: {
        curve: 'Només la corba',
        construction: 'Construcció',
        weights: 'Pesos',
        hull: 'Envolupant convexa',
        curvature: 'Curvatura',
        spacing: 'Espaiat',
      },
    },
    join: {
      label: 'Unió',
      help: 'Sense unió, tots els punts formen una corba de Bézier. Si no, formen trams cúbics, i una unió suau mou un o dos punts després de cada nus.',
      options: { none: 'Cap', c0: 'C⁰', g1: 'G¹', c1: 'C¹', c2: 'C²' },
    },
    degree: { label: 'Grau', help: 'D’una B-spline o una NURBS. Sempre és menor que el nombre de punts.' },
    clamped: {
      label: 'Extrems fixos',
      help: 'Repeteix els nusos extrems d’una B-spline, perquè arribi al primer i a l’últim punt.',
    },
    pointWeights: { label: 'w dels punts', help: 'La w de cada punt d’una NURBS. Les que faltin valen 1.' },
    knots: {
      label: 'Nusos',
      help: 'D’una NURBS: tants com punts + grau + 1. Per defecte són uniformes, amb extrems fixos.',
    },
  },
  presets: {
    basics: {
      label: 'De Casteljau',
      caption: 'Avança la fracció t per cada costat, uneix els punts nous i repeteix. L’últim és a la corba.',
    },
    weights: {
      label: 'Pesos',
      caption: 'P és una mitjana ponderada dels quatre punts. Els pesos només depenen de t i sumen 1.',
    },
    joins: {
      label: 'Unions',
      caption: 'Una unió C¹ sembla suau, però la pinta rosa mostra que la curvatura hi salta.',
    },
    hermite: {
      label: 'Hermite',
      caption: 'Una corba d’Hermite es defineix pels dos extrems i la velocitat a cadascun.',
    },
    'catmull-rom': {
      label: 'Catmull-Rom',
      caption: 'La corba passa pels punts interiors, paral·lela a la recta entre els seus dos veïns.',
    },
    'b-spline': {
      label: 'B-spline',
      caption: 'Només quatre punts donen forma a cada tram, que queda dins la seva envolupant convexa.',
    },
    circle: {
      label: 'Cercle NURBS',
      caption: 'Cap polinomi no traça un cercle. Amb w = √½ a les cantonades, un quocient de polinomis sí.',
    },
    spacing: {
      label: 'Rapidesa desigual',
      caption: 'Els punts blaus són passos iguals de t, i s’apinyen. Les marques roses, de longitud.',
    },
  },
  rules: {
    enoughPoints: 'una corba d’Hermite o de Catmull-Rom necessita almenys quatre punts',
    knotsFit:
      'hi ha d’haver punts + grau + 1 nusos, que no decreixin i deixin algun tram, amb un grau d’1 a un menys que els punts',
  },
  values: {
    point: 'El punt de la corba a t.',
    tangent: 'La derivada respecte de t, sense normalitzar. En un nus és la del tram següent.',
    weights: 'Les funcions base a t: un pes per cada punt.',
    length: 'La longitud de tota la corba.',
    curvature: 'A t, positiva si la corba gira a l’esquerra; null si la tangent és zero.',
  },
  valueLabels: { point: 'P(t)', tangent: 'P′(t)', weights: 'Pesos', length: 'Longitud', curvature: 'Curvatura' },
  exercises: {
    'de-casteljau': {
      question: 'Una corba de Bézier cúbica té aquests punts de control. Troba’n el punt i la derivada a t.',
      method:
        'Substitueix cada parell de veïns A, B per (1 − t)·A + t·B, tres vegades. La derivada és 3 vegades l’últim costat, B − A.',
    },
  },
  mistakes: {
    backwards: 'Aquest és el punt a 1 − t. El primer punt de cada parell porta el pes 1 − t.',
    noFactor: 'Aquest és l’últim costat. Multiplica’l pel grau.',
  },
  steps: {
    level: {
      label: 'Nivell {n}',
      caption: 'Cada nivell posa un punt blau a cada costat de l’anterior, així que té un punt menys.',
    },
  },
  tour: {
    pull: {
      title: 'Quatre punts guien una corba',
      text: 'Cada lletra d’aquesta pantalla es dibuixa així. La corba comença a P₀ i acaba a P₃. Els altres dos només l’estiren. Com?',
      task: 'Arrossega un punt fins a formar una S.',
    },
    construction: {
      title: 'Llisca per cada costat',
      text: 'Avança la mateixa fracció t per cada costat gris i uneix els tres punts nous. Repeteix-ho dos cops. Queda un punt: és l’**algorisme de De Casteljau**.',
      task: 'Reprodueix, o porta P fins al final.',
    },
    weights: {
      title: 'Qui estira més?',
      text: 'Tant lliscar fa de P una mitjana ponderada. Cada gràfica de color és el pes d’un punt a mesura que avança t: la seva **funció base**.',
      task: 'Porta P on més estira P₁.',
    },
    spacing: {
      title: 't no és distància',
      text: 'Els passos iguals de t, en blau, s’apinyen on ho fan els punts de control. Per anar a ritme constant, com Q, avança per **longitud d’arc**: les marques roses.',
    },
    joins: {
      title: 'Dos trams i un pic',
      text: 'Les formes llargues són trams units. G¹ n’iguala les direccions, C¹ les velocitats i C² les acceleracions. La pinta rosa mesura quant es doblega la corba.',
      task: 'Busca la unió on la pinta no salta.',
    },
    local: {
      title: 'Unions suaus sense esforç',
      text: 'Una **B-spline** cúbica és C² siguin on siguin els punts. Només quatre donen forma a cada tram, així que cada canvi és local. El preu: no hi passa.',
      task: 'Treu P de l’abast de P₃.',
    },
    circle: {
      title: 'Un cercle exacte',
      text: 'Dona a cada punt una w, com en coordenades homogènies, i divideix-hi després: és una **NURBS**. La pinta és uniforme, així que és un cercle exacte.',
    },
  },
  labels: {
    picture: 'Una corba amb els punts de control i el punt P a t.',
    plot: 'El pes de cada punt de control, respecte de t.',
    probe: 'Sonda P',
    atProbe: 'A la sonda P',
    weight: 'pes',
    tangent: 'Tangent',
    curvature: 'Curvatura',
    length: 'Longitud recorreguda i total',
    degree: 'Grau',
    covered: 'Longitud recorreguda:',
    percent: '{value} %',
  },
}
