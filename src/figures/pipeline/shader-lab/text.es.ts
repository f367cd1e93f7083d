import { modelTextEs, textureTextEs } from '#i18n'
import type { text as english } from './text'

const asUniform = (label: string): { label: string; help: string } => ({
  label,
  help: 'El uniform de este nombre, como vec3, o como vec4 con alfa 1.',
})

export const text: typeof english = {
  title: 'Taller de shaders',
  teaches:
    'Un vertex shader y un fragment shader se editan en vivo, sobre cualquier modelo y textura. Los errores aparecen en su línea mientras se conserva la última imagen buena, y cada uniform nuevo recibe un deslizador. Los shaders de un curso se traducen para WebGL2, geometry shaders incluidos. Sus entradas reciben papeles según su nombre, tipo y uso, y se nombra lo que se supone o no se puede ejecutar. El código que llega en un enlace solo se ejecuta tras un clic.',
  hint: 'Pulsa el código para editarlo.',
  caption: 'La imagen cambia mientras escribes, y conserva los últimos shaders que compilaron.',
  params: {
    vertexShader: {
      label: 'Vertex shader',
      help: 'GLSL de 110 a 330 core, o el de WebGL 1 o 2. Cada entrada recibe un papel según su nombre, tipo y uso. El modelo se centra en la esfera unidad.',
    },
    fragmentShader: {
      label: 'Fragment shader',
      help: 'Su primera salida se muestra tal cual, como sRGB. Un shader al estilo de Shadertoy o The Book of Shaders no necesita vertex shader, y llena la imagen.',
    },
    geometryShader: {
      label: 'Geometry shader',
      help: 'Opcional. Recibe triángulos, líneas o puntos, y emite hasta 256 vértices por cada uno.',
    },
    ...modelTextEs,
    texture: textureTextEs,
    lightPosition: {
      label: 'lightPosition',
      help: 'En espacio de ojo, con w = 1. El centro del modelo empieza en (0, 0, −5).',
    },
    lightAmbient: asUniform('lightAmbient'),
    lightDiffuse: asUniform('lightDiffuse'),
    lightSpecular: asUniform('lightSpecular'),
    matAmbient: asUniform('matAmbient'),
    matDiffuse: asUniform('matDiffuse'),
    matSpecular: asUniform('matSpecular'),
    matShininess: { label: 'matShininess', help: 'El exponente especular.' },
    time: { label: 'time', help: 'En segundos. Un shader que lo declara recibe un botón de reproducción.' },
    pixel: {
      label: 'Píxel',
      help: 'El píxel de la sonda, de 480 × 480, desde abajo a la izquierda. Los shaders lo reciben como mousePosition.',
    },
    uniforms: {
      label: 'Uniforms propios',
      help: 'Valores por nombre para los uniforms propios de los shaders, en lugar de sus inicializadores.',
    },
    bindings: {
      label: 'Asignaciones',
      help: 'Papeles por nombre de entrada, en lugar de los deducidos, como { "TG": "modelMatrix" }.',
    },
    blending: {
      label: 'Mezcla',
      help: 'Si el alfa de la salida la mezcla con lo que hay detrás. La automática mezcla si el alfa viene de un uniform.',
      options: { auto: 'Automática', on: 'Sí', off: 'No' },
    },
  },
  presets: {
    'per-fragment': {
      label: 'Por fragmento',
      caption: 'La normal se interpola y se ilumina cada fragmento, así que el brillo es suave.',
    },
    'per-vertex': {
      label: 'Por vértice',
      caption:
        'La misma fórmula solo se evalúa en los vértices, así que un brillo entre ellos se emborrona o se pierde.',
    },
    toon: {
      label: 'Toon',
      caption: 'N · L se redondea a unas pocas bandas, y los fragmentos vistos de canto se pintan oscuros.',
    },
    lambda: {
      label: 'λ',
      caption:
        'Las derivadas de las coordenadas de textura dan el nivel de mipmap: rojo es 0, luego amarillo, verde, cian y azul.',
    },
    discard: {
      label: 'Discard',
      caption: 'Un fragmento descartado no escribe nada, así que el interior se ve por los agujeros.',
    },
    waves: {
      label: 'Ondas',
      caption: 'El vertex shader mueve cada vértice e inclina su normal. Pulsa reproducir para que corra el tiempo.',
    },
    shrink: {
      label: 'Encoger',
      caption: 'Un geometry shader ve cada triángulo entero, así que puede acercar las esquinas al centro.',
    },
    'whole-picture': {
      label: 'Imagen entera',
      caption:
        'Sin modelo, el fragment shader colorea cada píxel según su posición. Arrastra P para mover el segundo foco.',
    },
  },
  values: {
    inputs: 'Cada atributo y uniform que leen los shaders: name, type, role (null si no tiene) e isGuess.',
    uniformValues: 'El valor de cada uniform propio de los shaders.',
    untranslated:
      'Lo que no se puede ejecutar aquí: cada entrada tiene stage, line, name y reason. Los errores de compilación necesitan una GPU, y solo aparecen en la figura.',
    phongColor:
      'El modelo de Phong en (0, 0, −4) del espacio de ojo con la normal (0, 0, 1): lo que da un shader correcto en el centro de la esfera.',
  },
  valueLabels: { phongColor: 'Color (RGB)' },
  exercises: {
    'trace-the-shader': {
      question:
        'Ejecuta a mano este fragment shader, con pointEye = (0, 0, −4), normalEye = (0, 0, 1) y los tres colores de la luz blancos. ¿Qué RGB escribe?',
      method:
        'L va del fragmento a la luz. N y V son (0, 0, 1), así que N · L y R · V valen la z de L. Suma los términos ambiente, difuso y especular.',
    },
    'tinted-light': {
      question:
        'Ejecuta a mano este shader de Phong, con pointEye = (0, 0, −4) y normalEye = (0, 0, 1). El producto ambiente es 0,1 y el especular 0,5, en cada canal. ¿Qué RGB escribe?',
      method:
        'N · L y R · V valen c, la z del vector unitario hacia la luz. Cada canal es 0,1 + lightDiffuse · matDiffuse · c + 0,5 cⁿ.',
    },
  },
  mistakes: {
    positionAsDirection: 'lightPosition es un punto. Réstale pointEye para obtener L.',
    noAmbient: 'Solo falta el término ambiente.',
  },
  tour: {
    'one-color': {
      title: '¿Quién colorea cada píxel?',
      text: 'Tú. La GPU ejecuta este **fragment shader** en cada píxel que cubre el modelo. Siempre responde el mismo color, y la forma se ve plana.',
      task: 'Pulsa la línea marcada y cambia un número.',
    },
    normals: {
      title: 'Dale algo con que trabajar',
      text: 'Cada fragmento recibe además una **normal**, interpolada entre los vértices de su triángulo. Como color, revela la forma: el rojo mira a la derecha, el verde arriba y el azul hacia ti.',
    },
    'per-vertex': {
      title: 'Ilumina en las esquinas',
      text: 'El **vertex shader** se ejecuta una vez por vértice. Iluminar ahí es barato, pero por la cara solo se interpolan los colores de las esquinas. El brillo del centro se pierde.',
    },
    'per-fragment': {
      title: 'Ilumina cada fragmento',
      text: 'Pasa la misma fórmula al fragment shader. Ahora cada píxel calcula su propia luz, y aparece el brillo.',
      task: 'Arrastra la luz para mover el brillo.',
    },
    toon: {
      title: 'Inventa tu propia regla',
      text: 'Esta línea redondea la luz a unas pocas bandas. Su número es un **uniform**: un valor para todos los fragmentos, fijado desde fuera.',
      task: 'Baja bands a 2.',
    },
    waves: {
      title: 'Mueve los vértices',
      text: 'El vertex shader también decide adónde va cada vértice. Suma a su altura un seno de x y del tiempo, y el modelo ondula.',
      task: 'Pulsa reproducir.',
    },
  },
  labels: {
    picture: 'El modelo, dibujado por los dos shaders.',
    vertex: 'Vertex shader',
    fragment: 'Fragment shader',
    edit: 'Editar',
    editorFailed: 'No se ha podido descargar el editor. Pulsa Editar para reintentarlo.',
    probe: 'Sonda P',
    light: 'Luz',
    time: 'Tiempo',
    uniforms: 'Uniforms propios',
    noUniforms:
      'Declara uno y tendrás un deslizador. En “uniform float k = 0.5; // [0, 2]”, el comentario es su rango.',
    atProbe: 'Píxel {pixel}',
    messages: 'Mensajes del compilador',
    compiled: 'Ambos shaders han compilado.',
    notCompiled: 'Aún sin compilar.',
    failed: '**No compila**: siguen dibujando los últimos shaders buenos.',
    failedAtFirst: '**No compila**: dibujan los shaders del primer ejemplo.',
    atLine: '{shader}, línea {line}',
    featureObstacle: '“{name}” no tiene equivalente aquí, en WebGL2.',
    geometry: 'Geometry shader',
    vertexTab: 'Vertex',
    geometryTab: 'Geometry',
    fragmentTab: 'Fragment',
    noGeometry: 'No hay geometry shader. Escribe o pega uno aquí.',
    allCompiled: 'Los tres shaders han compilado.',
    bindings: 'Asignaciones',
    input: 'Entrada',
    role: 'Papel',
    roleOf: 'Papel de {name}',
    automatic: '(automático)',
    guess: 'supuesto',
    doubt: 'dudoso',
    noRole: 'sin papel',
    guesses: 'Asignaciones: {guesses} de {inputs} supuestas',
    emptyPicture: 'Los shaders compilan, pero no dibujan nada a la vista.',
    darkPicture: 'Lo dibujado es casi todo negro.',
    flatPicture: 'Lo dibujado es casi todo de un color.',
    dimPicture: 'Lo que se dibuja es muy tenue.',
    burntPicture: 'Casi todo lo que se dibuja está quemado a blanco.',
    undeclaredNote: 'Se usa sin declarar, así que aquí se declara como uniform: {names}.',
    unsentNote: 'El vertex shader no envía {names}, así que se usa el dato del modelo.',
    unwrittenNote: 'Se lee, pero la etapa anterior nunca lo escribe: {names}.',
    depthOnlyNote: 'El fragment shader no escribe ningún color, así que su profundidad se dibuja en gris.',
    sceneNote: 'El modelo sobre un suelo sustituye a la pasada anterior en {names}.',
    checkBindings: 'Si no es lo que buscas, revisa las asignaciones y los valores de abajo.',
    withoutRole: 'No se ha encontrado papel para {names}. Pon un valor o elige un papel.',
    inDoubt: 'Revisa estos papeles dudosos: {names}.',
    firstOutput: 'De varias salidas, solo se dibuja {names}.',
    unknownInput: 'bindings: los shaders no tienen la entrada “{name}”.',
    unfitRole: 'bindings: “{name}” es un {type}, así que no puede ser {role}.',
    tryInstead: '¿Querías decir {names}?',
    loopLimit:
      'El magenta marca dónde se han parado los bucles: tras {fragment} vueltas por fragmento, o {vertex} por vértice.',
    cut: 'El geometry shader solo recibe las primeras {count} primitivas del modelo.',
    varyingObstacle: 'El vertex shader no tiene una salida “{name}” de este tipo.',
    layoutObstacle:
      'Declara layout(triangles), lines o points como entrada, y una salida con max_vertices hasta {most}. Aquí no hay adyacencia ni invocations.',
    sizeObstacle: '“{name}” crece demasiado, o tiene demasiados niveles anidados.',
    uniformObstacle:
      'No hay valor para el uniform “{name}”. Los uniforms pueden ser números, vectores, matrices, samplers 2D, de cubo y de sombra, y structs y arrays con tamaño de todos ellos.',
    outputObstacle: '“{name}”: un fragment shader debe escribir un color en una salida.',
    supplied: 'Cada entrada recibe un papel según su nombre, tipo y uso. El papel “own” le da deslizadores.',
    writes: 'El color en P es',
  },
}
