import type { text as english } from './text'

export const text: typeof english = {
  title: 'Malles procedurals',
  teaches:
    'Malles creades per una regla. Una esfera és una graella en els seus dos angles. Un terreny creix per desplaçament del punt mitjà o per diamant-quadrat: cada punt nou és la mitjana dels veïns més un desplaçament gaussià, amb una desviació que es divideix per 2^H a cada nivell. La sonda mostra els càlculs d’un punt, i una taula compara les desviacions mesurades amb les previstes.',
  hint: 'Avança i arrossega P.',
  caption: 'Uns quants nombres i una regla donen tant de detall com demanis.',
  params: {
    shape: {
      label: 'Forma',
      help: 'Una esfera, o un terreny segons una de tres regles.',
      options: {
        sphere: 'Esfera',
        profile: 'Punt mitjà, 1D',
        midpoint: 'Punt mitjà, 2D',
        'diamond-square': 'Diamant-quadrat',
      },
    },
    hurst: { label: 'Exponent H', help: 'La desviació es divideix per 2^H a cada nivell. Com més petit, més abrupte.' },
    sigma: {
      label: 'Desviació σ₀',
      help: 'El nivell 1 té σ₀ / 2^H. El terra fa 2 d’ample, i les altures que no hi cabrien es dibuixen a escala.',
    },
    levels: { label: 'Nivells', help: 'Quantes vegades es redueix l’espaiat a la meitat.' },
    seed: { label: 'Llavor', help: 'La mateixa llavor dona el mateix terreny.' },
    corners: {
      label: 'Altures de les cantonades',
      help: 'Als punts (0, 0), (n, 0), (0, n) i (n, n) de la graella. Un perfil fa servir els dos primers.',
    },
    probe: { label: 'Sonda', help: 'De 0 a 1 sobre el terra. Salta al punt més proper creat en el pas.' },
    slices: { label: 'Fusos', help: 'Divisions de φ.' },
    stacks: { label: 'Franges', help: 'Divisions de θ.' },
    radius: { label: 'Radi r', help: 'De l’esfera.' },
    theta: { label: 'Angle polar θ', help: 'De la sonda, baixant des de +y.' },
    phi: { label: 'Azimut φ', help: 'De la sonda, de +z cap a +x.' },
  },
  presets: {
    basics: {
      label: 'Terreny',
      caption:
        'Cada nivell afegeix punts entre els anteriors, amb desplaçaments aleatoris més petits que el nivell previ.',
    },
    'diamond-step': {
      label: 'Diamant',
      caption: 'El centre de cada quadrat és la mitjana de les quatre cantonades, més un desplaçament.',
    },
    'square-step': {
      label: 'Quadrat',
      caption: 'El punt mitjà de cada aresta és la mitjana dels dos extrems i dos centres nous, més un desplaçament.',
    },
    rough: {
      label: 'Abrupte',
      caption: 'Amb H petit els desplaçaments minven a poc a poc, i fins el detall més fi és escarpat.',
    },
    midpoint: {
      label: 'Punt mitjà',
      caption: 'El desplaçament simple treu el punt mitjà d’una aresta només dels dos extrems.',
    },
    profile: {
      label: 'Perfil',
      caption: 'En una dimensió, el centre de cada segment puja o baixa. Els primers nivells són en gris.',
    },
    sphere: {
      label: 'Esfera',
      caption: 'Una graella en θ i φ s’enrotlla en una esfera, i les files extremes s’encongeixen fins als pols.',
    },
  },
  values: {
    vertexCount: 'De la malla acabada. Una esfera té un vèrtex a cada pol i cap costura.',
    triangleCount: 'De la malla acabada; 0 per a un perfil.',
    position: 'El punt de l’esfera a θ i φ; null per a un terreny.',
    sigmas: 'σ a cada nivell, des de l’1; buit per a una esfera.',
    measuredSigmas: 'La mitjana quadràtica dels desplaçaments sortejats a cada nivell.',
  },
  valueLabels: { sigmas: 'σ a cada nivell', vertexCount: 'Vèrtexs', triangleCount: 'Triangles', position: 'Punt' },
  exercises: {
    subdivide: {
      question:
        'Diamant-quadrat parteix d’un sol quadrat i de σ₀. Troba σ a cada nivell, de l’1 endavant, i els vèrtexs i triangles del terreny acabat.',
      method:
        'σᵢ = σᵢ₋₁ / 2^H. Després de n nivells hi ha 2ⁿ cel·les per costat: (2ⁿ + 1)² vèrtexs i 2 · 4ⁿ triangles.',
    },
    'sphere-mesh': {
      question:
        'La malla d’una esfera té un vèrtex a cada pol, sense costura ni triangles buits. Compta’n els vèrtexs i triangles. Troba el punt a θ des de +y, i φ des de +z cap a +x.',
      method:
        'Amb n = fusos · (franges − 1), hi ha n + 2 vèrtexs i 2n triangles. El punt és r (sin θ sin φ, cos θ, sin θ cos φ).',
    },
  },
  mistakes: {
    seam: 'Això repeteix els pols i la costura. Aquí cada vèrtex compta un cop.',
    poles: 'Una cel·la al costat d’un pol té un triangle, no dos.',
    fromLevelZero: 'Això comença a σ₀. El nivell 1 ja té σ₀ / 2^H.',
  },
  steps: {
    corners: { label: 'Cantonades', caption: 'De moment només tenen altura les cantonades.' },
    level: {
      label: 'Nivell {n}',
      caption:
        'Cada punt nou és la mitjana dels extrems de la seva aresta, o de les cantonades del seu quadrat, més un desplaçament.',
    },
    diamond: {
      label: 'Diamant {n}',
      caption: 'El centre de cada quadrat és la mitjana de les quatre cantonades, més un desplaçament.',
    },
    square: {
      label: 'Quadrat {n}',
      caption: 'El punt mitjà de cada aresta és la mitjana dels quatre veïns, o tres a la vora, més un desplaçament.',
    },
    vertices: { label: 'Vèrtexs', caption: 'Cada encreuament de la graella en θ i φ dona un vèrtex.' },
    triangles: { label: 'Triangles', caption: 'Cada cel·la dona dos triangles, o un al costat d’un pol.' },
    normals: {
      label: 'Normals',
      caption: 'La normal és la posició dividida pel radi. Suavitza l’ombreig, però no la silueta.',
    },
  },
  tour: {
    question: {
      title: 'Qui ha modelat aquesta muntanya?',
      text: 'Ningú. Els 8192 triangles neixen d’una regla breu i d’uns nombres aleatoris, que tria la **llavor**.',
      task: 'Prova una altra llavor.',
    },
    midpoint: {
      title: 'Mou el centre',
      text: 'Parteix d’una recta. Pren la mitjana dels dos extrems taronja i mou aquest punt una quantitat a l’atzar, en rosa. És el **desplaçament del punt mitjà**.',
    },
    repeat: {
      title: 'Un altre cop, més petit',
      text: 'Fes el mateix a cada segment nou, amb desplaçaments que minven a cada **nivell**. Els primers fan turons, i els últims, roques.',
      task: 'Avança fins a l’últim nivell.',
    },
    roughness: {
      title: 'Quant han de minvar?',
      text: 'Cada nivell divideix el desplaçament típic per 2 elevat a H. Amb un H tan baix gairebé no minva, i tot són punxes.',
      task: 'Apuja H fins a tenir turons suaus.',
    },
    diamond: {
      title: 'De la línia al paisatge',
      text: 'En una graella, cada nivell té dues meitats. El **pas diamant** dona a cada quadrat un centre P: la mitjana de les quatre cantonades taronja, més una mica d’atzar.',
      task: 'Arrossega P a un altre centre rosa.',
    },
    square: {
      title: 'Després, les arestes',
      text: 'El **pas quadrat** treu el punt mitjà de cada aresta dels dos extrems i dels centres veïns. La graella ja és el doble de fina, i tornem-hi.',
      task: 'Porta P a la vora. Què canvia?',
    },
    sphere: {
      title: 'Una regla sense atzar',
      text: 'Una fórmula també pot col·locar els punts d’una graella. Si les files són l’angle θ i les columnes φ, s’enrotlla en una esfera.',
      task: 'Porta P on una fila sigui un sol punt.',
    },
  },
  labels: {
    terrainPicture: 'El terreny en aquest pas, amb el punt de la sonda unit als punts dels quals surt.',
    profilePicture: 'Un horitzó en aquest nivell, sobre els nivells més grollers.',
    spherePicture: 'Una esfera de triangles, amb els dos angles del punt P.',
    anglesPicture: 'La graella de θ respecte a φ, amb la sonda.',
    angles: 'Els dos angles',
    probe: 'Sonda P',
    levels: 'Desplaçaments per nivell',
    level: 'Nivell',
    points: 'Punts',
    measured: 'Mesurada',
    atProbe: 'P, al punt {point} de la graella',
    parents: 'A partir de {heights}',
    mean: 'La mitjana',
    offset: 'Desplaçament',
    height: 'Altura',
    counts: 'En total: {vertices} vèrtexs, {triangles} triangles.',
    meanTerm: 'mitjana',
    offsetTerm: 'atzar',
  },
}
