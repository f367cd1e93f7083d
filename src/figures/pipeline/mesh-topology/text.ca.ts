import { modelTextCa } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Malles',
  teaches:
    'Una malla s’enllaça en tots dos sentits amb les seves taules: explícita, indexada, amb adjacència de cares o d’arestes alades, cadascuna amb el seu cost en memòria. Es compten la valència i V − E + F, i es marquen les vores i el que no és varietat. Un segon tema assembla vuit vèrtexs en punts, línies, triangles, tires i ventalls, amb orientació i culling.',
  hint: 'Arrossega una nansa.',
  caption:
    'Els mateixos triangles es poden desar i enviar de diverses maneres, que canvien memòria per respostes ràpides.',
  params: {
    topic: {
      label: 'Tema',
      help: 'Les taules d’un model, o l’assemblatge de vuit vèrtexs.',
      options: { tables: 'Taules', assembly: 'Assemblatge' },
    },
    ...modelTextCa,
    table: {
      label: 'Estructura',
      help: 'Com es desa la malla.',
      options: {
        explicit: 'Explícita',
        indexed: 'Indexada',
        adjacency: 'Adjacència de cares',
        'winged-edge': 'Aresta alada',
      },
    },
    face: { label: 'Cara', help: 'El triangle triat, des de 0. Passat el final, l’últim.' },
    corner: { label: 'Cantonada', help: 'Tria un vèrtex de la cara, i l’aresta que en surt.' },
    weld: {
      label: 'Soldar',
      help: 'Uneix els vèrtexs que coincideixen, que els fitxers repeteixen a costures i arestes vives.',
    },
    primitive: { label: 'Primitiva', help: 'Com s’agrupa la seqüència de vèrtexs.' },
    drawCall: {
      label: 'Crida',
      help: 'glDrawArrays pren els vèrtexs en ordre, i glDrawElements per índex.',
      options: { arrays: 'Arrays', elements: 'Elements' },
    },
    first: { label: 'Primer', help: 'El primer vèrtex que envia glDrawArrays.' },
    count: { label: 'Quantitat', help: 'Quants vèrtexs envia glDrawArrays. S’atura a l’últim.' },
    indices: { label: 'Índexs', help: 'El buffer d’elements: fins a 48 nombres de 0 a 7.' },
    cullFace: { label: 'Culling', help: 'Quines cares es descarten.', options: { none: 'Cap' } },
    frontFace: { label: 'Cara frontal', help: 'El sentit de gir en pantalla que compta com a frontal.' },
    vertices: {
      label: 'Vèrtexs',
      help: 'Vuit punts del pla, amb y cap amunt.',
      options: { 0: '0', 1: '1', 2: '2', 3: '3', 4: '4', 5: '5', 6: '6', 7: '7' },
    },
  },
  presets: {
    basics: {
      label: 'Indexada',
      caption: 'Cada vèrtex es desa una vegada, i cada cara com a tres índexs en sentit antihorari.',
    },
    'winged-edge': {
      label: 'Aresta alada',
      caption:
        'Una aresta coneix els seus extrems, les cares esquerra (L) i dreta (R), i l’aresta anterior i següent a cadascuna.',
    },
    torus: {
      label: 'Tor',
      caption: 'Cada cara enumera les tres veïnes. Amb un forat, V − E + F és 0 i no 2.',
    },
    'open-mesh': {
      label: 'Malla oberta',
      caption: 'Sense soldar, els 32 pedaços de la tetera són peces obertes: cada aresta taronja té una sola cara.',
    },
    strip: {
      label: 'Tira',
      caption:
        'Cada vèrtex nou afegeix un triangle. Un de cada dos intercanvia dos vèrtexs; si no, l’ordre alternaria.',
    },
    fan: {
      label: 'Ventall',
      caption: 'Tots els triangles comparteixen el primer vèrtex, i els índexs trien els vèrtexs en qualsevol ordre.',
    },
    culling: {
      label: 'Culling',
      caption: 'Copiats a triangles solts, els índexs d’una tira no s’intercanvien. El culling descarta els horaris.',
    },
  },
  values: {
    vertexCount:
      'Vèrtexs del fitxer tal com es va desar, abans de soldar. STL no té índexs, així que els vèrtexs iguals compten una vegada.',
    triangleCount: 'Triangles del fitxer, un cop dividits els polígons.',
    surfaceArea: 'En les unitats del fitxer.',
    counts: 'Els vèrtexs, arestes i cares que fa servir la topologia: sense vèrtexs solts ni cares degenerades.',
    eulerCharacteristic: 'V − E + F d’aquests recomptes.',
    genus: 'El nombre de nanses; null tret que la malla sigui tancada, varietat i d’orientació coherent.',
    boundaryEdges: 'Quantes arestes tenen una sola cara.',
    manifold: 'Si cap aresta no té més de dues cares, i les cares de cada vèrtex formen un sol ventall.',
    valence: 'Quantes arestes arriben al vèrtex triat.',
    bytes: 'La mida de cada estructura, a quatre bytes per coordenada o índex.',
    primitiveCount: 'Quantes primitives genera la crida.',
    primitives: 'Els índexs dels vèrtexs de cada primitiva, en el seu ordre de gir.',
    frontFacing: 'Per a cada primitiva, si és frontal; null si no té àrea.',
  },
  valueLabels: { primitives: 'Primitives', counts: 'V, E, F' },
  exercises: {
    assemble: {
      question:
        'glDrawElements rep aquests índexs. Escriu-ne els triangles un per fila, en l’ordre en què es dibuixen i amb el sentit de gir que els dona OpenGL.',
      method:
        'n índexs donen n − 2 triangles. El triangle i d’un ventall pren les posicions (0, i + 1, i + 2). En una tira pren (i, i + 1, i + 2), o (i + 1, i, i + 2) si i és senar.',
    },
    'any-indices': {
      question:
        'glDrawElements rep aquests índexs. Escriu-ne els triangles un per fila, en l’ordre en què es dibuixen i amb el sentit de gir que els dona OpenGL.',
      method:
        'Un ventall conserva el primer índex i avança d’un en un. Una tira en pren tres de seguits i intercanvia els dos primers en triangles alterns.',
    },
  },
  mistakes: {
    notSwapped: 'Els triangles alterns d’una tira intercanvien dos vèrtexs, perquè tots girin igual.',
  },
  tour: {
    explicit: {
      title: 'Com es desa un cub?',
      text: 'Són 12 triangles, o **cares**. Cadascuna podria enumerar les seves tres cantonades, com fa la blava. Surten 36 posicions, tot i que un cub només en té 8.',
    },
    indexed: {
      title: 'Comparteix els vèrtexs',
      text: 'Desa cada vèrtex un sol cop, i que cada cara n’anomeni tres per l’**índex**. El cub baixa de 432 bytes a 240.',
      task: 'Clica una altra cara que faci servir v0.',
    },
    adjacency: {
      title: 'Qui viu al costat?',
      text: 'Només amb índexs, trobar les veïnes d’una cara obliga a recórrer-les totes. Desar-ne les tres, l’**adjacència**, gasta memòria i estalvia temps.',
      task: 'Clica una de les veïnes de f8.',
    },
    'winged-edge': {
      title: 'Que ho sàpiguen les arestes',
      text: 'L’aresta rosa desa els dos extrems, les dues cares i les quatre arestes verdes contigües: és una **aresta alada**. Des d’ella es pot voltar qualsevol cara o vèrtex.',
    },
    seams: {
      title: 'Tocar-se no és unir-se',
      text: 'Els fitxers solen repetir vèrtexs a les costures. Allà les cares no són veïnes: cada aresta taronja té una sola cara.',
      task: 'Solda els vèrtexs repetits.',
    },
    strip: {
      title: 'Envia menys a la GPU',
      text: 'En una **tira**, cada vèrtex nou forma un triangle amb els dos anteriors. Cinc vèrtexs donen tres triangles, i no pas un.',
      task: 'Apuja la quantitat fins a tenir-ne sis.',
    },
    winding: {
      title: 'Quin costat és el frontal?',
      text: 'Les fletxes donen l’ordre dels vèrtexs: l’**orientació**. El blau és antihorari i et mira. El taronja és horari, i el **culling** el descarta.',
      task: 'Arrossega v7 fins que #5 sigui blau.',
    },
  },
  labels: {
    meshPicture: 'La malla amb les seves arestes, i la cara, l’aresta i el vèrtex triats marcats.',
    assemblyPicture: 'Vuit vèrtexs i les primitives que formen, amb fletxes per al sentit de cada triangle.',
    face: 'Cara triada',
    vertex: 'Vèrtex {index}',
    faces: 'Cares',
    vertices: 'Vèrtexs',
    edges: 'Arestes, amb les cares i les ales',
    wingedHead: 'L R L− L+ R− R+',
    corner: 'cantonada',
    valence: 'valència',
    valenceOf: 'València de v{vertex}',
    memory: 'Bytes, {cost}',
    saved: 'Al fitxer: {vertexCount} vèrtexs, {triangleCount} triangles, àrea {area}.',
    collapsed: 'Cares degenerades omeses: {collapsed}.',
    closed: '**Tancada**, de gènere **{genus}**. Peces: {pieces}.',
    open: '**Oberta**. Arestes de vora: **{boundaryEdges}**. Peces: {pieces}.',
    flipped: '**Orientació mixta**. Arestes amb cares que discrepen: {flipped}.',
    nonManifold:
      '**No és varietat**. Arestes amb més de dues cares: {crowdedEdges}. Vèrtexs pinçats: {pinchedVertices}.',
    empty: 'Totes les cares són **degenerades**.',
    call: 'La crida de dibuix',
    primitives: 'Primitives',
    area: 'Àrea amb signe',
    facing: 'Cara',
    front: 'frontal',
    back: 'posterior',
    culled: 'descartada',
    noArea: 'sense àrea',
    assembled:
      'Vèrtexs enviats: **{sent}**. Primitives: **{count}**. Descartades: {culled}. Vèrtexs sobrants: {leftOver}.',
    total: '**{bytes}** bytes en total',
    makes: 'Vèrtexs: {sent} → primitives: **{count}**',
    makesCulled: 'Vèrtexs: {sent} → triangles: **{count}**, descartats: **{culled}**',
  },
}
