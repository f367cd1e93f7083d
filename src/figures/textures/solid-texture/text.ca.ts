import { modelTextCa, probeLabelsCa } from '#i18n'
import type { text as english } from './text'

const caption = 'El color és funció del punt de l’espai, així que el patró continua per qualsevol tall, sense costures.'

export const text: typeof english = {
  title: 'Textures sòlides',
  teaches:
    'Una funció de la posició dona un nombre, i una rampa 1D el converteix en color. El soroll i la turbulència converteixen franges en marbre i anells en fusta. Un pla de tall mostra que el patró omple tot el sòlid; el buffer de stencil troba la cara tallada, cosa que exigeix una malla tancada.',
  hint: 'Arrossega el tall o P.',
  caption,
  params: {
    pattern: {
      label: 'Patró',
      help: 'La funció de la posició, amb la seva pròpia rampa.',
      options: {
        ramp: 'Rampa d’alçada',
        stripes: 'Franges',
        threshold: 'Soroll amb llindar',
        turbulence: 'Turbulència',
        wood: 'Fusta',
        marble: 'Marbre',
      },
    },
    frequency: { label: 'Freqüència f', help: 'Franges, anells o cel·les de soroll per unitat. El model cap en −1…1.' },
    amount: { label: 'Turbulència a', help: 'Quant desplaça la turbulència les franges o els anells, en períodes.' },
    cut: { label: 'Tall', help: 'La distància del pla de tall al centre. S’elimina el que queda més enllà.' },
    threshold: { label: 'Llindar', help: 'El soroll per sobre d’aquest valor pren el segon color.' },
    octaves: {
      label: 'Octaves',
      help: 'Els termes de la turbulència. Cadascun té el doble de freqüència i la meitat de pes que l’anterior.',
    },
    cutNormal: { label: 'Normal del tall', help: 'Apunta al costat que s’elimina, i pot tenir qualsevol longitud.' },
    lighting: { label: 'Il·luminació', help: 'Ombreja el sòlid perquè se’n vegi la forma.' },
    seed: { label: 'Llavor', help: 'Tria els gradients del soroll.' },
    probe: { label: 'Sonda', help: 'Qualsevol punt de l’espai. Si queda més enllà del tall, s’hi porta.' },
    ...modelTextCa,
  },
  rules: { normal: 'no pot ser nul·la' },
  presets: {
    wood: { label: 'Fusta', caption },
    marble: {
      label: 'Marbre',
      caption: 'El marbre són franges amb la fase desplaçada per turbulència. Posa a = 0 per veure-les.',
    },
    turbulence: {
      label: 'Turbulència',
      caption: 'La turbulència suma el valor absolut del soroll a escales cada cop més fines, i això deixa plecs.',
    },
    threshold: { label: 'Llindar', caption: 'Un soroll suau, tallat a un nivell, dona taques de vora nítida.' },
    stripes: {
      label: 'Franges',
      caption: 'Un sinus de x talla qualsevol forma en llesques iguals, sense coordenades de textura.',
    },
    ramp: {
      label: 'Rampa 1D',
      caption: 'Una textura 1D necessita una sola coordenada. Aquí és l’alçada, com en un mapa de relleu.',
    },
  },
  values: {
    point: 'La sonda, portada al tall si quedava més enllà.',
    noise: 'El terme de soroll o turbulència en aquest punt; null si el patró no en té.',
    value: 'El valor del patró allà, de 0 a 1.',
    color: 'El color sRGB de la rampa per a aquest valor.',
  },
  steps: {
    surface: {
      label: 'Superfície',
      caption: 'Es descarten els fragments més enllà del pla, i queda una closca buida.',
    },
    count: {
      label: 'Trobar el tall',
      caption:
        'Les cares posteriors sumen 1 a l’stencil i les frontals en resten 1. Queda per sobre de 0 on la closca és oberta.',
    },
    cap: {
      label: 'Tapa',
      caption: 'El pla s’hi dibuixa amb el mateix shader, que només necessita una posició.',
    },
  },
  valueLabels: { value: 'Valor v', point: 'Sonda', noise: 'Soroll T', amount: 'Quantitat a' },
  exercises: {
    rings: {
      question:
        'La fusta sense turbulència té f anells per unitat al voltant de l’eix y, i v és la fracció d’anell. Troba v a la sonda.',
      method: 'v és la part fraccionària de f √(x² + z²).',
    },
    'turbulent-rings': {
      question:
        'La fusta té f anells per unitat al voltant de l’eix y, avançats a · T anells, on T és la turbulència. v és la part fraccionària del nombre d’anells. Troba v en aquest punt.',
      method: 'v és la part fraccionària de f √(x² + z²) + a T.',
    },
  },
  mistakes: {
    wholeRings: 'Treu els anells sencers i queda’t amb la fracció.',
    fromCentre: 'Els anells envolten l’eix y, així que y no compta.',
  },
  tour: {
    carved: {
      title: 'Tallat, no folrat',
      text: 'La veta travessa totes les arestes d’aquest bloc i continua per la cantonada tallada. Una imatge que el folrés deixaria el tall en blanc. Què hi ha a dins?',
      task: 'Talla fins a arribar al centre.',
    },
    function: {
      title: 'El color surt de la posició',
      text: 'A dins no es desa res. Una fórmula converteix la posició de P en un nombre v, i v tria un color: és una **textura sòlida**. Aquí v és un sinus de x.',
      task: 'Porta P a una franja vermella i observa v.',
    },
    noise: {
      title: 'La natura és irregular',
      text: 'El **soroll** és una funció que varia per l’espai a l’atzar, però amb suavitat. Si es pinta de verd on és alt, apareixen taques de mida semblant.',
      task: 'Duplica la freqüència.',
    },
    turbulence: {
      title: 'Detall a totes les escales',
      text: 'Aquesta és una capa de soroll, amb plecs foscos on passa per zero. Cada capa afegida, o **octava**, és el doble de fina i la meitat d’intensa. La suma és la **turbulència**.',
      task: 'Afegeix octaves fins a tenir-ne quatre.',
    },
    marble: {
      title: 'De franges a marbre',
      text: 'Un altre cop franges llises, amb colors de pedra. Si se suma turbulència a x abans de fer el sinus, cada franja es retorça fins a ser una veta.',
      task: 'Apuja la turbulència fins que sigui marbre.',
    },
    wood: {
      title: 'D’anells a fusta',
      text: 'Amb la distància a l’eix vertical en lloc de x, les franges es tanquen en anells. Són massa perfectes per a un arbre, i el remei és el mateix.',
      task: 'Afegeix turbulència fins a tenir la veta inicial.',
    },
  },
  labels: {
    ...probeLabelsCa,
    scene: 'Un sòlid amb un patró, tallat per un pla, amb la sonda P.',
    plot: 'El valor del patró en una recta que passa per la sonda, al costat de la rampa que l’acoloreix.',
    plotTitle: 'A través de P, i la rampa 1D',
    cut: 'Tall',
    normal: 'Normal n',
    noise: 'Soroll',
    turbulence: 'Turbulència T',
    color: 'sRGB',
  },
}
