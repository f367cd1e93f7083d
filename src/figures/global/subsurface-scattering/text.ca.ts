import { modelTextCa, seedTextCa } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Dispersió subsuperficial',
  teaches:
    'La llum entra a la cera, el marbre, la llet o la pell, vaga de xoc en xoc i surt per un altre lloc. Els camins aleatoris per una làmina van formant el perfil de difusió R(r). Un renderitzador suma aquest perfil sobre els punts per on entra la llum en un model, i així en brillen les parts primes.',
  hint: 'Arrossega un tirador.',
  caption: 'La llum que entra per un punt vaga per dins i surt per un altre.',
  params: {
    material: {
      label: 'Material',
      help: 'Fixa el color i quant viatgen el verd i el blau respecte al vermell. El marbre, la llet i la pell segueixen Jensen i altres (2001); la cera és inventada.',
      options: { wax: 'Cera', marble: 'Marbre', milk: 'Llet', skin: 'Pell' },
    },
    scatterDistance: {
      label: 'Distància d',
      help: 'L’amplada del perfil, per a la llum vermella. Se’n dedueix el recorregut lliure mitjà.',
    },
    radius: { label: 'Radi r', help: 'La distància al feix, sobre la superfície.' },
    display: {
      label: 'Mostra',
      help: 'La làmina en secció, el model amb dispersió i sense, o tots dos.',
      options: { both: 'Tot', section: 'Secció', object: 'Objecte' },
    },
    thickness: {
      label: 'Gruix',
      help: 'De la làmina. R(r) val per a una de gruixuda, així que una de prima es dibuixa sense.',
    },
    walks: { label: 'Camins', help: 'Quants fotons se segueixen. Només se’n dibuixen els primers.' },
    showColors: {
      label: 'Tres colors',
      help: 'Segueix també la llum verda i la blava. Els nombres continuen sent els del vermell.',
    },
    seed: seedTextCa,
    modelSize: {
      label: 'Mida (mm)',
      help: 'El costat més llarg. Només importa la proporció amb d, i la imatge no en mostra més de 160.',
    },
    lightPosition: { label: 'Posició de la llum', help: 'Des d’aquesta direcció arriben raigs paral·lels.' },
    lightIntensity: {
      label: 'Intensitat de la llum',
      help: 'De la llum sobre el model. Les zones clares se saturen a poc a poc, com en una pel·lícula.',
    },
    ...modelTextCa,
  },
  presets: {
    wax: {
      label: 'Cera',
      caption: 'La llum vaga dins la cera i surt per un altre lloc, així que les parts primes brillen.',
    },
    marble: {
      label: 'Marbre',
      caption: 'Al marbre els passos són curts: el perfil és estret i la resplendor es queda prop de les vores.',
    },
    milk: {
      label: 'Llet',
      caption: 'La llet gairebé no absorbeix: els camins són llargs i nou de cada deu tornen a sortir.',
    },
    skin: {
      label: 'Pell',
      caption: 'A la pell, el vermell arriba més lluny que el verd i el blau: a contrallum, una orella és vermella.',
    },
    backlit: {
      label: 'Contrallum',
      caption: 'Una BRDF només torna la llum on arriba, i deixa fosca la cera a contrallum.',
    },
    'thin-slab': {
      label: 'Làmina prima',
      caption: 'Cada camí torna, travessa o és absorbit. Uns quants creuen sense xocar.',
    },
    'wrong-scale': {
      label: 'Mala escala',
      caption: 'Amb una d excessiva per al model, el relleu i les ombres s’esborren i la pell sembla gelatina.',
    },
  },
  values: {
    enclosed: 'La fracció de R(r) dins del radi.',
    profile: 'R(r) al radi, en 1/mm²; null a 0.',
    enclosedWalks: 'La fracció dels camins reflectits que surten dins del radi; null si no n’hi ha cap.',
    reflected: 'La fracció de camins que surten per la cara il·luminada.',
    transmitted: 'La fracció que surt per l’altra cara, amb xocs o sense.',
    absorbed: 'La fracció que acaba a dins.',
    unscattered: 'La fracció que creua sense xocar.',
    meanFreePath: 'La distància mitjana ℓ entre xocs de la llum vermella, en mm.',
    beerTransmittance: 'La fracció sense xocs segons la llei de Beer: e^(−gruix/ℓ).',
  },
  valueLabels: {
    enclosed: 'Fracció dins de r',
    profile: 'R(r), en 1/mm²',
    meanFreePath: 'Recorregut lliure mitjà ℓ, en mm',
    beerTransmittance: 'Fracció sense xocs',
  },
  exercises: {
    'beers-law': {
      question: 'Un feix entra de cara en una làmina. Quina fracció la creua sense xocar?',
      method: 'Per la llei de Beer és e^(−gruix/ℓ).',
    },
    'within-radius': {
      question:
        'La llum surt amb el perfil R(r) = (e^(−r/d) + e^(−r/3d)) / (8πdr). Troba R en aquest radi i la fracció que surt a dins.',
      method: 'Integra 2πr R(r) de 0 a r, cosa que dona 1 − ¼ e^(−r/d) − ¾ e^(−r/3d).',
    },
  },
  mistakes: {
    beyond: 'Aquesta és la fracció que surt més enllà de r.',
    perRing: 'Això és tot l’anell, 2πr R(r). Divideix-ho per 2πr.',
  },
  steps: {
    entry: {
      label: 'Per on entra la llum',
      caption: 'La llum desa la profunditat de la primera superfície que troba.',
    },
    gather: { label: 'Sumar el perfil', caption: 'Cada píxel suma R sobre els punts d’entrada propers.' },
    shade: { label: 'Fer la mitjana i ombrejar', caption: 'Els píxels veïns ajunten les sumes.' },
  },
  tour: {
    question: {
      title: 'Per què brilla la cera?',
      text: 'Els dos models són a contrallum. Un només torna la llum on arriba, i queda fosc. La cera real brilla com l’altre: la llum la travessa.',
    },
    walk: {
      title: 'Segueix un fotó',
      text: 'Aquesta és la cera, tallada. A cada punt el fotó xoca amb una partícula i gira a l’atzar. Aquest **camí aleatori** surt lluny d’on ha entrat.',
      task: 'Llança 100 fotons o més.',
    },
    profile: {
      title: 'Les sortides prenen forma',
      text: 'Cada barra lila compta els camins que surten per allà. La corba rosa s’hi ajusta: és el **perfil de difusió**. Amb ell, un renderitzador no ha de seguir camins.',
      task: 'Arrossega r fins a abastar la meitat de la llum.',
    },
    thin: {
      title: 'Per l’altra banda',
      text: 'En una làmina prima, els camins blaus arriben a l’altra cara. Aquesta és la resplendor. Els pocs que creuen en línia recta segueixen la **llei de Beer**.',
      task: 'Aprima la làmina fins que passi més llum de la que torna.',
    },
    colors: {
      title: 'El vermell arriba més lluny',
      text: 'La pell absorbeix aviat el verd i el blau: els seus camins són curts i els perfils estrets. Com més gruixuda és la part, més vermella és la llum que passa.',
    },
    scale: {
      title: 'La mida importa',
      text: 'És la mateixa cera, però de 15 cm. Els camins de pocs mil·límetres només travessen les vores més primes. La resplendor diu a l’ull quant fa una cosa.',
      task: 'Redueix el model a 40 mm o menys.',
    },
  },
  labels: {
    section:
      'Una làmina tallada al llarg d’un feix, amb camins aleatoris a dins i un histograma de les sortides a sobre.',
    withScene: 'El model amb dispersió subsuperficial.',
    withoutScene: 'El model amb una superfície opaca.',
    splitScene: 'El model: opac a l’esquerra i amb dispersió subsuperficial a la dreta.',
    withTitle: 'Amb dispersió',
    withoutTitle: 'Sense',
    with: 'amb',
    without: 'sense',
    light: 'Llum',
    beam: 'Feix',
    radius: 'Radi r',
    thickness: 'Gruix',
    wax: 'cera',
    marble: 'marbre',
    milk: 'llet',
    skin: 'pell',
    within: 'Fins a {radius} mm:',
    counted: 'camins',
    size: 'El model fa {size} mm, o **{times} d**',
    reflectedBrief: 'torna',
    transmittedBrief: 'passa',
    absorbedBrief: 's’absorbeix',
    reflected: 'Reflectits',
    transmitted: 'Transmesos',
    absorbed: 'Absorbits',
    unscattered: 'Creuen sense xocar',
    beer: 'Llei de Beer, e^(−t/ℓ)',
    meanFreePath: 'Recorregut lliure mitjà ℓ',
    profileTitle: 'El perfil i la seva fracció dins de r',
    walksTitle: 'Camins de llum vermella',
    fit: 'R és l’ajust de Burley als camins en un bloc gruixut, així que els recomptes en difereixen una mica.',
  },
}
