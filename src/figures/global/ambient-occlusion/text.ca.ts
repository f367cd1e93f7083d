import { seedTextCa } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Oclusió ambiental',
  teaches:
    'La llum ambient constant amaga tota forma. L’oclusió ambiental l’escala per la fracció oberta de l’hemisferi, ponderada pel cosinus. La sonda llança raigs uniformes o segons el cosinus, amb atenuació o sense, i els compara amb una suma de factors de forma, que compta dues vegades els oclusors que se superposen.',
  hint: 'Arrossega la sonda.',
  caption: 'L’oclusió és la fracció del cel d’un punt que li tapen altres superfícies.',
  params: {
    method: {
      label: 'Mètode',
      help: 'Com calcula la imatge l’oclusió de cada píxel.',
      options: { rays: 'Raigs', 'form-factors': 'Factors de forma', constant: 'Ambient constant' },
    },
    rays: { label: 'Raigs', help: 'Per píxel, fins a 512.' },
    sampling: {
      label: 'Mostreig',
      help: 'Els raigs uniformes es ponderen pel cosinus. Els que segueixen el cosinus s’agrupen prop de la normal i compten igual.',
      options: { uniform: 'Uniforme', cosine: 'Cosinus' },
    },
    falloff: {
      label: 'Atenuació',
      help: 'Si els oclusors compten del tot a qualsevol distància, només fins a una distància, o cada cop menys fins a arribar-hi.',
      options: { none: 'Cap', cutoff: 'Tall', linear: 'Lineal' },
    },
    distance: { label: 'Distància', help: 'Res més llunyà que això no oclou.' },
    probe: { label: 'Sonda', help: 'Un punt del món; s’usa el punt de superfície més proper.' },
    seed: seedTextCa,
    spheres: { label: 'Esferes', help: 'Fins a 16, cadascuna com a [x, y, z, radi], sobre el terra infinit y = 0.' },
  },
  presets: {
    basics: { label: 'Bàsic', caption: 'Un punt només rep llum ambient de les direccions en què res no tapa el cel.' },
    constant: {
      label: 'Constant',
      caption: 'Amb la mateixa llum ambient a tot arreu, les esferes són discos plans que no toquen res.',
    },
    'few-rays': {
      label: 'Pocs raigs',
      caption:
        'Quatre raigs donen una estimació sorollosa, i els uniformes en gasten prop de l’horitzó, on compten poc.',
    },
    falloff: {
      label: 'Atenuació',
      caption: 'Si només oclouen les superfícies properes, la foscor es redueix als contactes i les escletxes.',
    },
    'one-sphere': {
      label: 'Una esfera',
      caption: 'Una esfera de radi r a distància d sobre la normal oclou (r/d)²: just sota aquesta, un quart.',
    },
    'double-counting': {
      label: 'Doble compte',
      caption:
        'Sumar factors de forma no necessita raigs, però una direcció tapada per dues esferes compta doble, i queda massa fosc.',
    },
  },
  values: {
    occlusion: 'La fracció tapada de l’hemisferi, ponderada pel cosinus, segons els raigs de la sonda, de 0 a 1.',
    blockedRays: 'Quants d’aquests raigs queden bloquejats.',
    reference: 'La mateixa fracció amb 4096 raigs.',
    formFactors: 'El factor de forma exacte de cada esfera, per l’atenuació al seu punt més proper.',
    formFactorSum: 'La seva suma, amb el del terra. Pot passar d’1.',
    point: 'El punt de superfície examinat.',
    normal: 'La normal en aquest punt.',
  },
  valueLabels: {
    formFactorSum: 'Suma de factors de forma',
    reference: 'Oclusió real',
    formFactors: 'Factors de forma',
    point: 'Punt',
    normal: 'Normal',
  },
  exercises: {
    'two-spheres': {
      question:
        'Dues esferes, donades com a [x, y, z, radi], pengen just a sobre de l’origen, que és en un terra horitzontal. Troba la suma dels factors de forma a l’origen i l’oclusió real en aquest punt.',
      method: 'Cadascuna té factor de forma (r/d)². Una tapa l’altra, així que l’oclusió real és el més gran dels dos.',
    },
    'off-axis': {
      question:
        'Dues esferes, donades com a (x, y, z, radi), suren sobre el terra y = 0. Troba el factor de forma de cadascuna des del terra a l’origen, en l’ordre donat, i la suma.',
      method: 'Una esfera sencera sobre l’horitzó té F = cos θ (r/d)², i aquí cos θ = y/d.',
    },
  },
  mistakes: {
    countedTwice: 'Aquesta és la suma, que compta dos cops la part amagada.',
    noCosine: 'Hi falta el cosinus amb la normal.',
    notSquared: 'El factor de forma va amb el quadrat de r/d.',
  },
  tour: {
    flat: {
      title: 'Discos o esferes?',
      text: 'Són cinc esferes sobre un terra, sota un cel uniforme. Si tots els punts reben la mateixa **llum ambient**, semblen planes, i res no sembla tocar-se.',
    },
    rays: {
      title: 'Quant de cel veu P?',
      text: 'P llança raigs. Els taronges arriben al cel i els roses queden bloquejats. La fracció bloquejada és l’**oclusió** de P, i P s’enfosqueix en aquesta mesura.',
      task: 'Busca on se’n bloqueja més de la meitat.',
    },
    'every-pixel': {
      title: 'Cada píxel fa el mateix',
      text: 'Les escletxes i els contactes s’enfosqueixen, i apareixen les formes, sense cap làmpada. Però quatre raigs a l’atzar són un mal sondeig: els píxels veïns discrepen, i es veu gra.',
      task: 'Afegeix raigs fins que no hi hagi gra.',
    },
    cosine: {
      title: 'La llum de dalt compta més',
      text: 'La llum zenital compta més que l’obliqua, així que van més raigs cap amunt: **ponderació pel cosinus**. Aquesta esfera cobreix prop d’un vuitè del cel de P, però li treu un quart de la llum.',
      task: 'Mou P fins que en tapi menys de 0,1.',
    },
    falloff: {
      title: 'Només compta el que és a prop',
      text: 'En un interior, tot raig tocaria una paret i tot seria negre. Per això els obstacles compten menys com més lluny són, i gens a partir d’una distància: és l’**atenuació**.',
      task: 'Escurça la distància fins a enfosquir només els contactes.',
    },
    'double-counting': {
      title: 'Una drecera que compta de més',
      text: 'Una fórmula dona la part de cada esfera, el **factor de forma**, sense raigs ni gra. Però on se superposen a l’hemisferi de P, la suma compta doble i enfosqueix massa.',
      task: 'Canvia a raigs i compara.',
    },
  },
  labels: {
    scene: 'Esferes sobre un terra amb llum ambient, i els raigs de la sonda P.',
    probe: 'Sonda P',
    hemisphere:
      'L’hemisferi de la sonda des de dalt, amb el contorn dels oclusors. Els raigs bloquejats són punts i els lliures, anells.',
    hemisphereTitle: 'Hemisferi de P',
    constant: 'La mateixa escena amb llum ambient constant.',
    constantTitle: 'Constant',
    byRays: 'La mateixa escena amb l’oclusió calculada amb raigs.',
    raysTitle: 'Amb raigs',
    atProbe: 'Oclusió a P; b és 1 si hi ha bloqueig',
    rays: '{blocked} de {count} raigs bloquejats',
    reference: 'Amb 4096 raigs',
    sum: 'Suma de factors de forma',
    twice: 'Els oclusors se superposen, així que la suma compta {excess} de més.',
    once: 'Cap oclusor no en tapa un altre, així que la suma és correcta.',
    faded: 'Amb atenuació, b baixa amb la distància. La suma pren cada oclusor al punt més proper.',
    badSpheres: 'Ha de tenir fins a {most} esferes [x, y, z, radi], amb nombres entre ±100 i un radi d’almenys 0,01.',
    occlusion: 'oclusió',
    truly: 'oclusió real',
    assumed: 'Se suposa',
  },
}
