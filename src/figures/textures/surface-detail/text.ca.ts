import { lightLabelsCa, modelTextCa, viewParamTextCa } from '#i18n'
import type { text as english } from './text'

const caption =
  'Un camp d’alçades, de sis maneres. Les cinc primeres són un sol quadrat pla; només displacement mou la superfície.'

const techniques = {
  color: 'Color',
  bump: 'Bump',
  normal: 'Normal',
  parallax: 'Parallax',
  relief: 'Relief',
  displacement: 'Displacement',
}

export const text: typeof english = {
  title: 'Detall de superfície',
  teaches:
    'El mateix camp d’alçades es dibuixa amb color, bump, normal, parallax, relief i displacement mapping. Una secció mostra on busca cada tècnica el punt que toca el raig de visió, i una taula què pot mostrar cadascuna. L’alçada F és 0 al polígon i negativa a sota, i la vista és ortogràfica. Relief mapping pot descartar fragments per tenir silueta, el camp pot cobrir un model corbat, i un mapa de normals es precalcula llançant raigs d’una malla simple a una de detallada.',
  hint: 'Arrossega P.',
  caption:
    'Una textura supleix el detall que falta a la malla. Només displacement mou la superfície; les altres tècniques l’ombregen.',
  params: {
    technique: { label: 'Tècnica', help: 'La que segueix la sonda.', options: techniques },
    compare: { label: 'Totes sis', help: 'Mostra les tècniques de costat.' },
    depth: { label: 'Profunditat', help: 'Del punt més alt del camp al més baix, com a fracció del costat del pedaç.' },
    ...viewParamTextCa,
    field: {
      label: 'Camp d’alçades',
      help: 'Les cúpules són semiesferes amb una profunditat de 0,2.',
      options: { bricks: 'Maons', domes: 'Cúpules', pyramids: 'Piràmides' },
    },
    searchSteps: { label: 'Passos lineals', help: 'Els passos iguals de relief mapping pel raig de visió.' },
    refinements: { label: 'Passos binaris', help: 'Quantes vegades divideix després per dos l’últim pas.' },
    tessellation: { label: 'Tessel·lació', help: 'Cel·les per costat de la malla desplaçada.' },
    showFrame: { label: 'Base tangent', help: 'Dibuixa T, B i N a la sonda, amb la normal pertorbada N′.' },
    glossMap: { label: 'Mapa de lluentor', help: 'Escala el reflex especular, perquè només lluïn algunes zones.' },
    opacityMap: { label: 'Mapa d’opacitat', help: 'Descarta els fragments on el camp és més baix.' },
    lightMap: {
      label: 'Mapa de llum',
      help: 'Multiplica per una llum calculada per endavant: aquí, la d’una finestra.',
    },
    display: {
      label: 'Mostra',
      help: 'La superfície il·luminada, la seva normal com a color, o el (s, t) llegit com a vermell i verd.',
      options: { shaded: 'Amb llum', normals: 'Normals', coordinates: 's, t' },
    },
    lightDirection: {
      label: 'Direcció de la llum',
      help: 'Cap a la llum: x a la dreta, y al fons i z amunt, que al quadrat són T, B i N.',
    },
    probe: { label: 'Sonda', help: 'El (s, t) on el raig de visió toca el polígon pla.' },
    silhouette: {
      label: 'Descarta les fallades',
      help: 'Relief mapping dibuixa la capsa que conté el detall, i descarta cada fragment el raig del qual en surt sense tocar res.',
    },
    shape: {
      label: 'Forma',
      help: 'Un quadrat pla, un model corbat, o una bola amb un mapa de normals precalculat a partir d’una lluna detallada.',
      options: { patch: 'Quadrat', model: 'Model', baked: 'Baking' },
    },
    point: {
      label: 'Sonda a la malla',
      help: 'En espai d’objecte, on la malla cap a −1…1. S’usa el punt més proper de la superfície.',
    },
    cage: {
      label: 'Abast del raig',
      help: 'Un raig de baking comença a aquesta alçada sobre la malla simple, i acaba a la mateixa per sota.',
      options: { 0.02: '0,02', 0.05: '0,05', 0.25: '0,25' },
    },
    ...modelTextCa,
    texture: {
      label: 'Mapa d’alçades propi',
      help: 'Una imatge PNG, JPEG o WebP, per URL o com a File, llegida a 256 × 256. Dona el color, i la seva brillantor l’alçada.',
      options: { none: 'Cap' },
    },
  },
  rules: { light: 'no pot ser nul·la' },
  presets: {
    basics: { label: 'Comparació', caption },
    'tangent-frame': {
      label: 'Base tangent',
      caption: 'Els pendents inclinen la normal a (−Fu, −Fv, 1) en la base T, B, N. El quadrat continua sent pla.',
    },
    parallax: {
      label: 'Parallax',
      caption:
        'Parallax mapping fa un sol pas, com si l’alçada fos igual al voltant. A les vores abruptes no encerta el punt real.',
    },
    'few-steps': {
      label: 'Pocs passos',
      caption: 'Relief mapping cerca al llarg del raig. Amb massa pocs passos, la superfície es parteix en llesques.',
    },
    silhouette: {
      label: 'Silueta',
      caption:
        'Relief mapping amaga un sortint darrere un altre, però omple el seu quadrat. Displacement els dona silueta.',
    },
    discard: {
      label: 'Silueta amb relief',
      caption:
        'Relief mapping pot descartar els fragments el raig dels quals surt sense tocar res. Així les cúpules guanyen silueta sense més vèrtexs.',
    },
    curved: {
      label: 'Corbat',
      caption:
        'Cada punt d’un model té la seva pròpia base T, B, N, de manera que un sol mapa pla serveix per a tot el model.',
    },
    baked: {
      label: 'Baking',
      caption:
        'Per a cada tèxel, un raig segons la normal de la malla simple busca la detallada i en desa la normal. La silueta continua sent simple.',
    },
    'more-maps': {
      label: 'Més mapes',
      caption: 'Qualsevol dada de l’ombreig pot venir d’una textura: aquí lluentor, opacitat i llum desada.',
    },
  },
  values: {
    coordinates:
      'El (s, t) que ombreja la tècnica; null si el raig de visió no toca la malla desplaçada o es descarta, i amb displacement en un model.',
    trueCoordinates: 'El (s, t) on el raig de visió toca per primer cop el camp d’alçades repetit.',
    height: 'F al punt ombrejat, de −depth a 0; null quan ho és coordinates.',
    slopes: '(Fu, Fv) allà: el canvi de F per unitat de s i de t.',
    normal: 'La normal unitària amb què s’ombreja, en la base tangent.',
    probeHeight: 'F just sota la sonda, de −profunditat a 0.',
  },
  valueLabels: { normal: 'Normal N′', slopes: 'Pendents', coordinates: '(s, t) llegit', probeHeight: 'F a la sonda' },
  exercises: {
    'bumped-normal': {
      question:
        'Un pedaç pla unitari té un camp d’alçades amb aquests pendents (Fu, Fv) a la sonda. Troba la normal unitària en la base tangent.',
      method: 'La normal va segons (−Fu, −Fv, 1). Divideix aquest vector per la seva longitud.',
    },
    'parallax-offset': {
      question:
        'Un raig de vista arriba al polígon a la sonda, amb aquesta elevació, i avança segons (−sin azimut, cos azimut) en (s, t). Allà la superfície és a alçada F. Quin (s, t) llegeix el parallax mapping?',
      method: 'Segueix el raig fins a baixar a F: avança −F / tan(elevació) en la seva direcció.',
    },
  },
  mistakes: {
    towardsEye: 'La superfície és sota el polígon, així que el desplaçament s’allunya de l’ull.',
    timesTangent: 'Divideix per la tangent: l’elevació es mesura des de la superfície, no des de la normal.',
    uphill: 'La normal s’inclina pendent avall, segons (−Fu, −Fv, 1).',
  },
  tour: {
    color: {
      title: 'Maons o paper pintat?',
      text: 'És un sol quadrat pla amb una imatge de maons. La llum hi arriba igual pertot, i res no sobresurt. Pot semblar rugós sense més triangles?',
    },
    normal: {
      title: 'Menteix sobre la normal',
      text: 'El quadrat continua pla, amb normal N. Però cada píxel s’il·lumina amb la N′ rosa, inclinada com en un maó real i llegida d’un **mapa de normals**.',
      task: 'Porta la llum a la dreta.',
    },
    grazing: {
      title: 'De costat es nota el truc',
      text: 'Haurien de ser quatre cúpules altes, però queden planes com monedes. Un mapa de normals només canvia l’ombreig: res no s’aixeca ni tapa el que hi ha darrere.',
    },
    parallax: {
      title: 'Llegeix més endavant al raig',
      text: 'El raig de visió entra per P, però tocaria el punt verd. El **parallax mapping** estima aquest lloc en un pas, amb la profunditat sota P, i ombreja el rosa.',
      task: 'Apuja la profunditat fins a trencar els maons.',
    },
    relief: {
      title: 'Busca el punt real',
      text: 'El **relief mapping** avança pel raig fins a quedar sota la superfície, i així una cúpula en pot tapar una altra. Amb només quatre passos, surten a llesques.',
      task: 'Afegeix passos fins a allisar les cúpules.',
    },
    displacement: {
      title: 'Mou la superfície de debò',
      text: 'Els trucs anteriors no sortien del contorn del quadrat. El **displacement mapping** mou vèrtexs reals, i les cúpules sobresurten. Aquí costa més de 32 000 triangles.',
      task: 'Prova-ho amb una malla grollera.',
    },
  },
  labels: {
    ...lightLabelsCa,
    ...techniques,
    scene: 'Un pedaç amb un camp d’alçades, dibuixat amb cada tècnica, amb la sonda P.',
    section: 'Una secció del camp d’alçades al llarg del raig de visió, amb els punts que prova la tècnica.',
    maps: 'Els mapes, d’esquerra a dreta: alçada, normal, lluentor, opacitat i llum.',
    heightMap: 'alçada',
    normalMap: 'normal',
    glossMap: 'lluentor',
    opacityMap: 'opac.',
    lightMap: 'llum',
    polygon: 'polígon',
    shaded: 'ombrejat',
    trueHit: 'punt real',
    read: '(s, t) usat',
    truly: '(s, t) real',
    features: 'Què pot mostrar cada tècnica',
    hasParallax: 'Parallax',
    hasOcclusion: 'Oclusió',
    hasSilhouette: 'Silueta',
    yes: 'sí',
    no: '–',
    roughly: 'aprox.',
    missed: 'El raig no toca la malla desplaçada.',
    byDiscarding: 'si descarta',
    discarded: 'El raig no toca res: P es descarta.',
    onlyVertices: 'Només es mouen els vèrtexs del model.',
    curvedScene: 'Un model cobert amb el camp d’alçades, amb la sonda P.',
    bakedScene:
      'Una lluna amb cràters, una bola llisa amb la sonda P, la mateixa bola amb les normals de la lluna, i el mapa que les desa.',
    triangles: '{count} triangles',
    withMap: '{count} + mapa',
    bakedMap: 'mapa de normals',
    rayFound: 'El raig per P troba',
    rayMissed: 'El raig no toca res:',
    baking:
      'Un raig per a cadascun dels {size} tèxels. La normal que troba es desa en la base T, B, N de la malla simple.',
    hitHeight: 'Alçada de l’impacte sobre P',
    needsBrowser: 'Una imatge només es pot llegir com a mapa d’alçades en un navegador.',
    offBy: 'a **{distance}** del punt real a P',
  },
}
