import type { text as english } from './text'

const caption =
  'En passar a un índex més alt, la llum s’acosta a la normal. Les equacions de Fresnel donen la part reflectida.'

const media = {
  vacuum: 'Buit (1)',
  air: 'Aire (1,0003)',
  ice: 'Gel (1,31)',
  water: 'Aigua (1,33)',
  alcohol: 'Alcohol (1,36)',
  glass: 'Vidre (1,52)',
  sapphire: 'Safir (1,77)',
  diamond: 'Diamant (2,417)',
}

export const text: typeof english = {
  title: 'Refracció',
  teaches:
    'Un raig arriba a una interfície, una làmina o un prisma. La llei de Snell en dona la nova direcció, i les equacions de Fresnel la fracció reflectida, representada per a totes dues polaritzacions i tots dos sentits al costat de l’aproximació de Schlick. Els raigs més gruixuts porten més llum.',
  hint: 'Arrossega el raig.',
  caption,
  params: {
    incidence: { label: 'Incidència', help: 'Des de la normal de la primera superfície.' },
    outside: {
      label: 'Exterior',
      help: 'El medi sobre la interfície, o al voltant de la làmina o el prisma.',
      options: media,
    },
    inside: { label: 'Interior', help: 'El medi sota la interfície, o el de la làmina o el prisma.', options: media },
    shape: {
      label: 'Forma',
      help: 'El que troba el raig.',
      options: { interface: 'Interfície', slab: 'Làmina', prism: 'Prisma' },
    },
    fromInside: { label: 'Des de dins', help: 'El raig comença sota la interfície.' },
    dispersion: {
      label: 'Dispersió',
      help: '0 traça només llum groga, 1 la dispersió real de la llum blanca, i més l’exagera.',
    },
    thickness: { label: 'Gruix', help: 'De la làmina.' },
    apexAngle: { label: 'Angle del vèrtex', help: 'Del prisma.' },
    indices: {
      label: 'Índexs propis',
      help: 'Els índexs de refracció exterior i interior, en lloc dels medis amb nom. Dispersen com el vidre.',
    },
  },
  presets: {
    basics: { label: 'Bàsic', caption },
    'total-internal-reflection': {
      label: 'Reflexió total',
      caption: 'Passat l’angle crític cap direcció no compleix la llei de Snell, i tota la llum es queda a l’aigua.',
    },
    brewster: {
      label: 'Brewster',
      caption: 'Quan els dos raigs surten en angle recte, Rp és 0 i el reflex està totalment polaritzat.',
    },
    grazing: { label: 'Rasant', caption: 'En un angle rasant, fins i tot l’aigua és un mirall.' },
    slab: {
      label: 'Làmina',
      caption: 'Les cares paral·leles compensen les seves desviacions, així que el raig es desplaça però no gira.',
    },
    prism: {
      label: 'Prisma',
      caption:
        'L’índex és més alt per al violat que per al vermell, i el violat es desvia més. Aquí la dispersió és sis vegades la real.',
    },
    diamond: {
      label: 'Diamant',
      caption:
        'L’angle crític del diamant és de només 24°, així que la llum que hi entra es reflecteix a dins abans de trobar sortida.',
    },
  },
  values: {
    n1: 'L’índex del medi on comença el raig.',
    n2: 'L’índex després de la primera superfície.',
    refractedAngle: 'L’angle del raig refractat amb la normal, en graus; null amb reflexió total.',
    criticalAngle:
      'L’angle a partir del qual un raig del medi més dens es reflecteix del tot; null si els índexs són iguals.',
    brewsterAngle: 'L’angle d’incidència en què rp és 0.',
    totalReflection: 'Si la primera superfície reflecteix tota la llum.',
    rs: 'La reflectància de la llum polaritzada perpendicularment al pla d’incidència.',
    rp: 'La reflectància de la llum polaritzada en el pla d’incidència.',
    reflectance: 'La mitjana de rs i rp, per a llum no polaritzada.',
    schlick: 'L’aproximació de Schlick, amb l’angle del medi menys dens.',
    deviation:
      'Quant ha girat el raig després de refractar-se a cada superfície; null si alguna el reflecteix del tot.',
    spread: 'La diferència de desviació entre 410 nm i 680 nm, exageració inclosa; null si alguna no existeix.',
    refracted:
      'El vector unitari del raig refractat. La normal exterior de la primera superfície és +y, i una incidència positiva avança cap a +x. És null si hi ha reflexió total.',
  },
  valueLabels: {
    refractedAngle: 'Angle refractat',
    criticalAngle: 'Angle crític',
    n1: 'n₁',
    n2: 'n₂',
    refracted: 'Vector refractat T',
  },
  exercises: {
    snell: {
      question: 'Un raig passa de l’índex n₁ a l’índex n₂. Troba l’angle de refracció i l’angle crític, en graus.',
      method: 'sin θ₂ = (n₁ / n₂) sin θ₁. A l’angle crític θ₂ val 90°, així que el seu sinus és n₂ / n₁.',
    },
  },
  tour: {
    bend: {
      title: 'Per què es torça el raig?',
      text: 'El raig taronja passa de l’aire a l’aigua, on la llum va més lenta. S’acosta a la normal, a traços, així que θ₂ és menor que θ₁. És la **refracció**.',
      task: 'Arrossega el raig fins que no es torci.',
    },
    index: {
      title: 'Un nombre per material',
      text: 'L’**índex de refracció** n diu quantes vegades més lenta va la llum que al buit. Fixa la desviació, per la **llei de Snell**: n₁ sin θ₁ = n₂ sin θ₂.',
      task: 'Busca el material que desvia més el raig.',
    },
    fresnel: {
      title: 'Part de la llum no entra',
      text: 'El raig lila es reflecteix. De cara, l’aigua només reflecteix el 2 %, però en reflecteix més com més rasant arriba: és l’**efecte Fresnel**. Per això un llac llunyà és un mirall.',
      task: 'Fes que l’aigua en reflecteixi més de la meitat.',
    },
    leaving: {
      title: 'En sortir',
      text: 'En sortir de l’aigua, el raig blau s’allunya de la normal. A l’**angle crític** quedaria estès sobre la superfície, i ja no es podria desviar més.',
      task: 'Porta el raig més enllà de l’angle crític.',
    },
    trapped: {
      title: 'Atrapat en un diamant',
      text: 'Passat l’angle crític, tota la llum torna enrere: **reflexió total interna**. Al diamant aquest angle és de només 24°, i el raig blau no pot sortir per la cara que troba.',
      task: 'Busca un material que l’hi deixi sortir.',
    },
    dispersion: {
      title: 'Cada color té el seu índex',
      text: 'El raig que arriba conté tots els colors. El vidre frena més el violat que el vermell, així que el desvia més i els colors s’obren: **dispersió**. Aquí s’exagera sis vegades.',
      task: 'Posa-la a 1 per veure la dispersió real.',
    },
  },
  labels: {
    rays: 'Un raig que arriba a un medi transparent, i els raigs reflectits i refractats que produeix.',
    plot: 'Reflectància segons l’angle d’incidència: a la dreta en el sentit del raig, a l’esquerra en l’oposat.',
    ray: 'Raig',
    plotProbe: 'Angle a la gràfica',
    incidence: 'angle d’incidència',
    reflectance: 'reflectància',
    mean: 'mitjana',
    schlick: 'Schlick',
    snell: 'Llei de Snell',
    fresnel: 'Reflectit a la primera superfície',
    critical: 'Angle crític',
    brewster: 'Angle de Brewster',
    deviation: 'Desviació',
    spread: 'Ventall de colors',
    split: 'Es reflecteix el **{reflected} %** i es refracta el **{refracted} %**.',
    total: 'Cap sinus no passa d’1: **reflexió total interna**.',
    share: 'es reflecteix el **{reflected} %**',
    totalBrief: 'reflexió total',
  },
}
