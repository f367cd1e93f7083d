import { modelTextCa, textureTextCa } from '#i18n'
import type { text as english } from './text'

const asUniform = (label: string): { label: string; help: string } => ({
  label,
  help: 'L’uniform d’aquest nom, com a vec3, o com a vec4 amb alfa 1.',
})

export const text: typeof english = {
  title: 'Taller de shaders',
  teaches:
    'Un vertex shader i un fragment shader s’editen en viu, sobre qualsevol model i textura. Els errors apareixen a la seva línia mentre es conserva l’última imatge bona, i cada uniform nou rep un control lliscant. Els shaders en #version 330 core es tradueixen per a WebGL2, conversions implícites incloses, i s’indica el que no es pot traduir. El codi que arriba en un enllaç només s’executa després d’un clic.',
  hint: 'Clica el codi per editar-lo.',
  caption: 'La imatge canvia mentre escrius, i conserva els últims shaders que han compilat.',
  params: {
    vertexShader: {
      label: 'Vertex shader',
      help: 'GLSL 330 core o 300 es. Les entrades es reconeixen pel nom: vertex o position, normal, color, i texCoord o uv. El model se centra a l’esfera unitat.',
    },
    fragmentShader: {
      label: 'Fragment shader',
      help: 'La seva única sortida es mostra tal qual, com a sRGB. Tots dos shaders poden declarar modelMatrix, viewMatrix, projectionMatrix, modelViewMatrix, viewProjectionMatrix i modelViewProjectionMatrix, també amb Inverse al final; normalMatrix, cameraPosition, boundingBoxMin, boundingBoxMax, viewport i mousePosition; i la llum, el material i el temps de sota. Tot sampler2D rep la textura.',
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
  },
  values: {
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
    supplied:
      'Es proporcionen si es declaren: modelViewProjectionMatrix, els seus factors i inverses, normalMatrix, lightPosition, lightDiffuse, matDiffuse i similars, time i qualsevol sampler2D.',
    failed: '**No compila**: continuen dibuixant els últims shaders bons.',
    failedAtFirst: '**No compila**: dibuixen els shaders del primer exemple.',
    atLine: '{shader}, línia {line}',
    featureObstacle: '“{name}” no té equivalent aquí, a WebGL2.',
    attributeObstacle: 'El model no té l’atribut “{name}”. Té vectors per a position, normal, color i texCoord.',
    uniformObstacle:
      'No hi ha valor per a l’uniform “{name}”. Els uniforms propis poden ser nombres, vectors, bool o sampler2D.',
    typeObstacle: '“{name}” s’ha de declarar com a {type}.',
    outputObstacle: '“{name}”: un fragment shader ha d’escriure exactament una sortida vec4.',
    writes: 'El color a P és',
  },
}
