import { exposureTextCa, rayLabelsCa, seedTextCa } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Mapa de fotons',
  teaches:
    'La primera passada traça fotons des de les llums i els desa a les superfícies difuses. La segona estima la llum a cada punt per la densitat de fotons al voltant, en un disc de radi fix o que en conté un nombre fix. Troba les càustiques i la llum indirecta que perd el traçat de raigs clàssic, i canvia soroll per desenfocament.',
  hint: 'Recorre les dues passades.',
  caption: 'Els fotons es tracen des de les llums i es desen. Com més en cauen a prop d’un punt, més llum rep.',
  params: {
    photons: {
      label: 'Fotons',
      help: 'Quants surten de les llums, fins a un milió.',
      options: { 1000: '1k', 5000: '5k', 30000: '30k', 100000: '100k', 1000000: '1M' },
    },
    gather: {
      label: 'Recollir per',
      help: 'Tots els fotons dins del radi, o només els més propers.',
      options: { radius: 'Radi', count: 'Nombre' },
    },
    radius: {
      label: 'Radi',
      help: 'Del disc que recull els fotons directes i indirectes. Amb un nombre fix, és el màxim permès.',
    },
    count: { label: 'Nombre', help: 'Quants fotons de cada classe ha de contenir el disc.' },
    causticRadius: {
      label: 'Radi de càustiques',
      help: 'Les càustiques són nítides, així que els seus fotons tenen un radi propi.',
    },
    directLight: {
      label: 'Llum directa',
      help: 'Amb raigs d’ombra, com és habitual, o també amb els fotons, o sense.',
      options: { rays: 'Raigs', photons: 'Fotons', none: 'Cap' },
    },
    compare: { label: 'Traçat de raigs', help: 'Mostra el traçat de raigs clàssic al costat de la imatge.' },
    maxBounces: { label: 'Rebots', help: 'El màxim de rebots d’un fotó, fins a 32.' },
    exposure: exposureTextCa,
    pixel: { label: 'Píxel', help: 'La columna i la fila a la imatge de 320 × 320, des de baix a l’esquerra.' },
    flight: { label: 'Temps de vol', help: 'Quant han volat els fotons dibuixats. A 60 tots han arribat.' },
    seed: seedTextCa,
    scene: {
      label: 'Escena',
      help: 'La descripció d’escena de RayTree. Les llums i els objectes emissius envien fotons; el fons no. Ignora ambient, ks i shininess.',
    },
  },
  presets: {
    caustics: {
      label: 'Càustiques',
      caption: 'Els fotons es tracen des de la làmpada i es desen. On el vidre els concentra apareix una càustica.',
    },
    photons: {
      label: 'Fotons',
      caption:
        'A cada superfície difusa el fotó es desa, i després rebota o s’absorbeix. Els camins blaus fan càustiques.',
    },
    'ray-tracing': {
      label: 'Ray tracing',
      caption:
        'Els raigs d’ombra s’aturen al vidre i ignoren la llum de les parets: no hi ha càustiques ni sostre il·luminat.',
    },
    'small-radius': {
      label: 'Radi petit',
      caption: 'Un disc petit conté pocs fotons, així que l’estimació és nítida i sorollosa.',
    },
    'large-radius': {
      label: 'Radi gran',
      caption:
        'Un disc gran és suau i esbiaixat: la càustica s’escampa, i els racons s’enfosqueixen on el disc sobresurt.',
    },
    'nearest-photons': {
      label: 'Nombre fix',
      caption: 'Amb un nombre fix el disc s’encongeix on hi ha molts fotons, així que la càustica es manté nítida.',
    },
  },
  values: {
    emittedPower: 'La potència de totes les llums, en RGB lineal.',
    absorbedPower: 'La potència que han retingut les superfícies, sumada impacte a impacte.',
    escapedPower: 'La potència dels fotons que han sortit de l’escena.',
    photonPower: 'La potència d’un fotó, al canal més intens.',
    storedCount: 'Els fotons del mapa. Un fotó es desa a cada superfície difusa que troba.',
    point: 'El primer punt difús que veu el píxel; null si no n’hi ha cap.',
    gathered:
      'Per a cada `kind` (direct, caustic, indirect): el `count` trobat, el `radius` usat i la seva `irradiance`.',
    irradiance: 'La suma de les tres; null si no hi ha punt.',
    gatheredCount: 'Els fotons recollits allà, dels tres tipus.',
  },
  steps: {
    trace: {
      label: 'Traçar fotons',
      caption: 'Els fotons surten de les llums i es desen on troben una superfície difusa. La càmera no hi intervé.',
    },
    gather: {
      label: 'Recollir',
      caption: 'Cada píxel troba la seva superfície i divideix la potència dels fotons propers per l’àrea del disc.',
    },
  },
  valueLabels: {
    emittedPower: 'Potència de la làmpada (RGB)',
    photonPower: 'Potència d’un fotó',
    irradiance: 'Irradiància (RGB)',
    gatheredCount: 'Fotons al disc',
    photons: 'Fotons enviats',
  },
  exercises: {
    'photon-power': {
      question:
        'Una làmpada difusa de 0,5 × 0,5 té una radiància de 24 en R, G i B, i envia aquest nombre de fotons. Troba’n la potència RGB i la d’un fotó en un canal.',
      method: 'Un emissor difús té Φ = π L A, i cadascun dels N fotons porta Φ / N.',
    },
    'density-estimate': {
      question:
        'Una làmpada blanca reparteix 6π W, en R, G i B, per igual entre els seus fotons. Aquests arriben directament a un disc d’aquest radi. Estima-hi la irradiància.',
      method: 'Cadascun dels N fotons porta 6π / N. Suma els del disc i divideix per π r².',
    },
  },
  mistakes: {
    noPi: 'Hi falta un π: una làmpada difusa té Φ = π L A.',
    noArea: 'Aquesta és la potència al disc. Divideix-la per l’àrea.',
    squareArea: 'L’àrea del disc és π r², no r².',
  },
  tour: {
    shadow: {
      title: 'Ombra negra sota el vidre?',
      text: 'Una bola de vidre hauria de concentrar la làmpada al terra. Però un traçador de raigs només pregunta si la recta fins a la làmpada és lliure, i aquí no ho és.',
    },
    flight: {
      title: 'Comença per la làmpada',
      text: 'Es llancen paquets de llum, **fotons**, i es deixen rebotar. Els blaus passen pel vidre o pel mirall. Cadascun deixa un punt a cada superfície mat que toca.',
      task: 'Porta el vol fins al final.',
      pointer: 'làmpada',
    },
    map: {
      title: 'Desa els punts',
      text: 'Tots els punts junts són el **mapa de fotons**. Porten gairebé la mateixa potència, així que més densitat és més llum. El vidre n’ha aplegat molts en un lloc: una **càustica**.',
    },
    gather: {
      title: 'Compta els fotons propers',
      text: 'Cada píxel **recull** els fotons d’un disc, com aquest de rosa, sobre la superfície que veu. La seva potència, dividida per l’àrea del disc, és la llum E que hi arriba.',
      task: 'Arrossega el píxel fins a la càustica.',
      pointer: 'càustica',
    },
    noise: {
      title: 'Un disc massa petit',
      text: 'Un disc petit atrapa uns quants fotons aquí i cap allà, per pur atzar, així que les parets surten a taques.',
      task: 'Amplia el disc fins a allisar les parets.',
    },
    blur: {
      title: 'Un disc massa gran',
      text: 'Un disc gran allisa les parets, però també escampa la càustica: és el **biaix**. Si cada disc pren un nombre fix de fotons, s’encongeix just on n’hi ha molts.',
      task: 'Recull per nombre i observa la càustica.',
    },
    together: {
      title: 'El millor de tots dos',
      text: 'A la pràctica, els raigs continuen donant la llum directa i les ombres. Els fotons només hi afegeixen el que faltava: la càustica, amb un disc petit, i la llum rebotada, amb un de gran.',
    },
  },
  labels: {
    ...rayLabelsCa,
    photons: 'Els fotons desats com a punts, i els camins d’alguns.',
    photonsTitle: 'Els fotons',
    fromEye: 'Els fotons desats, vistos des de la càmera.',
    image: 'La imatge feta amb el mapa de fotons, amb el píxel triat marcat.',
    imageTitle: 'Mapa de fotons',
    classic: 'La mateixa escena amb traçat de raigs clàssic.',
    classicTitle: 'Traçat clàssic',
    flight: 'El vol dels fotons',
    firstPass: 'Potència a la 1a passada',
    emittedPower: 'Emesa',
    absorbedPower: 'Absorbida',
    escapedPower: 'Escapada',
    stored: 'Desats',
    each: 'Cada fotó porta {power} × 10⁻³. Són mitjanes de R, G i B.',
    full: 'El mapa s’ha omplert, així que només s’han enviat {sent} fotons.',
    secondPass: 'Recollits al píxel',
    found: 'Fotons',
    direct: 'directes',
    caustic: 'càustics',
    indirect: 'indirectes',
    missed: 'Aquest píxel no veu cap superfície difusa, així que no es recull res.',
    byRays: 'La imatge pren la llum directa de raigs d’ombra.',
    noDirect: 'La imatge omet la llum directa.',
    plot: 'La irradiància estimada al píxel segons el radi del disc.',
    radius: 'radi',
    estimate: 'Estimació de E',
    sent: 'Fotons emesos: {sent}; desats: **{stored}**',
    gathered: 'Fotons recollits',
    none: 'Sense superfície difusa, no hi ha fotons',
  },
}
