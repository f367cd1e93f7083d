import { lightLabelsEs, modelTextEs, viewParamTextEs } from '#i18n'
import type { text as english } from './text'

const caption =
  'Un campo de alturas, de seis formas. Las cinco primeras son un solo cuadrado plano; solo displacement mueve la superficie.'

const techniques = {
  color: 'Color',
  bump: 'Bump',
  normal: 'Normal',
  parallax: 'Parallax',
  relief: 'Relief',
  displacement: 'Displacement',
}

export const text: typeof english = {
  title: 'Detalle de superficie',
  teaches:
    'El mismo campo de alturas se dibuja con color, bump, normal, parallax, relief y displacement mapping. Una sección muestra dónde busca cada técnica el punto que toca el rayo de visión, y una tabla lo que puede mostrar cada una. La altura F es 0 en el polígono y negativa debajo, y la vista es ortográfica. Relief mapping puede descartar fragmentos para tener silueta, el campo puede cubrir un modelo curvo, y un mapa de normales se hornea lanzando rayos de una malla simple a una detallada.',
  hint: 'Arrastra P.',
  caption:
    'Una textura suple el detalle que le falta a la malla. Solo displacement mueve la superficie; las demás técnicas la sombrean.',
  params: {
    technique: { label: 'Técnica', help: 'La que sigue la sonda.', options: techniques },
    compare: { label: 'Las seis', help: 'Muestra las técnicas una junto a otra.' },
    depth: {
      label: 'Profundidad',
      help: 'Del punto más alto del campo al más bajo, como fracción del lado del parche.',
    },
    ...viewParamTextEs,
    field: {
      label: 'Campo de alturas',
      help: 'Las cúpulas son semiesferas con una profundidad de 0,2.',
      options: { bricks: 'Ladrillos', domes: 'Cúpulas', pyramids: 'Pirámides' },
    },
    searchSteps: { label: 'Pasos lineales', help: 'Los pasos iguales de relief mapping por el rayo de visión.' },
    refinements: { label: 'Pasos binarios', help: 'Cuántas veces divide después por dos el último paso.' },
    tessellation: { label: 'Teselación', help: 'Celdas por lado de la malla desplazada.' },
    showFrame: { label: 'Base tangente', help: 'Dibuja T, B y N en la sonda, con la normal perturbada N′.' },
    glossMap: { label: 'Mapa de brillo', help: 'Escala el reflejo especular, para que solo brillen algunas zonas.' },
    opacityMap: { label: 'Mapa de opacidad', help: 'Descarta los fragmentos donde el campo es más bajo.' },
    lightMap: { label: 'Mapa de luz', help: 'Multiplica por una luz calculada de antemano: aquí, la de una ventana.' },
    display: {
      label: 'Mostrar',
      help: 'La superficie iluminada, su normal como color, o el (s, t) leído como rojo y verde.',
      options: { shaded: 'Con luz', normals: 'Normales', coordinates: 's, t' },
    },
    lightDirection: {
      label: 'Dirección de la luz',
      help: 'Hacia la luz: x a la derecha, y al fondo y z arriba, que en el cuadrado son T, B y N.',
    },
    probe: { label: 'Sonda', help: 'El (s, t) en que el rayo de visión toca el polígono plano.' },
    silhouette: {
      label: 'Descartar fallos',
      help: 'Relief mapping dibuja la caja que contiene el detalle, y descarta cada fragmento cuyo rayo sale de ella sin tocar nada.',
    },
    shape: {
      label: 'Forma',
      help: 'Un cuadrado plano, un modelo curvo, o una bola cuyo mapa de normales se hornea a partir de una luna detallada.',
      options: { patch: 'Cuadrado', model: 'Modelo', baked: 'Horneado' },
    },
    point: {
      label: 'Sonda en la malla',
      help: 'En espacio de objeto, donde la malla cabe en −1…1. Se usa el punto más cercano de la superficie.',
    },
    cage: {
      label: 'Alcance del rayo',
      help: 'Un rayo de horneado empieza a esta altura sobre la malla simple, y acaba a la misma por debajo.',
      options: { 0.02: '0,02', 0.05: '0,05', 0.25: '0,25' },
    },
    ...modelTextEs,
    texture: {
      label: 'Mapa de alturas propio',
      help: 'Una imagen PNG, JPEG o WebP, por URL o como File, leída a 256 × 256. Da el color, y su brillo la altura.',
      options: { none: 'Ninguno' },
    },
  },
  rules: { light: 'no puede ser nula' },
  presets: {
    basics: { label: 'Comparación', caption },
    'tangent-frame': {
      label: 'Base tangente',
      caption: 'Las pendientes inclinan la normal a (−Fu, −Fv, 1) en la base T, B, N. El cuadrado sigue siendo plano.',
    },
    parallax: {
      label: 'Parallax',
      caption:
        'Parallax mapping da un solo paso, como si la altura fuera igual alrededor. En los bordes abruptos no acierta el punto real.',
    },
    'few-steps': {
      label: 'Pocos pasos',
      caption: 'Relief mapping busca a lo largo del rayo. Con muy pocos pasos, la superficie se parte en rodajas.',
    },
    silhouette: {
      label: 'Silueta',
      caption: 'Relief mapping oculta un saliente tras otro, pero llena su cuadrado. Displacement les da silueta.',
    },
    discard: {
      label: 'Silueta con relief',
      caption:
        'Relief mapping puede descartar los fragmentos cuyo rayo sale sin tocar nada. Así las cúpulas ganan silueta sin más vértices.',
    },
    curved: {
      label: 'Curvo',
      caption: 'Cada punto de un modelo tiene su propia base T, B, N, así que un solo mapa plano sirve para todo él.',
    },
    baked: {
      label: 'Horneado',
      caption:
        'Para cada téxel, un rayo según la normal de la malla simple busca la detallada y guarda su normal. La silueta sigue siendo simple.',
    },
    'more-maps': {
      label: 'Más mapas',
      caption: 'Cualquier dato del sombreado puede venir de una textura: aquí brillo, opacidad y luz guardada.',
    },
  },
  values: {
    coordinates:
      'El (s, t) que sombrea la técnica; null si el rayo de visión no toca la malla desplazada o se descarta, y con displacement en un modelo.',
    trueCoordinates: 'El (s, t) en que el rayo de visión toca por primera vez el campo de alturas repetido.',
    height: 'F en el punto sombreado, de −depth a 0; null cuando lo es coordinates.',
    slopes: '(Fu, Fv) allí: el cambio de F por unidad de s y de t.',
    normal: 'La normal unitaria con que se sombrea, en la base tangente.',
    probeHeight: 'F justo bajo la sonda, de −profundidad a 0.',
  },
  valueLabels: { normal: 'Normal N′', slopes: 'Pendientes', coordinates: '(s, t) leído', probeHeight: 'F en la sonda' },
  exercises: {
    'bumped-normal': {
      question:
        'Un parche plano unitario tiene un campo de alturas con estas pendientes (Fu, Fv) en la sonda. Halla la normal unitaria en la base tangente.',
      method: 'La normal va según (−Fu, −Fv, 1). Divide ese vector por su longitud.',
    },
    'parallax-offset': {
      question:
        'Un rayo de vista llega al polígono en la sonda, con esta elevación, y avanza según (−sin acimut, cos acimut) en (s, t). Allí la superficie está a altura F. ¿Qué (s, t) lee el parallax mapping?',
      method: 'Sigue el rayo hasta bajar a F: avanza −F / tan(elevación) en su dirección.',
    },
  },
  mistakes: {
    towardsEye: 'La superficie está bajo el polígono, así que el desplazamiento se aleja del ojo.',
    timesTangent: 'Divide por la tangente: la elevación se mide desde la superficie, no desde la normal.',
    uphill: 'La normal se inclina cuesta abajo, según (−Fu, −Fv, 1).',
  },
  tour: {
    color: {
      title: '¿Ladrillos o papel pintado?',
      text: 'Es un solo cuadrado plano con una imagen de ladrillos. La luz le llega igual por todas partes, y nada sobresale. ¿Puede parecer rugoso sin más triángulos?',
    },
    normal: {
      title: 'Miente sobre la normal',
      text: 'El cuadrado sigue plano, con normal N. Pero cada píxel se ilumina con la N′ rosa, inclinada como en un ladrillo real y leída de un **mapa de normales**.',
      task: 'Lleva la luz a la derecha.',
    },
    grazing: {
      title: 'De lado se nota el truco',
      text: 'Deberían ser cuatro cúpulas altas, pero quedan planas como monedas. Un mapa de normales solo cambia el sombreado: nada se eleva ni tapa lo que hay detrás.',
    },
    parallax: {
      title: 'Lee más adelante en el rayo',
      text: 'El rayo de visión entra por P, pero tocaría el punto verde. El **parallax mapping** estima ese lugar en un paso, con la profundidad bajo P, y sombrea el rosa.',
      task: 'Sube la profundidad hasta romper los ladrillos.',
    },
    relief: {
      title: 'Busca el punto real',
      text: 'El **relief mapping** avanza por el rayo hasta quedar bajo la superficie, y así una cúpula puede tapar otra. Con solo cuatro pasos, salen en rodajas.',
      task: 'Añade pasos hasta alisar las cúpulas.',
    },
    displacement: {
      title: 'Mueve la superficie de verdad',
      text: 'Los trucos anteriores no salían del contorno del cuadrado. El **displacement mapping** mueve vértices reales, y las cúpulas sobresalen. Aquí cuesta más de 32 000 triángulos.',
      task: 'Prueba con una malla basta.',
    },
  },
  labels: {
    ...lightLabelsEs,
    ...techniques,
    scene: 'Un parche con un campo de alturas, dibujado con cada técnica, con la sonda P.',
    section: 'Una sección del campo de alturas a lo largo del rayo de visión, con los puntos que prueba la técnica.',
    maps: 'Los mapas, de izquierda a derecha: altura, normal, brillo, opacidad y luz.',
    heightMap: 'altura',
    normalMap: 'normal',
    glossMap: 'brillo',
    opacityMap: 'opac.',
    lightMap: 'luz',
    polygon: 'polígono',
    shaded: 'sombreado',
    trueHit: 'punto real',
    read: '(s, t) usado',
    truly: '(s, t) real',
    features: 'Lo que puede mostrar cada técnica',
    hasParallax: 'Parallax',
    hasOcclusion: 'Oclusión',
    hasSilhouette: 'Silueta',
    yes: 'sí',
    no: '–',
    roughly: 'aprox.',
    missed: 'El rayo no toca la malla desplazada.',
    byDiscarding: 'si descarta',
    discarded: 'El rayo no toca nada: P se descarta.',
    onlyVertices: 'Solo se mueven los vértices del modelo.',
    curvedScene: 'Un modelo cubierto con el campo de alturas, con la sonda P.',
    bakedScene:
      'Una luna con cráteres, una bola lisa con la sonda P, la misma bola con las normales de la luna, y el mapa que las guarda.',
    triangles: '{count} triángulos',
    withMap: '{count} + mapa',
    bakedMap: 'mapa de normales',
    rayFound: 'El rayo por P encuentra',
    rayMissed: 'El rayo no toca nada:',
    baking:
      'Un rayo por cada uno de los {size} téxeles. La normal que encuentra se guarda en la base T, B, N de la malla simple.',
    hitHeight: 'Altura del impacto sobre P',
    needsBrowser: 'Una imagen solo se puede leer como mapa de alturas en un navegador.',
    offBy: 'a **{distance}** del punto real en P',
  },
}
