import type { text as english } from './text'

export const text: typeof english = {
  title: 'Espectres i color',
  teaches:
    'La llum té una potència a cada longitud d’ona, i l’ull només en conserva tres sumes ponderades. Dibuixa un espectre i veuràs la resposta dels cons, el seu XYZ i el seu lloc al diagrama de cromaticitat. Una superfície el multiplica per una reflectància, tres làmpades el poden igualar, els cossos calents segueixen una corba i una pantalla només abasta un triangle. L’observador és l’ajust de Wyman, Sloan i Shirley al CIE 1931, amb el to fix per sota de 425 nm i per sobre de 645 nm.',
  hint: 'Dibuixa amb el llapis blau.',
  caption: 'L’ull redueix tot un espectre a tres sumes. Les seves proporcions són un punt del diagrama.',
  params: {
    source: {
      label: 'Llum',
      help: 'L’espectre dibuixat, una banda d’uns 5 nm o un cos calent.',
      options: { drawn: 'Dibuixada', wavelength: 'Monocromàtica', 'black-body': 'Cos negre' },
    },
    spectrum: {
      label: 'Espectre',
      help: 'Potències a passos iguals de 380 a 730 nm, unides per rectes. Un espectre pla d’1 té Y = 1.',
    },
    wavelength: { label: 'Longitud d’ona', help: 'De la banda única. Amb una altra llum, és on hi ha el llapis.' },
    temperature: { label: 'Temperatura', help: 'Del cos negre. L’espectre s’escala a un màxim d’1.' },
    surface: {
      label: 'Superfície',
      help: 'On rebota la llum. Les reflectàncies són formes típiques, no mesures.',
      options: { white: 'Blanca', tomato: 'Tomàquet', leaf: 'Fulla', lemon: 'Llimona', cornflower: 'Blauet' },
    },
    metamer: {
      label: 'Iguala amb tres làmpades',
      help: 'Afegeix la barreja de tres làmpades estretes que es veu igual que la llum, i la fa rebotar a la mateixa superfície.',
    },
    display: {
      label: 'Mostra',
      help: 'Les tres corbes de ponderació, escalades a la mateixa altura.',
      options: { cones: 'Cons', observer: 'XYZ', none: 'Res' },
    },
    gamut: {
      label: 'Gamma',
      help: 'El triangle dels tres primaris d’una pantalla. La figura es dibuixa en sRGB.',
      options: { srgb: 'sRGB', p3: 'P3', rec2020: 'Rec. 2020' },
    },
    rgb: { label: 'sRGB lineal', help: 'Fixa un color directament, en lloc de la llum i la superfície.' },
  },
  presets: {
    basics: {
      label: 'Tres sumes',
      caption: 'Cada tipus de con pondera l’espectre amb la seva corba. Només en veus tres sumes.',
    },
    flat: {
      label: 'Energia uniforme',
      caption: 'Les tres corbes de la CIE tenen la mateixa àrea, així que un espectre pla cau a (⅓, ⅓).',
    },
    'one-wavelength': {
      label: 'Una longitud d’ona',
      caption: 'Les longituds d’ona pures tracen la vora corba. Qualsevol altra llum n’és una barreja i queda a dins.',
    },
    surface: {
      label: 'Una fulla',
      caption: 'Una superfície multiplica la llum per la seva reflectància, a cada longitud d’ona.',
    },
    metamer: {
      label: 'Metàmers',
      caption:
        'Els tres pics roses donen les mateixes tres sumes que la llum suau, i les dues meitats del disc coincideixen.',
    },
    'bad-match': {
      label: 'La igualtat falla',
      caption:
        'Les dues llums es veuen iguals, però un tomàquet les distingeix: les làmpades gairebé no tenen el seu vermell profund.',
    },
    'black-body': {
      label: 'Cos negre',
      caption: 'L’espectre d’un cos incandescent només depèn de la temperatura: el seu color és a la corba negra.',
    },
    gamuts: {
      label: 'Gammes',
      caption: 'Tres primaris només abasten el seu triangle. Aquest verd queda fora del d’sRGB, discontinu.',
    },
  },
  values: {
    xyz: 'Els valors triestímul CIE 1931 de la llum que surt de la superfície.',
    chromaticity: '(x, y); null per al negre.',
    lms: 'Les respostes dels tres cons, segons la matriu de Hunt, Pointer i Estévez.',
    rgb: 'En sRGB lineal, sense retallar.',
    inGamut: 'Si els primaris de la gamma triada l’abasten sense quantitats negatives.',
    metamerXyz: 'XYZ de les tres làmpades a la mateixa superfície; null sense elles.',
  },
  valueLabels: {
    xyz: 'X, Y, Z',
    chromaticity: 'x, y',
    lms: 'L, M, S',
    rgb: 'sRGB lineal',
    inGamut: 'Dins la gamma?',
    metamerXyz: 'X, Y, Z de les làmpades',
  },
  exercises: {
    'to-chromaticity': {
      question:
        'En XYZ, el vermell és (0,4124; 0,2126; 0,0193), el verd (0,3576; 0,7152; 0,1192) i el blau (0,1805; 0,0722; 0,9505). Troba l’XYZ i la cromaticitat d’aquest color.',
      method: 'La llum se suma: pondera els tres primaris amb R, G i B. Després divideix X i Y per X + Y + Z.',
    },
  },
  mistakes: { undivided: 'Aquests són X i Y. Divideix cadascun per X + Y + Z.' },
  tour: {
    spectrum: {
      title: 'De quin color és aquesta llum?',
      text: 'La llum és una barreja de longituds d’ona, cadascuna amb la seva potència: el seu **espectre**. Aquest es veu com el disc taronja. Com es converteix tota una corba en un color?',
      task: 'Dibuixa fins que es torni blavosa.',
    },
    cones: {
      title: 'Tres tipus de sensor',
      text: 'L’ull té tres tipus de **con**: L, M i S. Cadascun multiplica l’espectre per la seva corba i només en comunica la suma.',
      task: 'Porta el pic on M respon més que els altres.',
    },
    diagram: {
      title: 'Un mapa de tots els colors',
      text: 'X, Y i Z són barreges estàndard d’aquestes tres sumes. En treure la brillantor queden dos nombres, la **cromaticitat**: el punt negre. Un espectre pla cau al centre.',
      task: 'Fes una osca i mou el punt.',
    },
    metamer: {
      title: 'Enganyar l’ull',
      text: 'Els tres pics roses no s’assemblen a la llum suau, però donen les mateixes tres sumes. Les dues meitats del disc coincideixen: són **metàmers**. Tota pantalla s’hi basa.',
    },
    surface: {
      title: 'Les superfícies no es deixen enganyar',
      text: 'Una superfície multiplica cada longitud d’ona per la seva **reflectància**, la corba discontínua. Així, dues llums iguals poden canviar el color d’un objecte. Multiplicar colors RGB mai no ho mostra.',
      task: 'Busca la superfície que més espatllen les làmpades.',
    },
    'black-body': {
      title: 'Roent, blanc',
      text: 'Una flama, un filament i el Sol brillen només per calor. Els seus espectres segueixen una llei, i un sol nombre, la **temperatura de color**, els situa a la corba negra.',
      task: 'Escalfa’l fins que es torni blavós.',
    },
    gamut: {
      title: 'Colors que aquí no pots veure',
      text: 'Barrejar tres làmpades només abasta el triangle entre elles: la **gamma** de la pantalla. Aquest verd queda fora, i el disc només n’és un substitut.',
      task: 'Busca una gamma que el contingui.',
    },
  },
  labels: {
    spectrum:
      'La potència de la llum respecte de la longitud d’ona, omplerta amb els colors de la part que surt de la superfície.',
    diagram:
      'El diagrama de cromaticitat, amb el triangle d’una pantalla, un punt per a aquest color i un disc que el mostra.',
    pen: 'Llapis',
    wavelength: 'longitud d’ona, nm',
    power: 'potència',
    reflectance: 'reflectància',
    lamps: 'làmpades',
    sums: 'De l’espectre al color',
    linear: 'sRGB lineal',
    inside: 'Els tres primaris de la gamma poden donar aquesta cromaticitat.',
    outside: 'Caldria una quantitat negativa d’un primari de la gamma.',
    srgb: 'sRGB',
    p3: 'P3',
    rec2020: 'Rec. 2020',
    credit: 'Observador: CIE 1931, segons l’ajust de Wyman, Sloan i Shirley (2013).',
  },
}
