import { modelTextCa } from '#i18n'
import { perLight } from './params'
import type { text as english } from './text'

const lights = {
  key: 'Principal',
  fill: 'Farciment',
  rim: 'Contrallum',
  kicker: 'Lateral',
  eye: 'Ulls',
  bounce: 'Rebot',
}

export const text: typeof english = {
  title: 'Estudi d’il·luminació',
  teaches:
    'Sis llums amb els noms que els donen en fotografia i cinema. Cadascuna es pot moure, acolorir, suavitzar, fer negativa, deixar sense ombres o vincular a una part del decorat. La llum se suma en color lineal, així que el retrat és la suma del que dona cada llum sola.',
  hint: 'Arrossega una llum.',
  caption: 'Cada llum té una funció, i el retrat n’és la suma.',
  params: {
    selected: { label: 'Llum', help: 'La llum de la qual es mostren els controls.', options: lights },
    ...perLight(() => ({
      Intensity: { label: 'Intensitat', help: 'A 3 unitats. Amb 0 està apagada, i una llum negativa resta llum.' },
      Temperature: { label: 'Color', help: 'La seva temperatura de color.' },
      Softness: { label: 'Suavitat', help: 'El seu radi, que eixampla la vora de les ombres.' },
      Falloff: {
        label: 'Caiguda',
        help: 'La potència de la distància que l’atenua.',
        options: { 0: 'Cap', 1: '1/d', 2: '1/d²' },
      },
      Position: { label: 'Posició', help: 'El subjecte és a l’origen, i la càmera, a +z.' },
      Shadows: { label: 'Ombres', help: 'Si projecta ombres.' },
      Link: {
        label: 'Només il·lumina',
        help: 'La part del decorat a què està vinculada.',
        options: { all: 'Tot', subject: 'El subjecte', props: 'L’attrezzo', backdrop: 'El fons', eyes: 'Els ulls' },
      },
    })),
    solo: { label: 'Solo', help: 'Mostra una sola llum.', options: { none: 'Totes les llums', ...lights } },
    ambient: { label: 'Ambient', help: 'Una constant que se suma a tot arreu.' },
    compare: {
      label: 'Ambient a l’esquerra',
      help: 'A la meitat esquerra, una constant substitueix totes les llums tret de la primera.',
    },
    haze: { label: 'Boirina', help: 'La densitat d’una boira que vela el que és lluny.' },
    showThirds: { label: 'Terços', help: 'Divideix la imatge en terços.' },
    ...modelTextCa,
  },
  presets: {
    'three-point': {
      label: 'Tres punts',
      caption:
        'La principal dona forma, un farciment a la meitat de la seva força obre les ombres, i el contrallum separa el subjecte del fons.',
    },
    'flat-frontal': {
      label: 'Plana',
      caption: 'Una llum al costat de la càmera amaga les seves ombres, i el subjecte perd la forma.',
    },
    'ambient-or-bounce': {
      label: 'Rebot',
      caption: 'La llum ambient omple les ombres amb un to pla. Un rebot des de baix en conserva la forma.',
    },
    night: {
      label: 'Nit',
      caption:
        'La nit és contrast més que foscor: una principal dura i blava, gairebé sense farciment i un llum càlid.',
    },
    'time-of-day': {
      label: 'Posta',
      caption:
        'Una principal baixa, càlida i dura i un farciment blau del cel suggereixen el vespre. Apuja-la i refreda-la per al migdia.',
    },
    'planes-of-light': {
      label: 'Plans',
      caption:
        'Subjecte, attrezzo i fons tenen cadascun la seva llum vinculada, i se separen en tres plans de profunditat.',
    },
    'negative-light': {
      label: 'Negativa',
      caption: 'En un entorn pla, un farciment negatiu resta llum d’un costat, com una bandera negra.',
    },
  },
  values: {
    readings:
      'El que marca un fotòmetre de llum incident al subjecte per a la principal, el farciment, el contrallum, la lateral, la d’ulls i el rebot.',
    colors: 'Els seus colors en RGB lineal de luminància 1.',
    keyToFill: 'La lectura de la principal dividida per la del farciment; null si no són totes dues positives.',
    stops: 'log₂ d’aquesta relació.',
  },
  valueLabels: { keyToFill: 'Principal entre farciment', stops: 'En passos' },
  exercises: {
    'key-to-fill': {
      question:
        'La llum principal (primera) i el farciment (segona) tenen aquestes intensitats a 3 unitats, i cauen com 1/d². Troba la relació entre totes dues a l’origen, i també en passos.',
      method:
        'Cadascuna dona la seva intensitat per (3/d)². Divideix la de la principal per la del farciment; un pas és un factor 2.',
    },
  },
  tour: {
    flat: {
      title: 'Per què tan pla?',
      text: 'Un focus al costat de la càmera il·lumina tot el que aquesta veu i amaga les seves ombres. L’escultura queda clara, però gairebé sense volum.',
      task: 'Arrossega la llum ben cap a un costat.',
    },
    key: {
      title: 'L’ombra dona volum',
      text: 'Des de dalt i de costat, la **llum principal** dona a cada corba i a cada pla el seu to. Però l’altre costat es perd en negre.',
      task: 'Suavitza les vores de les ombres.',
    },
    fill: {
      title: 'Obre les ombres',
      text: 'Una **llum de farciment** més feble, des de l’altre costat, mostra el que l’ombra amagava. Si iguala la principal, el volum es torna a aplanar.',
      task: 'Apuja el farciment a la meitat de la principal.',
    },
    rim: {
      title: 'Dibuixa el contorn',
      text: 'Des de darrere, el **contrallum** traça una línia clara a la vora dreta i la separa de la paret fosca. Principal, farciment i contrallum formen la **il·luminació de tres punts**.',
      task: 'Apaga el contrallum i mira aquella vora.',
    },
    sum: {
      title: 'La llum se suma',
      text: 'Aquest és el farciment sol. Cap llum no altera el que fa una altra, així que n’hi ha prou de calcular la imatge de cadascuna i sumar-les.',
      task: 'Mira les altres soles, i després totes.',
    },
    mood: {
      title: 'El color diu l’hora',
      text: 'Una principal baixa i taronja i un farciment blau des de dalt suggereixen posta i cel. El color d’una llum es dona com a **temperatura**: com més alta, més blava.',
      task: 'Converteix el sol en una lluna blava.',
    },
  },
  labels: {
    ...lights,
    scene: 'El retrat il·luminat, vist per la càmera.',
    rig: 'L’estudi des de fora, amb les seves sis llums.',
    camera: 'Càmera',
    alone: 'On cau una llum, amb força fixa i sobre un ambient tènue: {light}.',
    eachLight: 'On cau cada llum, i la seva lectura',
    ambient: 'ambient',
    lights: 'llums reals',
    ratio: 'Relació',
    stops: 'En passos',
    linear: 'Suma en color lineal, mostrada en sRGB.',
    noRatio: '(sense relació)',
    off: 'no',
  },
}
