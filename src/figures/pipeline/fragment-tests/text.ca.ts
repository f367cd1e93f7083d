import type { text as english } from './text'

const caption = 'Un fragment només s’escriu si passa tots els tests. El primer que falla l’atura.'

export const text: typeof english = {
  title: 'Tests de fragments',
  teaches:
    'Un rectangle de fragments passa pels tests de scissor, alfa, stencil i profunditat, i després per la barreja, el dithering, l’operació lògica i les màscares d’escriptura, al costat dels tres buffers. Es pot triar cada funció i operació. La GPU fa el que WebGL2 ofereix, i la figura avisa quan calcula la resta.',
  hint: 'Arrossega P.',
  caption,
  params: {
    color: {
      label: 'Color del fragment',
      help: 'RGBA al píxel (5, 4). Els colors es mostren tal com es desen, com a sRGB.',
    },
    depth: { label: 'Z del fragment', help: 'Profunditat de finestra a la columna 5.' },
    depthSlope: { label: 'Pendent de z', help: 'Quant canvia per columna la profunditat dels fragments.' },
    alphaSlope: { label: 'Pendent d’alfa', help: 'Quant canvia per columna l’alfa dels fragments.' },
    storedColor: { label: 'Color desat', help: 'RGBA del disc al buffer de color. La resta és blanca.' },
    storedDepth: { label: 'Z desada', help: 'Del disc. La resta és 1.' },
    storedStencil: { label: 'Stencil desat', help: 'De la banda. La resta és 0.' },
    pixel: { label: 'Píxel', help: 'El píxel de la sonda, de 12 × 9, des de baix a l’esquerra.' },
    scissorTest: { label: 'Test de scissor', help: 'Descarta els fragments fora d’un rectangle.' },
    scissor: { label: 'Caixa de scissor', help: 'x, y, amplada i alçada.' },
    alphaFunc: {
      label: 'Funció d’alfa',
      help: 'Compara l’alfa del fragment amb la referència. ALWAYS equival a desactivar-lo.',
    },
    alphaRef: { label: 'Referència d’alfa', help: 'El costat dret del test d’alfa.' },
    stencilTest: { label: 'Test de stencil', help: 'Mentre està desactivat, tampoc no s’escriu l’stencil.' },
    stencilFunc: { label: 'Funció de stencil', help: 'Compara (ref & mask) amb (stencil & mask), en aquest ordre.' },
    stencilRef: { label: 'Referència de stencil', help: 'El costat esquerre del test, i el que escriu REPLACE.' },
    stencilValueMask: { label: 'Màscara del test', help: 'Els bits que es comparen.' },
    stencilFail: { label: 'Si falla l’stencil', help: 'El primer argument de glStencilOp.' },
    depthFail: { label: 'Si falla la profunditat', help: 'El segon argument de glStencilOp.' },
    depthPass: { label: 'Si passen tots dos', help: 'El tercer argument de glStencilOp.' },
    depthTest: { label: 'Test de profunditat', help: 'Mentre està desactivat, tampoc no s’escriu la profunditat.' },
    depthFunc: { label: 'Funció de z', help: 'Compara la profunditat del fragment amb la desada.' },
    blend: { label: 'Barreja', help: 'Barreja el fragment amb el color desat.' },
    blendSrc: { label: 'Factor d’origen', help: 'Multiplica el color del fragment.' },
    blendDst: { label: 'Factor de destinació', help: 'Multiplica el color desat.' },
    blendEquation: { label: 'Equació de barreja', help: 'MIN i MAX ignoren els factors.' },
    blendColor: { label: 'Color constant', help: 'RGBA per als factors CONSTANT.' },
    colorBits: { label: 'Bits per canal', help: 'Del buffer de color.' },
    dither: { label: 'Dithering', help: 'Arrodoneix cap amunt o cap avall segons un patró de 4 × 4.' },
    logicOp: {
      label: 'Operació lògica',
      help: 'Combina els colors bit a bit, en lloc de la barreja.',
      options: { none: 'Cap' },
    },
    colorMask: { label: 'Màscara de color', help: '1 o 0 per a R, G, B i A.' },
    depthMask: { label: 'Escriure profunditat', help: 'Si un fragment que passa desa la seva profunditat.' },
    stencilWriteMask: { label: 'Màscara de stencil', help: 'Els bits que poden canviar.' },
  },
  presets: {
    basics: { label: 'Bàsic', caption },
    'stencil-less': {
      label: 'Stencil',
      caption:
        'LESS passa on ref < stencil. Un fragment que després falla en profunditat encara pot canviar l’stencil.',
    },
    cutout: {
      label: 'Retall',
      caption: 'La caixa de scissor talla per la dreta, i el test d’alfa descarta els fragments tènues de l’esquerra.',
    },
    blend: {
      label: 'Barreja',
      caption: 'L’alfa barreja cada fragment amb el color desat. La profunditat es compara, però no s’escriu.',
    },
    constant: {
      label: 'Factors',
      caption:
        'Es poden combinar dos factors qualssevol: aquí el fragment filtra el color desat i hi suma la meitat del seu.',
    },
    dither: {
      label: 'Dither',
      caption: 'Amb dos bits per canal, un patró d’arrodoniments amunt i avall supleix els tons que falten.',
    },
    xor: {
      label: 'XOR',
      caption: 'XOR amb blanc inverteix cada bit, així que dibuixar el mateix un altre cop restauraria la imatge.',
    },
  },
  values: {
    fragment: 'El color i la profunditat del fragment a la sonda; null a la vora, on no n’hi ha.',
    before: 'El color, la profunditat i l’stencil que hi ha desats al principi.',
    stoppedBy: '“scissor”, “alpha”, “stencil”, “depth” o null.',
    written: 'Si el fragment passa tots els tests.',
    finalColor: 'L’RGBA final del buffer, arrodonit als seus bits.',
    finalDepth: 'La profunditat final del buffer.',
    finalStencil: 'El valor final de l’stencil.',
    writtenCount: 'Quants dels 70 fragments passen tots els tests.',
  },
  valueLabels: {
    written: 'S’escriu?',
    finalDepth: 'Profunditat final',
    finalStencil: 'Stencil final',
    finalColor: 'RGBA final',
    fragment: 'Fragment',
    before: 'Desat',
  },
  exercises: {
    'one-fragment': {
      question:
        'Els tests de stencil i profunditat estan actius, l’stencil té 8 bits i cap màscara no impedeix escriure. S’escriu aquest fragment, i amb quina profunditat i stencil acaba el seu píxel?',
      method:
        'Compara (ref & mask) amb (stencil & mask), i després la profunditat del fragment amb la desada. La primera fallada, o cap, tria l’operació de stencil. La profunditat només canvia si passen tots dos.',
    },
    'blend-factors': {
      question:
        'Aquest fragment RGBA passa tots els tests i es barreja amb FUNC_ADD, amb els mateixos factors per a color i alfa. Quin RGBA queda al buffer, limitat a 0…1?',
      method: 'A cada canal, suma el fragment pel factor d’origen i el valor desat pel factor de destinació.',
    },
  },
  mistakes: {
    swappedColors: 'L’origen és el fragment, i la destinació és el que hi havia desat.',
    noMask: 'Aplica la màscara a tots dos costats abans de comparar-los.',
    swappedSides: 'La referència va a l’esquerra de la comparació.',
  },
  steps: {
    buffers: {
      label: 'Abans',
      caption: 'Els tres buffers, just abans que arribi un rectangle de fragments.',
    },
    scissor: {
      label: 'Test de scissor',
      caption: 'Amb aquest test actiu, es descarten els fragments fora de la caixa de scissor.',
    },
    alpha: {
      label: 'Test d’alfa',
      caption: 'L’alfa es compara amb una referència. El GL modern ho deixa a discard al shader.',
    },
    stencil: {
      label: 'Test de stencil',
      caption: 'La referència va a l’esquerra: LESS passa si (ref & mask) < (stencil & mask).',
    },
    depth: {
      label: 'Test de profunditat',
      caption: 'Si és actiu, compara la profunditat del fragment amb la desada, i això tria l’operació de stencil.',
    },
    blend: {
      label: 'Barreja',
      caption:
        'Amb la barreja activa, una equació combina el fragment i el color desat, gairebé sempre amb dos factors.',
    },
    dither: {
      label: 'Dithering',
      caption: 'El color s’arrodoneix als bits del buffer: al nivell més proper, o segons un patró.',
    },
    logic: {
      label: 'Operació lògica',
      caption: 'L’operació lògica, si n’hi ha, combina bit a bit el color nou i el desat.',
    },
    write: { label: 'Màscares i escriptura', caption: 'Les màscares decideixen quins canals i bits es desen.' },
  },
  tour: {
    question: {
      title: 'Qui es queda el píxel?',
      text: 'Un rectangle taronja arriba en **fragments**, un per cada píxel que cobreix. El buffer de color ja conté un disc blau. Quins fragments el poden sobreescriure?',
    },
    depth: {
      title: 'Guanya el més proper',
      text: 'Un altre buffer recorda la profunditat de cada píxel. El rectangle s’enfonsa rere el disc, i hi falla el **test de profunditat**.',
      task: 'Porta’l sencer davant del disc.',
    },
    stencil: {
      title: 'Una màscara de nombres',
      text: 'Un tercer buffer desa els nombres que vulguis. Aquest **test de stencil** només passa on troba un 1: la banda groga.',
      task: 'Dibuixa només fora de la banda.',
    },
    'in-order': {
      title: 'Un test rere l’altre',
      text: 'Primer va l’stencil i després la profunditat, i una fallada descarta el fragment. Aquí, el que sobreviu escriu color i profunditat, i suma 1 a l’stencil.',
      task: 'Porta P on falli la profunditat.',
    },
    blend: {
      title: 'Barrejar en lloc de substituir',
      text: 'La **barreja** combina el fragment amb el color desat, segons l’alfa. Aquí l’alfa creix cap a la dreta, i el disc es perd sota el taronja.',
      task: 'Porta P on el taronja sigui opac.',
    },
    invisible: {
      title: 'Invisible, però fa nosa',
      text: 'A l’esquerra l’alfa és 0 i no es veu taronja. Però escriu la profunditat, i taparà el que es dibuixi després al darrere.',
      task: 'Impedeix que escrigui la profunditat.',
    },
  },
  labels: {
    fragments: 'Fragments',
    colorBuffer: 'Buffer de color',
    depthBuffer: 'Z: fosc és a prop',
    stencilBuffer: 'Buffer de stencil',
    fragmentsPicture: 'Els fragments que arriben: en color mentre sobreviuen, i marcats quan un test els atura.',
    colorPicture: 'El buffer de color.',
    depthPicture: 'El buffer de profunditat, fosc en el que és a prop.',
    stencilPicture: 'El buffer de stencil, amb un color per valor.',
    probe: 'Sonda P',
    atProbe: 'Al píxel {pixel}',
    stages: 'Les etapes a la sonda',
    buffers: 'Els buffers a la sonda',
    stage: 'Pas',
    working: 'Càlcul',
    scissor: 'Scissor',
    alpha: 'Alfa',
    stencil: 'Stencil',
    depth: 'Profunditat',
    blend: 'Barreja',
    dither: 'Dither',
    logic: 'Lògica',
    write: 'Màscares',
    off: 'inactiu',
    incoming: 'Nou',
    before: 'Abans',
    after: 'Final',
    noFragment: 'En aquest píxel no hi cau **cap fragment**.',
    scissorFails: '**Falla el test de scissor**.',
    alphaFails: '**Falla el test d’alfa**.',
    stencilFails: '**Falla el test de stencil**.',
    depthFails: '**Falla el test de profunditat**.',
    passes: '**Passa** tots els tests.',
    operation: 'L’stencil rep **{operation}**.',
    allOnGpu: 'La GPU ha dibuixat els tres buffers.',
    alphaComputed: 'WebGL2 no té test d’alfa, així que el calcula la figura. La GPU fa la resta.',
    colorComputed: 'WebGL2 no té aquest estat: la figura calcula els colors i el test d’alfa.',
    arrives: 'Arriba la profunditat **{depth}** sobre **{stored}**',
    written: '{tests}: **passa**',
    fails: 'falla',
    holds: 'passa',
  },
}
