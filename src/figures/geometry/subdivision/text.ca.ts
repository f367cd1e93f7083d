import { modelTextCa, probeLabelsCa } from '#i18n'
import type { text as english } from './text'

export const text: typeof english = {
  title: 'Subdivisió',
  teaches:
    'La subdivisió parteix cada cara d’una malla de control i fa la mitjana dels vèrtexs amb màscares fixes, i la malla tendeix a una superfície suau. Els plecs i les vores usen les màscares d’una corba. Una estructura de semiarestes permet girar, partir o col·lapsar una aresta canviant pocs enllaços, i col·lapsar les arestes de menor error quàdric simplifica una malla.',
  hint: 'Gira-la o arrossega un punt.',
  caption: 'Partir cares refina una malla, i col·lapsar arestes la simplifica. Els plecs i les vores són daurats.',
  params: {
    scheme: {
      label: 'Esquema',
      help: 'Catmull-Clark fa quadrilàters de qualsevol cara. Loop treballa amb triangles, i abans triangula les altres cares.',
      options: { 'catmull-clark': 'Catmull-Clark', loop: 'Loop' },
    },
    levels: {
      label: 'Nivells',
      help: 'Quantes vegades cal subdividir: fins a 6, i fins a 200 000 cares. Les màscares mostrades són les de l’últim nivell.',
    },
    display: {
      label: 'Mostra',
      help: 'El resultat, un nivell pas a pas, les semiarestes de la malla de control o el resultat simplificat.',
      options: { surface: 'Superfície', masks: 'Màscares', edit: 'Semiarestes', simplify: 'Simplifica' },
    },
    probe: {
      label: 'Sonda P',
      help: 'Tria el vèrtex, l’aresta o la cara més propers, amb el model escalat entre −1 i 1.',
    },
    edits: {
      label: 'Edicions',
      help: 'Canvis a la malla de control, en ordre, amb vèrtexs des de 0: flip, split, collapse, crease o open amb els dos vèrtexs d’una aresta, o move amb un vèrtex i x y z. Per exemple, “split 0 1; move 8 1 2 0”.',
    },
    creaseAngle: {
      label: 'Angle de plec',
      help: 'Una aresta del model és un plec si les normals de les seves cares difereixen en més d’això.',
    },
    targetFaces: {
      label: 'Triangles',
      help: 'La simplificació s’atura en aquesta quantitat, o abans si cap aresta no pot col·lapsar sense dany.',
    },
    collapseBy: {
      label: 'Cost',
      help: 'Quina aresta cau primer: la de menor error quàdric o la més curta.',
      options: { quadric: 'Quàdrica', length: 'Longitud' },
    },
    ...modelTextCa,
  },
  presets: {
    basics: {
      label: 'Malla i superfície',
      caption: 'Cada nivell parteix totes les cares i fa la mitjana dels vèrtexs. Els roses no tenen quatre arestes.',
    },
    masks: {
      label: 'Màscares de Catmull-Clark',
      caption: 'Cada punt nou és una mitjana ponderada dels vèrtexs antics propers. Els pesos sumen 1.',
    },
    loop: {
      label: 'Màscares de Loop',
      caption: 'Amb triangles, cada veí té un pes β que depèn de quants n’hi ha: 1/16 si són sis.',
    },
    creases: {
      label: 'Plec i vora',
      caption: 'Les arestes daurades ignoren les cares veïnes i esdevenen corbes pròpies.',
    },
    'half-edges': {
      label: 'Editar una aresta',
      caption: 'Una semiaresta coneix la bessona i la següent de la cara. Una edició només en reconnecta unes quantes.',
    },
    simplify: {
      label: 'Simplificar',
      caption: 'Sempre col·lapsa l’aresta que deixa el nou vèrtex més a prop dels plans de les cares originals.',
    },
    'shortest-edge': {
      label: 'Primer la més curta',
      caption: 'Col·lapsar les arestes més curtes destrueix primer els detalls i encongeix el que és corbat.',
    },
  },
  values: {
    vertexCount: 'Els vèrtexs del resultat.',
    faceCount: 'Les seves cares. Un quadrilàter compta com una.',
    edgeCount: 'Les seves arestes.',
    extraordinaryCount: 'Els vèrtexs interiors de valència diferent de 4, o de 6 en Loop.',
    point: 'On ha anat el vèrtex més proper a la sonda, en unitats del model; null en simplificar.',
    valence: 'El nombre d’arestes d’aquest vèrtex.',
    beta: 'El pes original de Loop per a cada veí amb aquesta valència; null en Catmull-Clark.',
  },
  valueLabels: {
    vertexCount: 'Vèrtexs',
    faceCount: 'Cares',
    edgeCount: 'Arestes',
    extraordinaryCount: 'Vèrtexs extraordinaris',
    point: 'Nova posició',
    valence: 'València',
    beta: 'β',
  },
  exercises: {
    'move-a-corner': {
      question:
        'Un cub té els cantons a ±1, però el cantó (1; 1; 1) s’ha mogut a P. On el porta un nivell de Catmull-Clark?',
      method:
        'Amb valència 3 va a (F + 2R) / 3. F és la mitjana dels centres de les tres cares, i R la dels punts mitjans de les tres arestes.',
    },
  },
  mistakes: {
    edgePoints:
      'Això fa la mitjana dels nous punts d’aresta. R és la mitjana dels punts mitjans de les arestes antigues.',
  },
  steps: {
    faces: { label: 'Punts de cara', caption: 'Cada cara rep un punt verd: la mitjana dels seus cantons.' },
    edges: {
      label: 'Punts d’aresta',
      caption: 'Cada aresta rep un punt lila, atret pels extrems i, si no és viva, per les cares de banda i banda.',
    },
    vertices: {
      label: 'Vèrtexs',
      caption: 'Cada vèrtex antic passa a un punt blau: una mitjana ponderada d’ell mateix i els del voltant.',
    },
    connect: { label: 'Connecta', caption: 'En unir els punts nous d’un nivell surt la malla següent, més fina.' },
  },
  tour: {
    cage: {
      title: 'Suau amb pocs cantons',
      text: 'Els personatges de cinema es modelen amb una **malla de control** tosca. Una regla en retalla els cantons i dona la malla interior. I si s’aplica una vegada i una altra?',
      task: 'Subdivideix quatre vegades.',
    },
    points: {
      title: 'Tres menes de punt',
      text: 'Cada cara crea un punt verd, cada aresta un de lila, i cada vèrtex antic passa a un de blau. En unir-los, cada quadrilàter en dona quatre: subdivisió de **Catmull-Clark**.',
    },
    mask: {
      title: 'Només mitjanes',
      text: 'El punt blau gran és una mitjana dels vèrtexs antics amb aquests pesos: la seva **màscara**. Depenen de quantes arestes arriben al vèrtex, la seva **valència**.',
      task: 'Porta P a un vèrtex de quatre arestes.',
    },
    extraordinary: {
      title: 'Els rars es queden',
      text: 'Passat el primer nivell, els vèrtexs nous són regulars, i els **extraordinaris**, en rosa, no es multipliquen. Només allà pot fallar la curvatura. Regular vol dir quatre arestes amb quadrilàters i sis amb triangles.',
      task: 'Prova l’esquema de Loop.',
    },
    creases: {
      title: 'Mantenir una aresta viva',
      text: 'Fer mitjanes ho arrodoneix tot. Per això una aresta daurada només en fa al llarg d’ella mateixa, com una corba. Així surten la **vora** oberta de dalt i el **plec** de la base.',
      task: 'Arrossega un cantó i modela el got.',
    },
    edit: {
      title: 'Qui és al costat de qui?',
      text: 'Les màscares necessiten veïns de pressa. Cada aresta es desa com dues **semiarestes**, i cadascuna coneix la bessona (twin) i la següent de la cara (next). Editar només en reconnecta unes quantes.',
      task: 'Parteix una aresta i mira els recomptes.',
    },
    simplify: {
      title: 'I de tornada',
      text: 'Col·lapsar arestes abarateix una malla. Pren sempre la que deixi el nou vèrtex menys lluny dels plans de les cares originals: el seu **error quàdric**.',
      task: 'Compara-ho amb col·lapsar per longitud.',
    },
  },
  labels: {
    ...probeLabelsCa,
    scene: 'Una malla amb les arestes dibuixades.',
    vertex: 'Vèrtex {vertex}',
    counts: '**{vertexCount}** vèrtexs · **{edgeCount}** arestes · **{faceCount}** cares',
    withExtraordinary: '**{faceCount}** cares · **{extraordinaryCount}** vèrtexs extraordinaris',
    simplified: 'De **{startCount}** triangles a **{faceCount}**',
    faces: 'Punt de cara',
    edges: 'Punt d’aresta',
    vertices: 'va a',
    valence: 'València',
    flip: 'Gira',
    split: 'Parteix',
    collapse: 'Col·lapsa',
    crease: 'Plega',
    open: 'Obre',
    undo: 'Desfés',
    editEdge: 'Edita l’aresta vora P',
    halfEdges: 'Registres de semiarestes',
    atLevel: 'Al nivell {levels}',
    faceAverage: 'F, dels punts de cara',
    edgeAverage: 'R, dels punts mitjans',
    sharpRule: 'Amb dues arestes vives, els pesos són 1/8, 3/4 i 1/8. Amb més, el vèrtex no es mou.',
    quadric: 'Error quàdric, sobre cares d’àrea aᵢ',
    result: 'El resultat',
    skipped: 'No és possible aquí: {edit}',
    badEdit:
      'No s’entén l’edició {edit}. Escriu flip, split, collapse, crease o open i dos números de vèrtex, o move, un número de vèrtex i x y z.',
    tooManyEdits: 'Hi pot haver com a molt {most} edicions.',
    tooManyFaces:
      'Amb levels = {levels} aquest model tindria {count} cares, i el límit és {most}. Posa levels a {allowed} o menys.',
    tooLarge: 'Aquest model té {count} cares, i el límit és {most}.',
    original: 'El model',
  },
}
