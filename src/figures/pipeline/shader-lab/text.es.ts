import { modelTextEs, textureTextEs } from '#i18n'
import type { text as english } from './text'

const asUniform = (label: string): { label: string; help: string } => ({
  label,
  help: 'El uniform de este nombre, como vec3, o como vec4 con alfa 1.',
})

export const text: typeof english = {
  title: 'Taller de shaders',
  teaches:
    'Un vertex shader y un fragment shader se editan en vivo, sobre cualquier modelo y textura. Los errores aparecen en su línea mientras se conserva la última imagen buena, y cada uniform nuevo recibe un deslizador. Los shaders en #version 330 core se traducen para WebGL2, conversiones implícitas incluidas, y se nombra lo que no se puede traducir. El código que llega en un enlace solo se ejecuta tras un clic.',
  hint: 'Pulsa el código para editarlo.',
  caption: 'La imagen cambia mientras escribes, y conserva los últimos shaders que compilaron.',
  params: {
    vertexShader: {
      label: 'Vertex shader',
      help: 'GLSL 330 core o 300 es. Las entradas se reconocen por el nombre: vertex o position, normal, color, y texCoord o uv. El modelo se centra en la esfera unidad.',
    },
    fragmentShader: {
      label: 'Fragment shader',
      help: 'Su única salida se muestra tal cual, como sRGB. Ambos shaders pueden declarar modelMatrix, viewMatrix, projectionMatrix, modelViewMatrix, viewProjectionMatrix y modelViewProjectionMatrix, también con Inverse al final; normalMatrix, cameraPosition, boundingBoxMin, boundingBoxMax, viewport y mousePosition; y la luz, el material y el tiempo de abajo. Todo sampler2D recibe la textura.',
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
  },
  values: {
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
    supplied:
      'Se proporcionan si se declaran: modelViewProjectionMatrix, sus factores e inversas, normalMatrix, lightPosition, lightDiffuse, matDiffuse y similares, time y cualquier sampler2D.',
    failed: '**No compila**: siguen dibujando los últimos shaders buenos.',
    failedAtFirst: '**No compila**: dibujan los shaders del primer ejemplo.',
    atLine: '{shader}, línea {line}',
    featureObstacle: '“{name}” no tiene equivalente aquí, en WebGL2.',
    attributeObstacle:
      'El modelo no tiene el atributo “{name}”. Tiene vectores para position, normal, color y texCoord.',
    uniformObstacle:
      'No hay valor para el uniform “{name}”. Los uniforms propios pueden ser números, vectores, bool o sampler2D.',
    typeObstacle: '“{name}” debe declararse como {type}.',
    outputObstacle: '“{name}”: un fragment shader debe escribir exactamente una salida vec4.',
    writes: 'El color en P es',
  },
}
