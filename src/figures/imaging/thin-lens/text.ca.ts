import { probeLabelsCa } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'La lent prima',
  teaches:
    'Un estenop és nítid a qualsevol distància, però gairebé no deixa passar llum. Una lent en recull més, però només porta una distància a un punt del sensor; la resta es torna un disc. Els raigs apareixen al costat de la fotografia que formen, en un sensor de 36 mm d’amplada, amb enfocament, obertura, profunditat de camp, camp de visió i tràveling compensat. Cada contorn es desenfoca segons la fracció exacta de la lent que el veu, i l’exposició sempre compensa l’obertura.',
  hint: 'Fes clic en una bola o arrossega P.',
  caption: 'La llum d’un punt deixa al sensor un disc tan ample com el seu con.',
  params: {
    focalLength: { label: 'Focal', help: 'f. Sense lent, és la distància del forat al sensor.' },
    focusDistance: { label: 'Distància d’enfocament', help: 'De la lent al pla que surt nítid.' },
    objectDistance: { label: 'Distància de P', help: 'De la lent al punt de llum P, sobre l’eix.' },
    fNumber: { label: 'Número f', help: 'N. El diàmetre de l’obertura és f/N.' },
    lens: { label: 'Lent', help: 'Sense, l’obertura és un simple forat.' },
    dollyZoom: {
      label: 'Tràveling compensat',
      help: 'Mou la càmera perquè el pla enfocat conservi la mida que té a 50 mm. Les dues distàncies es mesuren llavors des d’on era.',
    },
  },
  presets: {
    basics: {
      label: 'Enfocament',
      caption: 'Només la bola vermella és nítida. La llum de P convergeix abans del sensor i s’obre de nou en un disc.',
    },
    'far-focus': {
      label: 'Enfocament llunyà',
      caption:
        'El sensor s’ha acostat a la lent. Ara el que és lluny és nítid, i el que és a prop convergiria darrere.',
    },
    'stopped-down': {
      label: 'Diafragma tancat',
      caption: 'Una obertura petita estreny tots els cons, i es veu nítida una zona molt més profunda.',
    },
    'no-lens': {
      label: 'Sense lent',
      caption: 'Sense res que desviï els raigs, cada punt s’escampa almenys tant com el forat.',
    },
    'wide-angle': {
      label: 'Gran angular',
      caption: 'Una focal curta queda a prop del sensor, que abasta així un camp de visió ampli.',
    },
    'dolly-zoom': {
      label: 'Tràveling compensat',
      caption: 'Allunya’t i tanca el zoom: la bola vermella conserva la mida, i les de darrere creixen.',
    },
  },
  rules: { canFocus: 'una lent només enfoca el que és més lluny que la seva focal (50 mm al tràveling compensat)' },
  values: {
    imageDistance: 'De la lent a la imatge del pla enfocat, on hi ha el sensor, en mm.',
    blurDiameter: 'Del disc de P al sensor, en mm; null si la càmera ha passat de P.',
    fieldOfView: 'En els 36 mm d’amplada del sensor, en graus.',
    nearLimit: 'La distància més curta amb un desenfocament de 0,03 mm com a màxim; null sense lent.',
    farLimit: 'La més llarga d’aquestes distàncies; null si és infinita o no hi ha lent.',
  },
  valueLabels: {
    imageDistance: 'Distància de la imatge, en mm',
    blurDiameter: 'Diàmetre del desenfocament, en mm',
    fieldOfView: 'Camp de visió',
    nearLimit: 'Límit proper, en mm',
    farLimit: 'Límit llunyà, en mm',
  },
  exercises: {
    blur: {
      question:
        'Una lent prima enfoca a aquesta distància. A quina distància és el sensor, i quin diàmetre té el disc que hi deixa P?',
      method:
        'L’equació de la lent dona la distància v del sensor i la de la imatge de P, v′. Per semblança, el disc fa (f/N) · |v − v′| / v′.',
    },
  },
  mistakes: {
    added: '1/v és 1/f menys 1/s, així que la imatge queda més enllà de la focal.',
    radius: 'Aquest és el radi. f/N és el diàmetre de l’obertura.',
  },
  tour: {
    pinhole: {
      title: 'Un forat és una càmera',
      text: 'Per un **estenop**, cada punt envia un raig fi al sensor, i totes les distàncies surten gairebé igual de nítides. Però hi entra tan poca llum que una foto triga minuts.',
      task: 'Obre el forat i mira’n el preu.',
    },
    lens: {
      title: 'Torna a ajuntar els raigs',
      text: 'Un forat ample deixa passar tot un con de llum de cada punt, i la imatge es desfà. Una **lent** torna a tancar aquest con.',
      task: 'Posa la lent.',
    },
    focus: {
      title: 'Només una distància',
      text: 'Només la llum del pla verd convergeix al sensor. P és més lluny, així que el seu con es tanca abans i deixa un disc: el **cercle de confusió**.',
      task: 'Arrossega l’enfocament fins a veure P nítid.',
    },
    aperture: {
      title: 'Prou nítid',
      text: 'Un disc prou petit passa per un punt. La banda verda on això passa és la **profunditat de camp**. Els cons més fins l’amplien, a costa de llum.',
      task: 'Fes que passi d’1,3 m.',
    },
    zoom: {
      title: 'Què fa un zoom',
      text: 'Una focal més llarga queda més lluny del sensor, que veu un **camp de visió** més estret. Tot creix en la mateixa proporció, com en retallar la foto.',
      task: 'Redueix-lo a menys de 25°.',
    },
    dolly: {
      title: 'La perspectiva és on ets',
      text: 'Ara la càmera es mou amb el zoom, i la bola vermella conserva la mida: és el **tràveling compensat**. De lluny, el que és a prop i el que és lluny semblen gairebé iguals.',
      task: 'Acosta’t, amb una focal curta.',
    },
  },
  labels: {
    ...probeLabelsCa,
    photograph: 'Una fotografia de boles en una taula, amb llumetes al darrere i el punt de llum P al mig.',
    rays: 'La càmera des de dalt: el con de llum de P travessa la lent i deixa una taca al sensor.',
    focus: 'Enfocament',
    lens: 'lent',
    hole: 'forat',
    sensor: 'sensor',
    notToScale: 'sense escala',
    spreads: 'Disc de P',
    sharp: 'nítid',
    fieldOfView: 'Camp de visió',
    lensEquation: 'La lent i el desenfocament',
    noLens: 'Sense lent, v = f i c = (f/N) · (1 + v/d).',
    sensorDistance: 'Sensor',
    aperture: 'Obertura',
    blur: 'Desenfocament',
    exposure: 'Temps, respecte de f/1,4',
  },
}
