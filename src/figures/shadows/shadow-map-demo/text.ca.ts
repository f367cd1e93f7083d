import { sceneParamTextCa } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Mapa d’ombres',
  teaches:
    'La primera passada desa la profunditat del que veu la llum. La segona porta cada fragment a l’espai de la llum i en compara la profunditat amb la desada. La sonda segueix un punt a través d’aquest test, i els exemples mostren els artefactes d’una profunditat mostrejada i els seus remeis.',
  hint: 'Arrossega la llum o la sonda.',
  caption: 'Un punt és a l’ombra si la llum ha desat alguna cosa més propera en el mateix raig.',
  params: {
    bias: { label: 'Biaix', help: 'Es resta de la profunditat de finestra del fragment abans de comparar.' },
    mapSize: { label: 'Mida del mapa', help: 'Tèxels a cada costat del mapa de profunditat.' },
    filterSize: {
      label: 'Filtre',
      help: 'El filtratge PCF fa la mitjana de les comparacions d’aquest nombre de tèxels per costat.',
      options: { 1: 'Dur', 3: 'PCF 3×3', 5: 'PCF 5×5' },
    },
    lightType: {
      label: 'Llum',
      help: 'Un focus té un frustum perspectiu; una llum direccional, un d’ortogràfic.',
      options: { spot: 'Focus', directional: 'Direccional' },
    },
    lightPosition: { label: 'Posició de la llum', help: 'En espai de món. La llum apunta al centre de l’escena.' },
    coneAngle: { label: 'Camp de visió', help: 'L’angle del frustum del focus.' },
    offsetFactor: {
      label: 'Factor d’offset',
      help: 'Polygon offset a la passada de profunditat, per unitat de pendent.',
    },
    offsetUnits: {
      label: 'Unitats d’offset',
      help: 'Polygon offset a la passada de profunditat, en passos de 2⁻²⁴. Algunes GPU fan passos dobles.',
    },
    showTexels: { label: 'Graella de tèxels', help: 'Projecta els tèxels del mapa sobre l’escena.' },
    probe: { label: 'Sonda', help: 'El punt del món del qual es mostra el test.' },
    ...sceneParamTextCa,
    closeUp: {
      label: 'Detall',
      help: 'La segona imatge: el mapa de profunditat, un tall per la sonda o les comparacions del filtre.',
      options: {
        map: 'Mapa',
        section: 'Tall',
        taps: 'Mostres',
      },
    },
  },
  presets: {
    basics: {
      label: 'Bàsic',
      caption: 'Un punt és a l’ombra si la llum ha desat alguna cosa més propera en el mateix raig.',
    },
    acne: {
      label: 'Acne',
      caption:
        'Una sola profunditat val per a tot un tèxel inclinat, així que sense biaix mig tèxel es fa ombra a si mateix.',
    },
    'peter-panning': {
      label: 'Peter-panning',
      caption:
        'Massa biaix deixa passar llum darrere de cada objecte, i les ombres es desenganxen del que les projecta.',
    },
    'low-resolution': {
      label: 'Baixa resolució',
      caption: 'Cada tèxel cobreix molts píxels, així que la vora de les ombres segueix la graella projectada.',
    },
    pcf: {
      label: 'PCF',
      caption: 'El filtratge PCF fa la mitjana dels resultats de diverses comparacions, mai de les profunditats.',
    },
  },
  values: {
    fragmentDepth: 'La profunditat de finestra de la sonda des de la llum, p/q; null darrere d’un focus.',
    storedDepth: 'La profunditat al tèxel de la sonda, amb polygon offset; 1 on la llum no veu res.',
    lit: 'Si fragmentDepth − bias ≤ storedDepth. Un punt fora del frustum de la llum compta com a il·luminat.',
    visibility: 'La fracció de les comparacions del filtre que passen, de 0 a 1.',
    shadowCoord: 'Les (s, t, p, q) de la sonda, abans de dividir per q.',
    shadowMatrix: 'Escalat i translació · projecció de la llum · vista de la llum.',
    texel: 'El tèxel de la sonda, des de baix a l’esquerra; null fora del frustum de la llum.',
  },
  valueLabels: {
    fragmentDepth: 'Profunditat del fragment',
    texel: 'Tèxel',
    lit: 'Il·luminat?',
    shadowCoord: '(s, t, p, q)',
    storedDepth: 'Profunditat desada',
    shadowMatrix: 'Matriu d’ombra',
  },
  exercises: {
    'shadow-test': {
      question:
        'Un fragment té aquestes coordenades (s, t, p, q) a l’espai de la llum. Troba’n la profunditat, el tèxel (columna i fila, des de 0) i si està il·luminat.',
      method:
        'La profunditat és p/q i el tèxel, ⌊(s/q, t/q) · mida del mapa⌋. El fragment està il·luminat si profunditat − biaix ≤ profunditat desada.',
    },
    'biased-test': {
      question:
        'Un fragment té aquestes coordenades (s, t, p, q) a l’espai de la llum, i el mapa desa aquesta profunditat. Troba la seva pròpia profunditat i si està il·luminat.',
      method: 'La profunditat és p/q. El fragment està il·luminat si profunditat − biaix ≤ profunditat desada.',
    },
  },
  steps: {
    depth: {
      label: 'Profunditat des de la llum',
      caption:
        'La llum dibuixa l’escena i només en conserva la profunditat. Registra les superfícies grises, i cap de les blaves.',
    },
    shade: {
      label: 'Comparar i ombrejar',
      caption: 'Cada fragment consulta el seu tèxel, i queda il·luminat si no hi ha res de més proper.',
    },
  },
  tour: {
    question: {
      title: 'Com sap P que és a l’ombra?',
      text: 'La GPU ombreja els punts d’un en un, sense veure la resta de l’escena. Tot i així, P ha de saber que alguna cosa li tapa la llum.',
    },
    'depth-pass': {
      title: 'Mira des de la llum',
      text: 'Primer es dibuixa l’escena des de la llum i cada tèxel desa la profunditat més propera: és el **mapa d’ombres**. Conté les superfícies grises; la llum mai no veu les blaves.',
    },
    compare: {
      title: 'Compara dues profunditats',
      text: 'Ara P mesura la seva profunditat des de la llum i consulta el mapa al mateix raig. Si hi ha res més proper, P és a l’ombra.',
      task: 'Arrossega P fins a la llum.',
    },
    acne: {
      title: 'Per què aquestes ratlles?',
      text: 'Un tèxel desa una sola profunditat, però el terra el creua inclinat. Mig terra queda rere el seu propi registre i s’ombreja: és l’**acne**.',
      task: 'Apuja el biaix fins a esborrar les ratlles a P.',
    },
    'peter-panning': {
      title: 'Massa remei',
      text: 'El biaix deixa que la llum passi una mica cada superfície. Amb massa, travessa el bloc i l’ombra es desenganxa: **peter-panning**.',
      task: 'Abaixa el biaix fins que P quedi a l’ombra.',
    },
    texels: {
      title: 'Ombres fetes de tèxels',
      text: 'Cada quadre és un tèxel del mapa, projectat a l’escena. L’ombra no pot ser més fina, i la vora és una escala. Un mapa més gran només encongeix els graons.',
    },
    pcf: {
      title: 'Que votin els veïns',
      text: 'El **filtratge PCF** compara P amb diversos tèxels i l’il·lumina segons quants passen. Fa la mitjana de les respostes, mai de les profunditats.',
      task: 'Arrossega P fins que passin tots.',
    },
  },
  mistakes: {
    undivided: 'Això és p. Primer divideix-ho per q.',
  },
  labels: {
    unseen: 'La llum no abasta P, així que està **il·luminat**',
    scene: 'Objectes sobre un terra, el frustum de la llum i el raig de la llum a la sonda P.',
    map: 'El mapa de profunditat, fosc on és a prop, amb el tèxel de la sonda marcat.',
    mapTitle: 'Vista de la llum',
    light: 'Llum',
    probe: 'Sonda P',
    stored: 'prof. desada',
    atProbe: 'A la sonda P',
    fragmentDepth: 'Profunditat de P, p/q',
    storedDepth: 'Desada a (s/q, t/q)',
    lit: 'així que P està **il·luminat**',
    shadowed: 'així que P és **a l’ombra**',
    filtered: 'Passen {passed} de {count} tèxels: **{percent} % de llum**',
    outside: 'P és fora del frustum de la llum. No hi ha res desat, així que compta com a **il·luminat**.',
    sectionTitle: 'Tall per P',
    section:
      'L’escena tallada pel raig de la llum a P: la profunditat desada a cada tèxel i la superfície, fosca on queda més enllà d’aquesta profunditat més el biaix.',
    plusBias: '+ biaix',
    tapsTitle: 'Tèxels al voltant de P',
    taps: 'Els tèxels que el filtre compara amb P: una marca on P passa i una creu on falla.',
  },
}
