import { lightLabelsCa } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Microfacetes',
  teaches:
    'Una superfície rugosa és un paisatge de miralls diminuts. Acosta’t a una bola il·luminada fins a veure’ls, i descompon-ne la BRDF: D compta les facetes orientades a mig camí entre la llum i l’ull, F diu quant reflecteix cadascuna i G, quantes no queden amagades. El forn blanc mostra la llum que perd el model, i unes còpies desenfocades de l’entorn il·luminen la bola des de tot arreu.',
  hint: 'Acosta’t o arrossega P.',
  caption: 'Una superfície rugosa és feta de miralls diminuts, i α diu quant s’inclinen.',
  params: {
    distribution: {
      label: 'Distribució',
      help: 'Dels pendents de les facetes. Cadascuna porta el seu emmascarament de Smith.',
      options: { ggx: 'GGX', beckmann: 'Beckmann' },
    },
    alpha: { label: 'Rugositat α', help: 'Un pendent típic. Molts programes en demanen l’arrel quadrada.' },
    halfAngle: { label: 'Angle mitjà θ', help: 'De la normal a P fins a H, que és a mig camí entre l’ull i la llum.' },
    viewAngle: { label: 'Angle de vista', help: 'De la normal a P fins a l’ull, al costat contrari d’H.' },
    zoom: { label: 'Zoom', help: 'De la bola sencera a 90 augments, on es veuen les facetes.' },
    term: {
      label: 'Terme',
      help: 'La bola ombrejada o un sol factor. D s’escala per cabre-hi, i F és el de les facetes paral·leles a la superfície.',
      options: { all: 'Tot', distribution: 'D', fresnel: 'F', masking: 'G' },
    },
    material: {
      label: 'Material',
      help: 'Fixa F₀. Només el plàstic, un dielèctric, difon a més llum des de dins.',
      options: { gold: 'Or', copper: 'Coure', steel: 'Acer', plastic: 'Plàstic' },
    },
    lighting: {
      label: 'Il·luminació',
      help: 'Una làmpada amb un cel tènue, només l’entorn o un cel blanc uniforme sobre miralls perfectes.',
      options: { lamp: 'Làmpada', environment: 'Entorn', furnace: 'Forn blanc' },
    },
  },
  presets: {
    basics: {
      label: 'Or rugós',
      caption: 'La superfície és feta de miralls diminuts. Només els verds, que miren cap a H, envien la llum a l’ull.',
    },
    facets: {
      label: 'De prop',
      caption: 'Cada faceta mostra la làmpada o no. De lluny, la fracció que la mostra és la brillantor.',
    },
    beckmann: {
      label: 'Beckmann',
      caption: 'Els pendents de Beckmann decauen de pressa. GGX, discontínua, té una cua llarga i un halo al reflex.',
    },
    masking: {
      label: 'Emmascarament',
      caption: 'En angle rasant, les facetes s’amaguen de la llum o de l’ull: les roses. G és la fracció que queda.',
    },
    plastic: {
      label: 'Plàstic',
      caption: 'Un dielèctric només reflecteix un 4 % de cara, amb reflex blanc. El color ve de dins.',
    },
    fresnel: {
      label: 'Fresnel',
      caption: 'Cap a l’angle rasant, a la vora de la bola, fins i tot el plàstic es torna un mirall perfecte.',
    },
    furnace: {
      label: 'Forn blanc',
      caption: 'Uns miralls perfectes sota un cel uniforme haurien de desaparèixer. El model perd els segons rebots.',
    },
    environment: {
      label: 'Entorn',
      caption: 'L’entorn es desenfoca per endavant, un cop per rugositat. Després cada píxel només el consulta.',
    },
  },
  values: {
    density: 'D a l’angle mitjà, per estereoradian.',
    albedo: 'La fracció d’un cel blanc uniforme que arriba a l’ull a l’angle de vista, amb F = 1 i un rebot.',
    fresnel: 'F per la fórmula de Schlick, com a mitjana dels tres canals.',
    masking: 'G, producte dels termes de Smith de la llum i de l’ull; 0 amb la llum sota la superfície.',
    specular: 'La BRDF de les facetes, per canal, sense la part difusa.',
  },
  valueLabels: { density: 'D', albedo: 'Albedo', fresnel: 'F', masking: 'G', specular: 'BRDF' },
  exercises: {
    density: {
      question:
        'A GGX, D = α² / (π cos⁴θ (α² + tan²θ)²). Quina és la densitat de facetes amb la normal en aquest angle mitjà?',
      method: 'A 0°, 30°, 45° i 60°, tan²θ val 0, ⅓, 1 i 3, i cos⁴θ val 1, 9/16, ¼ i 1/16.',
    },
  },
  mistakes: {
    noPi: 'Hi falta el π, que fa que les facetes cobreixin la superfície exactament un cop.',
    squaredTwice: 'La rugositat donada és α, no la seva arrel quadrada.',
  },
  tour: {
    zoom: {
      title: 'Per què és suau el reflex?',
      text: 'L’or és un mirall, i un mirall mostra una làmpada com un punt nítid. Però aquest reflex és un halo ample. El motiu és massa petit per veure’l des d’aquí.',
      task: 'Acosta’t.',
    },
    distribution: {
      title: 'Compta els miralls adequats',
      text: 'Cada **microfaceta** és un mirall perfecte. Només mostra la làmpada si mira cap a H, a mig camí entre la llum i l’ull. D diu quantes facetes així hi ha.',
      task: 'Mou la llum fins que brillin més facetes.',
    },
    roughness: {
      title: 'D és el reflex',
      text: 'Aquí la bola mostra només D, i ja té la forma del reflex. Més **rugositat** reparteix les mateixes facetes en més direccions, i el pic s’eixampla i baixa.',
      task: 'Tria la distribució de cua més curta.',
    },
    masking: {
      title: 'Els cims amaguen les valls',
      text: 'Una faceta pot estar ben orientada i quedar a l’ombra d’una altra, o al darrere. G, que ara mostra la bola, és la fracció alhora il·luminada i visible.',
      task: 'Abaixa l’ull fins que G sigui menor que un mig.',
    },
    fresnel: {
      title: 'Metall o plàstic?',
      text: 'F és quant reflecteix una faceta. El plàstic en reflecteix un 4 %, sense tenyir-lo, i el color ve de la llum que hi entra. Un metall ho reflecteix gairebé tot, amb el seu color.',
      task: 'Fes que F passi d’un mig.',
    },
    furnace: {
      title: 'On ha anat la llum?',
      text: 'Uns miralls perfectes sota un cel blanc uniforme haurien de ser invisibles: és la prova del **forn blanc**. Aquesta bola és fosca perquè G descarta llum que en realitat tornaria a rebotar.',
      task: 'Allisa-la fins que gairebé desaparegui.',
    },
    environment: {
      title: 'Llum de tot arreu',
      text: 'Sumar tot el cel a cada píxel és massa lent per a un joc. Es desenfoca per endavant, un cop per rugositat: és el **prefiltratge**. La bola llegeix les còpies de la seva α.',
    },
  },
  labels: {
    ...lightLabelsCa,
    eye: 'Ull',
    ball: 'Una bola il·luminada amb la sonda P. De prop se’n veuen les facetes.',
    section:
      'Un tall de la superfície a P. Les facetes verdes miren cap a H, i les roses queden amagades de la llum o de l’ull.',
    plot: 'D respecte de l’angle mitjà, amb l’altra distribució discontínua.',
    copies: 'L’entorn, desenfocat per a quatre rugositats.',
    returned: 'A P, unes facetes perfectes retornen el **{percent} %** de la llum',
    albedo: 'Albedo, amb F = 1',
  },
}
