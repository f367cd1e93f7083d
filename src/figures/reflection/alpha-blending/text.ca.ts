import { probeLabelsCa } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Barreja alfa',
  teaches:
    'Tres capes, translúcides o opaques, es barregen en un framebuffer RGBA en qualsevol ordre, amb qualssevol factors i estat de profunditat. La sonda mostra els càlculs d’un píxel capa a capa, i els compara amb la composició correcta. La barreja actua sobre els valors desats, sense passar a color lineal.',
  hint: 'Arrossega una capa o P.',
  caption:
    'Cada fragment es barreja amb el que ja hi ha al buffer, D, així que l’ordre de dibuix pot canviar el resultat.',
  params: {
    order: {
      label: 'Ordre de dibuix',
      help: 'Segons la profunditat, o fix siguin quines siguin les profunditats.',
      options: {
        'back-to-front': 'De darrere a davant',
        'front-to-back': 'De davant a darrere',
        abc: 'A, B, C',
        acb: 'A, C, B',
        bac: 'B, A, C',
        bca: 'B, C, A',
        cab: 'C, A, B',
        cba: 'C, B, A',
      },
    },
    blendSrc: { label: 'Factor d’origen', help: 'Multiplica el color del fragment.' },
    blendDst: { label: 'Factor de destinació', help: 'Multiplica el color del buffer.' },
    depthMask: {
      label: 'Escriure z',
      help: 'Si les capes translúcides escriuen la seva profunditat. Les opaques sempre ho fan.',
    },
    depthTest: {
      label: 'Test de profunditat',
      help: 'Descarta els fragments que no són més a prop que la profunditat desada.',
    },
    premultiplied: {
      label: 'Premultiplicat',
      help: 'El shader multiplica cada color pel seu alfa abans de la barreja.',
    },
    separateAlpha: {
      label: 'Alfa a part',
      help: 'Barreja l’alfa amb ONE i ONE_MINUS_SRC_ALPHA, perquè s’acumuli com a cobertura. Si no, usa els factors del color.',
    },
    layers: {
      label: 'Capes r, g, b, α',
      help: 'El color de cada capa, sense premultiplicar. Un alfa d’1 és opac.',
      options: { 0: 'A', 1: 'B', 2: 'C' },
    },
    depths: { label: 'Profunditats', help: 'Les profunditats de finestra d’A, B i C. Més petit és més a prop.' },
    clearColor: {
      label: 'Color d’esborrat',
      help: 'El r, g, b, α inicial del buffer. L’escaquer es veu on α és menor que 1.',
    },
    probe: { label: 'Sonda', help: 'El punt sondejat del framebuffer, de −1 a 1.' },
  },
  presets: {
    basics: {
      label: 'Bàsic',
      caption: 'Cada fragment es barreja amb el buffer, D, així que les capes translúcides van de darrere a davant.',
    },
    'wrong-order': {
      label: 'Mal ordre',
      caption: 'La barreja no és commutativa. B és darrere d’A, però es dibuixa després i sembla que sigui al davant.',
    },
    'depth-write': {
      label: 'Escriure z',
      caption:
        'Una capa translúcida propera que escriu abans la seva profunditat amaga tot el que s’hi hauria de veure a través.',
    },
    premultiplied: {
      label: 'Premultiplicat',
      caption:
        'Els colors ja multiplicats per alfa porten el factor ONE, i color i alfa segueixen aleshores la mateixa regla.',
    },
    'front-to-back': {
      label: 'De davant a darrere',
      caption: 'Cada capa va sota les altres, i omple només la fracció 1 − α que encara queda lliure al buffer.',
    },
    additive: {
      label: 'Additiva',
      caption: 'Sumar va bé per a foc i resplendors, i dona el mateix en qualsevol ordre.',
    },
  },
  values: {
    color: 'El r, g, b del buffer a la sonda, després de les tres capes.',
    alpha: 'L’alfa del buffer a la sonda.',
    drawOrder: 'Les lletres de les capes en l’ordre de dibuix.',
    history: 'El r, g, b, α del buffer a la sonda després de cada capa.',
    reference: 'La composició correcta a la sonda: cada capa sobre les de darrere, com a r, g, b, α premultiplicat.',
    matches: 'Si el buffer conté la composició correcta, amb un marge de mig pas de 8 bits.',
    drawnLayers: 'El r, g, b, α de les capes en l’ordre de dibuix.',
    covering: 'Les lletres de les capes que cobreixen la sonda.',
  },
  steps: {
    clear: { label: 'Esborrar', caption: 'El buffer comença amb el color d’esborrat i profunditat 1.' },
    layer: {
      label: 'Dibuixar {n}',
      caption: 'Els fragments de {n} que passen el test de profunditat es barregen amb el buffer.',
    },
  },
  valueLabels: {
    color: 'Color (RGB)',
    alpha: 'Alfa',
    drawnLayers: 'RGBA, en ordre de dibuix',
    layers: 'RGBA d’A, B, C',
    drawOrder: 'Ordre de dibuix',
    covering: 'Capes a la sonda',
  },
  exercises: {
    over: {
      question:
        'Aquestes capes es dibuixen en l’ordre donat, primer la més llunyana, sobre (0; 0; 0; 0). L’alfa es barreja amb ONE i ONE_MINUS_SRC_ALPHA. Què conté un píxel sota totes tres?',
      method: 'Per a cada capa, color = α · origen + (1 − α) · buffer, i alfa = α + (1 − α) · alfa del buffer.',
    },
    'over-background': {
      question:
        'Aquestes capes es dibuixen sobre el color d’esborrat en l’ordre donat, primer la més llunyana, amb SRC_ALPHA i ONE_MINUS_SRC_ALPHA. No estan premultiplicades. Quin RGB té un píxel sota totes tres?',
      method: 'Amb cada capa, el buffer passa a ser α · origen + (1 − α) · buffer.',
    },
  },
  mistakes: {
    otherOrder: 'Aquest és l’ordre contrari. L’última capa dibuixada queda a sobre.',
    notWeighted: 'El color de cada capa es multiplica pel seu propi alfa.',
    alphaSquared: 'El factor d’origen de l’alfa és ONE, així que no es multiplica per si mateix.',
  },
  tour: {
    layers: {
      title: 'De quin color és P?',
      text: 'L’ull mira la capa groga opaca C a través de la vermella A i la blava B. Totes es veuen a P, però la GPU les dibuixa d’una en una i desa un color per píxel.',
    },
    blend: {
      title: 'Barreja amb el que hi ha',
      text: 'C ja és al buffer, D. La capa blava B té una opacitat, o **alfa**, de 0,6, així que P passa a ser 0,6 de B més 0,4 del que hi havia.',
      task: 'Avança un pas per dibuixar A al damunt.',
    },
    'depth-write': {
      title: 'On ha anat el blau?',
      text: 'Ara A es dibuixa abans que B i desa la seva profunditat. Darrere seu, B falla el **test de profunditat** i es descarta, tot i que s’hauria de veure.',
      task: 'Desactiva «Escriure z» per recuperar B.',
    },
    order: {
      title: 'L’ordre importa',
      text: 'B ha tornat, però sembla que sigui al davant: P és més blau que vermell. La barreja posa cada capa sobre tot el que ja s’ha dibuixat, sigui quina sigui la profunditat.',
      task: 'Busca l’ordre que dona la composició real.',
    },
    sorting: {
      title: 'Ordena a cada fotograma',
      text: 'L’ordre C, B, A deixa A al damunt, i val mentre A sigui la més propera. Tot es mou, així que les capes translúcides s’ordenen **de darrere a davant** a cada fotograma.',
      task: 'Arrossega una capa fins que aquest ordre falli.',
    },
    additive: {
      title: 'La llum no s’ordena',
      text: 'El foc i les resplendors no tapen res: només sumen la seva llum al buffer. Una suma és igual en qualsevol ordre, així que la **barreja additiva** no necessita ordenar.',
      task: 'Canvia l’ordre i busca-hi alguna diferència.',
    },
  },
  labels: {
    ...probeLabelsCa,
    stack: 'Les tres capes de costat, amb l’ull a l’esquerra i el seu raig per la sonda.',
    stackTitle: 'De costat',
    image: 'El framebuffer, amb tres discos superposats i la sonda P.',
    layer: 'Capa {name}',
    eye: 'Ull',
    arithmetic: 'El píxel sondejat, capa a capa',
    source: 'Fragment S',
    sourceFactor: 'Fs',
    bufferFactor: 'Fd',
    result: 'Buffer D',
    missed: 'no cobreix P',
    hidden: 'falla el test de z',
    matches: 'D és la **composició correcta** de les capes a P.',
    differs: 'D **difereix** de cada capa sobre les de darrere, que dona {reference}.',
    isTrue: 'la **composició real**',
    isNotTrue: '**no** és la composició',
  },
}
