import { modelTextCa, textureTextCa } from '#i18n'
import type { text as english } from './text'

const asUniform = (label: string): { label: string; help: string } => ({
  label,
  help: 'L’uniform d’aquest nom, com a vec3, o com a vec4 amb alfa 1.',
})

export const text: typeof english = {
  title: 'Taller de shaders',
  teaches:
    'Un vertex shader i un fragment shader s’editen en viu, sobre qualsevol model i textura. Els errors apareixen a la seva línia mentre es conserva l’última imatge bona, i cada uniform nou rep un control lliscant. Els shaders d’un curs es tradueixen per a WebGL2, geometry shaders inclosos. Les entrades reben papers segons el nom, el tipus i l’ús, i s’indica el que se suposa o no es pot executar. El codi que arriba en un enllaç només s’executa després d’un clic.',
  hint: 'Clica el codi per editar-lo.',
  caption: 'La imatge canvia mentre escrius, i conserva els últims shaders que han compilat.',
  params: {
    vertexShader: {
      label: 'Vertex shader',
      help: 'GLSL de 110 a 330 core, o el de WebGL 1 o 2. Cada entrada rep un paper segons el nom, el tipus i l’ús. El model se centra a l’esfera unitat.',
    },
    fragmentShader: {
      label: 'Fragment shader',
      help: 'La primera sortida es mostra tal qual, com a sRGB. Un shader a l’estil de Shadertoy o The Book of Shaders no necessita vertex shader, i omple la imatge.',
    },
    geometryShader: {
      label: 'Geometry shader',
      help: 'Opcional. Rep triangles, línies o punts, i emet fins a 256 vèrtexs per cadascun.',
    },
    ...modelTextCa,
    texture: textureTextCa,
    lightPosition: {
      label: 'lightPosition',
      help: 'En espai d’ull, amb w = 1. El centre del model comença a (0, 0, −5).',
    },
    lightAmbient: asUniform('lightAmbient'),
    lightDiffuse: asUniform('lightDiffuse'),
    lightSpecular: asUniform('lightSpecular'),
    matAmbient: asUniform('matAmbient'),
    matDiffuse: asUniform('matDiffuse'),
    matSpecular: asUniform('matSpecular'),
    matShininess: { label: 'matShininess', help: 'L’exponent especular.' },
    time: { label: 'time', help: 'En segons. Un shader que el declara rep un botó de reproducció.' },
    pixel: {
      label: 'Píxel',
      help: 'El píxel de la sonda, de 480 × 480, des de baix a l’esquerra. Els shaders el reben com a mousePosition.',
    },
    uniforms: {
      label: 'Uniforms propis',
      help: 'Valors per nom per als uniforms propis dels shaders, en lloc dels seus inicialitzadors.',
    },
    bindings: {
      label: 'Assignacions',
      help: 'Papers per nom d’entrada, en lloc dels deduïts, com ara { "TG": "modelMatrix" }.',
    },
    blending: {
      label: 'Mescla',
      help: 'Si l’alfa de la sortida la mescla amb el que hi ha darrere. L’automàtica mescla si l’alfa ve d’un uniform.',
      options: { auto: 'Automàtica', on: 'Sí', off: 'No' },
    },
  },
  presets: {
    'per-fragment': {
      label: 'Per fragment',
      caption: 'La normal s’interpola i s’il·lumina cada fragment, així que la lluentor és suau.',
    },
    'per-vertex': {
      label: 'Per vèrtex',
      caption: 'La mateixa fórmula només s’avalua als vèrtexs, així que una lluentor entremig s’escampa o es perd.',
    },
    toon: {
      label: 'Toon',
      caption: 'N · L s’arrodoneix a unes quantes bandes, i els fragments vistos de cantell es pinten foscos.',
    },
    lambda: {
      label: 'λ',
      caption:
        'Les derivades de les coordenades de textura donen el nivell de mipmap: vermell és 0, després groc, verd, cian i blau.',
    },
    discard: {
      label: 'Discard',
      caption: 'Un fragment descartat no escriu res, així que l’interior es veu pels forats.',
    },
    waves: {
      label: 'Ones',
      caption: 'El vertex shader mou cada vèrtex i n’inclina la normal. Prem reprodueix perquè corri el temps.',
    },
    shrink: {
      label: 'Encongir',
      caption: 'Un geometry shader veu cada triangle sencer, així que pot acostar els vèrtexs al centre.',
    },
    'whole-picture': {
      label: 'Imatge sencera',
      caption:
        'Sense model, el fragment shader acoloreix cada píxel segons la posició. Arrossega P per moure el segon focus.',
    },
  },
  values: {
    inputs: 'Cada atribut i uniform que llegeixen els shaders: name, type, role (null si no en té) i isGuess.',
    uniformValues: 'El valor de cada uniform propi dels shaders.',
    untranslated:
      'El que no es pot executar aquí: cada entrada té stage, line, name i reason. Els errors de compilació necessiten una GPU, i només apareixen a la figura.',
    phongColor:
      'El model de Phong a (0, 0, −4) de l’espai d’ull amb la normal (0, 0, 1): el que dona un shader correcte al centre de l’esfera.',
  },
  valueLabels: { phongColor: 'Color (RGB)' },
  exercises: {
    'trace-the-shader': {
      question:
        'Executa a mà aquest fragment shader, amb pointEye = (0, 0, −4), normalEye = (0, 0, 1) i els tres colors de la llum blancs. Quin RGB escriu?',
      method:
        'L va del fragment a la llum. N i V són (0, 0, 1), així que N · L i R · V valen la z de L. Suma els termes ambient, difús i especular.',
    },
    'tinted-light': {
      question:
        'Executa a mà aquest shader de Phong, amb pointEye = (0, 0, −4) i normalEye = (0, 0, 1). El producte ambient és 0,1 i l’especular 0,5, a cada canal. Quin RGB escriu?',
      method:
        'N · L i R · V valen c, la z del vector unitari cap a la llum. Cada canal és 0,1 + lightDiffuse · matDiffuse · c + 0,5 cⁿ.',
    },
  },
  mistakes: {
    positionAsDirection: 'lightPosition és un punt. Resta-li pointEye per obtenir L.',
    noAmbient: 'Només hi falta el terme ambient.',
  },
  tour: {
    'one-color': {
      title: 'Qui acoloreix cada píxel?',
      text: 'Tu. La GPU executa aquest **fragment shader** a cada píxel que cobreix el model. Sempre respon el mateix color, i la forma es veu plana.',
      task: 'Clica la línia marcada i canvia un nombre.',
    },
    normals: {
      title: 'Dona-li on agafar-se',
      text: 'Cada fragment rep també una **normal**, interpolada entre els vèrtexs del triangle. Com a color, revela la forma: el vermell mira a la dreta, el verd amunt i el blau cap a tu.',
    },
    'per-vertex': {
      title: 'Il·lumina a les cantonades',
      text: 'El **vertex shader** s’executa un cop per vèrtex. Il·luminar-hi és barat, però per la cara només s’interpolen els colors de les cantonades. La lluentor del mig es perd.',
    },
    'per-fragment': {
      title: 'Il·lumina cada fragment',
      text: 'Passa la mateixa fórmula al fragment shader. Ara cada píxel calcula la seva llum, i apareix la lluentor.',
      task: 'Arrossega la llum per moure la lluentor.',
    },
    toon: {
      title: 'Inventa la teva regla',
      text: 'Aquesta línia arrodoneix la llum a unes quantes bandes. El nombre és un **uniform**: un valor per a tots els fragments, fixat des de fora.',
      task: 'Abaixa bands a 2.',
    },
    waves: {
      title: 'Mou els vèrtexs',
      text: 'El vertex shader també decideix on va cada vèrtex. Suma-li a l’altura un sinus de x i del temps, i el model ondula.',
      task: 'Prem reprodueix.',
    },
  },
  labels: {
    picture: 'El model, dibuixat pels dos shaders.',
    vertex: 'Vertex shader',
    fragment: 'Fragment shader',
    edit: 'Edita',
    editorFailed: 'No s’ha pogut baixar l’editor. Prem Edita per tornar-ho a provar.',
    probe: 'Sonda P',
    light: 'Llum',
    time: 'Temps',
    uniforms: 'Uniforms propis',
    noUniforms:
      'Declara’n un i tindràs un control lliscant. A “uniform float k = 0.5; // [0, 2]”, el comentari n’és el rang.',
    atProbe: 'Píxel {pixel}',
    messages: 'Missatges del compilador',
    compiled: 'Tots dos shaders han compilat.',
    notCompiled: 'Encara sense compilar.',
    failed: '**No compila**: continuen dibuixant els últims shaders bons.',
    failedAtFirst: '**No compila**: dibuixen els shaders del primer exemple.',
    atLine: '{shader}, línia {line}',
    featureObstacle: '“{name}” no té equivalent aquí, a WebGL2.',
    geometry: 'Geometry shader',
    vertexTab: 'Vertex',
    geometryTab: 'Geometry',
    fragmentTab: 'Fragment',
    noGeometry: 'No hi ha geometry shader. Escriu-ne o enganxa’n un aquí.',
    allCompiled: 'Tots tres shaders han compilat.',
    bindings: 'Assignacions',
    input: 'Entrada',
    role: 'Paper',
    roleOf: 'Paper de {name}',
    automatic: '(automàtic)',
    guess: 'suposat',
    doubt: 'dubtós',
    noRole: 'sense paper',
    guesses: 'Assignacions: {guesses} de {inputs} suposades',
    emptyPicture: 'Els shaders compilen, però no dibuixen res a la vista.',
    darkPicture: 'El que es dibuixa és gairebé tot negre.',
    flatPicture: 'El que es dibuixa és gairebé tot d’un color.',
    dimPicture: 'El que es dibuixa és molt tènue.',
    burntPicture: 'Gairebé tot el que es dibuixa està cremat a blanc.',
    undeclaredNote: 'S’usa sense declarar, així que aquí es declara com a uniform: {names}.',
    unsentNote: 'El vertex shader no envia {names}, així que s’usa la dada del model.',
    unwrittenNote: 'Es llegeix, però l’etapa anterior no l’escriu mai: {names}.',
    depthOnlyNote: 'El fragment shader no escriu cap color, així que la seva profunditat es dibuixa en gris.',
    sceneNote: 'El model sobre un terra substitueix la passada anterior a {names}.',
    checkBindings: 'Si no és el que vols, revisa les assignacions i els valors de sota.',
    withoutRole: 'No s’ha trobat cap paper per a {names}. Posa un valor o tria un paper.',
    inDoubt: 'Revisa aquests papers dubtosos: {names}.',
    firstOutput: 'De diverses sortides, només es dibuixa {names}.',
    unknownInput: 'bindings: els shaders no tenen l’entrada “{name}”.',
    unfitRole: 'bindings: “{name}” és un {type}, així que no pot ser {role}.',
    tryInstead: 'Volies dir {names}?',
    loopLimit:
      'El magenta marca on s’han aturat els bucles: després de {fragment} voltes per fragment, o {vertex} per vèrtex.',
    cut: 'El geometry shader només rep les primeres {count} primitives del model.',
    varyingObstacle: 'El vertex shader no té cap sortida “{name}” d’aquest tipus.',
    layoutObstacle:
      'Declara layout(triangles), lines o points com a entrada, i una sortida amb max_vertices fins a {most}. Aquí no hi ha adjacència ni invocations.',
    sizeObstacle: '“{name}” creix massa, o té massa nivells imbricats.',
    uniformObstacle:
      'No hi ha valor per a l’uniform “{name}”. Els uniforms poden ser nombres, vectors, matrius, samplers 2D, de cub i d’ombra, i structs i arrays amb mida de tots aquests.',
    outputObstacle: '“{name}”: un fragment shader ha d’escriure un color en una sortida.',
    supplied: 'Cada entrada rep un paper segons el nom, el tipus i l’ús. El paper “own” li dona controls lliscants.',
    writes: 'El color a P és',
  },
}
