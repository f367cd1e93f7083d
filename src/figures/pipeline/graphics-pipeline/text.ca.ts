import { modelTextCa } from '#i18n'
import type { text as english } from './text'

const caption = 'Una crida de dibuix converteix nombres en píxels. El blau marca el que segueixes pel camí.'

export const text: typeof english = {
  title: 'El pipeline gràfic',
  teaches:
    'Una crida de dibuix d’una malla petita, seguida des dels seus buffers fins a la pantalla. Cada etapa mostra què conté, quantes vegades s’executa i si és programable. Es pot seguir un vèrtex cap endavant i un píxel cap enrere, i un stride erroni desordena la malla a la mateixa GPU. WebGL2 no té etapes de tessel·lació ni de geometria, així que les calcula la figura. Admet malles de fins a 30 000 triangles, comptats després de totes dues, i dibuixa amb pocs les formes incloses.',
  hint: 'Prem una etapa o arrossega el punt.',
  caption,
  params: {
    turn: { label: 'Gir', help: 'Gira la malla. Només canvia un uniform: els buffers queden igual.' },
    position: {
      label: 'Posició',
      help: 'El centre de la malla, en coordenades d’ull. La càmera veu de z = −2,6 a −6.',
    },
    stride: {
      label: 'Stride',
      help: 'Els bytes d’un vèrtex al següent. El buffer es va escriure amb 36. Per a GL, 0 vol dir sense buits: 12.',
    },
    offsets: {
      label: 'Offsets',
      help: 'Els bytes on comencen posició, normal i color dins d’un vèrtex. Es van escriure a 0, 12 i 24.',
    },
    tessellation: {
      label: 'Tessel·lació',
      help: 'Divideix cada aresta en tantes parts i arrodoneix la superfície amb la tessel·lació de Phong. Amb 1, l’etapa es desactiva.',
    },
    geometryShader: {
      label: 'Shader de geometria',
      help: 'El que s’emet per cada triangle: un de més petit, o les tres cares d’una punxa.',
      options: { none: 'Cap', shrink: 'Encongir', spikes: 'Punxes' },
    },
    cull: { label: 'Culling', help: 'Descarta els triangles amb els vèrtexs en sentit horari a la pantalla.' },
    depthTest: {
      label: 'Test de profunditat',
      help: 'Escriu un fragment només si és més a prop que el que guarda el seu píxel.',
    },
    rows: { label: 'Files', help: 'L’alçada de la pantalla en píxels. L’amplada n’és 4/3.' },
    follow: {
      label: 'Seguir',
      help: 'Un píxel cap enrere fins als seus tres vèrtexs, o un vèrtex cap endavant fins als seus fragments.',
      options: { pixel: 'Un píxel', vertex: 'Un vèrtex' },
    },
    vertex: { label: 'Vèrtex', help: 'L’índex de V, des de 0. Si passa de l’últim vèrtex, es pren l’últim.' },
    probe: { label: 'Sonda', help: 'On és P a la pantalla, de −1 a 1 en x i y.' },
    ...modelTextCa,
  },
  rules: { aligned: 'un float ocupa 4 bytes, així que GL només accepta múltiples de 4' },
  presets: {
    basics: { label: 'De cap a cap', caption },
    'follow-vertex': {
      label: 'Seguir un vèrtex',
      caption:
        'V es guarda i es transforma un cop, però l’usen tots els triangles blaus. Segueix-los fins als seus píxels.',
    },
    'wrong-stride': {
      label: 'Stride erroni',
      caption:
        'Cada vèrtex ocupa 36 bytes, però la GPU n’avança 32. Es desfasa, i llegeix normals i colors com a posicions.',
    },
    tessellation: {
      label: 'Tessel·lació',
      caption: 'La tessel·lació divideix cada triangle en nou i els arrodoneix. Els buffers no guarden més que abans.',
    },
    'geometry-shader': {
      label: 'Shader de geometria',
      caption: 'Un shader de geometria veu un triangle sencer i emet el que vol: aquí, tres que formen una punxa.',
    },
    clipping: {
      label: 'Retallat',
      caption: 'Els triangles es tallen a les parets del volum de visió. El que queda fora, en rosa, no continua.',
    },
    fragments: {
      label: 'Fragments',
      caption: 'Un triangle genera un fragment per cada centre de píxel que cobreix. Cap no té color encara.',
    },
    'no-depth-test': {
      label: 'Sense profunditat',
      caption:
        'Sense culling ni test de profunditat, cada píxel es queda l’últim fragment, encara que sigui al darrere.',
    },
  },
  values: {
    vertexCount: 'Els vèrtexs del buffer, cadascun dels quals passa pel shader de vèrtexs.',
    triangleCount: 'Els triangles que forma el buffer d’índexs, abans de la tessel·lació.',
    culledCount: 'Els triangles que descarta el culling. Un que s’ha retallat compta un cop.',
    fragmentCount: 'Els fragments que genera la rasterització, abans del test de profunditat.',
    addresses: 'Els bytes on es llegeixen la posició, la normal i el color de `vertex`.',
    clipPosition: 'La sortida del shader de vèrtexs per a `vertex`: (x, y, z, w).',
    windowPosition:
      'La seva x i y en píxels des de baix a l’esquerra, i la profunditat de 0 a 1; null darrere la càmera.',
    viewportSize: 'L’amplada i l’alçada de la pantalla en píxels.',
    color: 'El color lineal del píxel de `probe`; null on no es dibuixa res.',
  },
  valueLabels: {
    addresses: 'Primer byte de posició, normal i color',
    clipPosition: 'gl_Position',
    windowPosition: 'x, y, profunditat a la finestra',
    viewportSize: 'Viewport',
  },
  exercises: {
    'one-vertex': {
      question: 'A quins bytes es llegeixen els tres atributs d’aquest vèrtex, i on cau a la finestra?',
      method:
        'Un atribut comença a índex · stride + offset. Divideix x, y, z per w, suma 1 i divideix per 2; després multiplica x per l’amplada i y per l’alçada.',
    },
  },
  mistakes: {
    fromOne: 'Els índexs comencen a 0, així que el vèrtex n en té n al davant.',
    undivided: 'Divideix per w abans del viewport.',
  },
  steps: {
    buffers: {
      label: 'Buffers',
      caption: 'Un buffer són només nombres. Un stride i tres offsets diuen a la GPU quins, emmarcats, són els de V.',
    },
    vertex: {
      label: 'Vèrtexs',
      caption: 'El teu shader de vèrtexs els col·loca un per un. Les entrades canvien; els uniforms, no.',
    },
    assembly: { label: 'Assemblatge', caption: 'Cada tres índexs uneixen tres vèrtexs transformats en un triangle.' },
    tessellation: {
      label: 'Tessel·lació',
      caption:
        'Una etapa opcional que divideix cada triangle en altres de més petits. El teu programa en situa els vèrtexs.',
    },
    geometry: {
      label: 'Geometria',
      caption: 'Un shader opcional que veu un triangle sencer i emet al seu lloc tants triangles com vulgui.',
    },
    clipping: { label: 'Retallat', caption: 'El que queda fora del volum de visió es retalla, i aquí es veu en rosa.' },
    viewport: {
      label: 'Divisió, viewport',
      caption: 'Dividir per w encongeix el que és lluny i fa del volum una caixa. El viewport la mesura en píxels.',
    },
    culling: {
      label: 'Culling',
      caption: 'Un triangle en sentit horari a la pantalla està d’esquena. El culling els descarta: són els roses.',
    },
    raster: {
      label: 'Rasterització',
      caption: 'Un triangle genera un fragment per cada centre de píxel que cobreix, amb valors interpolats.',
    },
    fragment: {
      label: 'Fragments',
      caption: 'El teu shader de fragments els acoloreix un per un, amb les entrades interpolades i els uniforms.',
    },
    tests: {
      label: 'Profunditat',
      caption: 'Els fragments competeixen pel píxel, i el test de profunditat tria el més proper. Perden els roses.',
    },
  },
  tour: {
    question: {
      title: 'D’on surt un píxel?',
      text: 'La pantalla mostra un anell, però el programa només ha donat a la GPU una llista de nombres. Una sèrie fixa d’etapes ha convertit una cosa en l’altra: el **pipeline**.',
    },
    memory: {
      title: 'Al principi són nombres',
      text: 'Cada vèrtex són nou nombres en un buffer: posició, normal i color. Per arribar al següent, la GPU avança 36 bytes: l’**stride**.',
      task: 'Dona-li un stride erroni.',
    },
    vertices: {
      title: 'Vèrtex a vèrtex',
      text: 'El teu **shader de vèrtexs** col·loca cada vèrtex davant la càmera. Cada execució té la seva entrada, però totes comparteixen les matrius: els **uniforms**.',
      task: 'Gira l’anell. Només canvia un uniform.',
    },
    triangles: {
      title: 'Unir i retallar',
      text: 'Els índexs uneixen els vèrtexs en triangles. Les parts roses queden fora del que veu la càmera, i el **retallat** les elimina.',
      task: 'Arrossega la malla fins que no es talli res.',
    },
    window: {
      title: 'Cap a la finestra',
      text: 'Dividir per w fa del volum una caixa, amb la pantalla en un extrem. Els triangles roses estan d’esquena a la pantalla, i el **culling** els descarta.',
    },
    fragments: {
      title: 'De triangles a fragments',
      text: 'Vist de cara, cada punt és el centre d’un píxel. Un triangle genera un **fragment** per cada centre que cobreix. Encara no tenen color.',
      task: 'Passa a l’etapa següent per acolorir-los.',
    },
    depth: {
      title: 'Qui es queda el píxel?',
      text: 'Darrere P hi ha diversos fragments. Sense test guanya l’últim dibuixat, i el dors fosc de l’anell en tapa el davant. El **test de profunditat** conserva el més proper.',
      task: 'Activa el test de profunditat.',
    },
  },
  labels: {
    picture: 'El que conté l’etapa actual del pipeline: vèrtexs, triangles o fragments, davant la càmera.',
    memory: 'Part del buffer de vèrtexs, amb els nombres que llegeix V emmarcats, i part del buffer d’índexs.',
    stages: 'Etapes del pipeline',
    programmable: 'programable',
    fixed: 'fixa',
    on: 'Sí',
    off: 'No',
    skipped: 'Desactivada',
    buffersRuns: '**{count}** lectures, una per vèrtex',
    vertexRuns: '**{count}** cops, un per vèrtex',
    assemblyRuns: '**{count}** cops, un cada tres índexs',
    tessellationRuns: '**{count}** cops, un per vèrtex nou',
    geometryRuns: '**{count}** cops, un per triangle',
    clippingRuns: '**{count}** cops, un per triangle',
    viewportRuns: '**{count}** triangles, vèrtex a vèrtex',
    cullingRuns: '**{count}** cops, un per triangle',
    rasterRuns: '**{count}** cops, un per triangle',
    fragmentRuns: '**{count}** cops, un per fragment',
    testsRuns: '**{count}** cops, un per fragment',
    camera: 'Càmera',
    screen: 'Pantalla, {width} × {height}',
    depthAxis: 'profunditat',
    mesh: 'Malla',
    vertexHandle: 'Vèrtex V',
    pixelHandle: 'Píxel P',
    vertexNumber: 'Vèrtex {vertex}',
    pixelNumber: 'Píxel {pixel}',
    byte: 'byte',
    position: 'posició',
    normal: 'normal',
    color: 'color',
    indices: 'índexs',
    startsAt: 'V és el vèrtex {vertex}: comença al byte {vertex} × {stride} = **{address}**',
    transformed: '**in** {input}, matrius **uniform** → **out** {output}',
    sharedBy: 'Triangles que comparteixen el vèrtex {vertex}: **{count}**',
    madeOf: 'P ve del triangle d’índexs **{indices}**',
    handedOn: '**{count}** triangles passen sense canvis',
    computed: '{before} → **{after}** triangles (calculats: WebGL2 no té aquesta etapa)',
    clipped: 'Triangles dins: **{inside}**, tallats: **{cut}**, fora: **{dropped}**',
    outside: 'V quedava fora del volum, i s’ha retallat',
    divided: 'V, dividit per {w}, cau a **{place}** amb profunditat **{depth}**',
    culled: 'Triangles que continuen: **{kept}**, descartats: **{culled}**',
    covered: 'Fragments del triangle de P: **{count}**',
    coveredByAll: 'Fragments dels triangles de V: **{count}**',
    lit: 'i normal {normal}, llum **uniform** → **out**',
    alone: 'A P arriba un fragment, a profunditat **{depth}**',
    nearestWins: 'A P arriben {count} fragments: guanya el **més proper**, a **{depth}**',
    lastWins: 'A P arriben {count} fragments: guanya l’**últim**, a **{depth}**',
    empty: 'A P no arriba cap fragment: conserva el color de fons',
    window: 'A la finestra',
    uniforms: 'Uniforms: iguals a cada execució',
    vertexArray: 'El vertex array i la crida de dibuix',
    realGpus:
      'Els recomptes són els del pipeline especificat. Una GPU real pot tornar a processar un vèrtex compartit, comprovar la profunditat abans d’ombrejar, o decidir una altra cosa en un píxel amb el centre arran d’una aresta.',
    tooManyTriangles:
      'Sortirien {count} triangles, i la figura en segueix com a màxim {most}. Tria un model més senzill o menys tessel·lació.',
    tooManyPixels:
      'Aquests triangles comprovarien {count} píxels, i la figura en segueix com a màxim {most}. Tria menys files o un model més senzill.',
  },
}
