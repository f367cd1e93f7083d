import { modelText, textureText } from '#i18n'

const asUniform = (label: string): { label: string; help: string } => ({
  label,
  help: 'The uniform of this name, as a vec3, or as a vec4 with alpha 1.',
})

export const text = {
  title: 'Shader lab',
  teaches:
    'A vertex and a fragment shader are edited live, on any model and texture. Errors show at their line while the last good picture stays, and each new uniform gets a slider. A course’s shaders are translated for WebGL2, geometry shaders included. Their inputs get roles from name, type and use, and whatever is guessed or cannot run is named. Code that arrives in a link runs only after a click.',
  hint: 'Click the code to edit it.',
  caption: 'The picture follows as you type, and keeps the last shaders that compiled.',
  params: {
    vertexShader: {
      label: 'Vertex shader',
      help: 'GLSL from 110 to 330 core, or that of WebGL 1 or 2. Each input gets a role from its name, type and use. The model is centred in the unit sphere.',
    },
    fragmentShader: {
      label: 'Fragment shader',
      help: 'Its first output is shown as it is, as sRGB. A shader in the style of Shadertoy or The Book of Shaders needs no vertex shader, and fills the picture.',
    },
    geometryShader: {
      label: 'Geometry shader',
      help: 'Optional. It takes triangles, lines or points, and emits up to 256 vertices for each.',
    },
    ...modelText,
    texture: textureText,
    lightPosition: {
      label: 'lightPosition',
      help: 'In eye space, with w = 1. The model’s centre starts at (0, 0, −5).',
    },
    lightAmbient: asUniform('lightAmbient'),
    lightDiffuse: asUniform('lightDiffuse'),
    lightSpecular: asUniform('lightSpecular'),
    matAmbient: asUniform('matAmbient'),
    matDiffuse: asUniform('matDiffuse'),
    matSpecular: asUniform('matSpecular'),
    matShininess: { label: 'matShininess', help: 'The specular exponent.' },
    time: { label: 'time', help: 'In seconds. A shader that declares it gets a play button.' },
    pixel: {
      label: 'Pixel',
      help: 'The probed pixel of 480 × 480, from the bottom left. Shaders get it as mousePosition.',
    },
    uniforms: {
      label: 'Own uniforms',
      help: 'Values by name for the shaders’ own uniforms, in place of their initialisers.',
    },
    bindings: {
      label: 'Bindings',
      help: 'Roles by input name, in place of those that were worked out, such as { "TG": "modelMatrix" }.',
    },
    blending: {
      label: 'Blending',
      help: 'Whether the output’s alpha blends it with what is behind. Automatic blends if the alpha comes from a uniform.',
      options: { auto: 'Automatic', on: 'On', off: 'Off' },
    },
  },
  presets: {
    'per-fragment': {
      label: 'Per fragment',
      caption: 'The normal is interpolated and each fragment is lit, so the highlight is smooth.',
    },
    'per-vertex': {
      label: 'Per vertex',
      caption: 'The same formula runs only at the vertices, so a highlight between them is smeared or lost.',
    },
    toon: {
      label: 'Toon',
      caption: 'N · L is rounded up to a few bands, and fragments seen edge-on are painted dark.',
    },
    lambda: {
      label: 'λ',
      caption:
        'Derivatives of the texture coordinates give the mipmap level: red is 0, then yellow, green, cyan and blue.',
    },
    discard: {
      label: 'Discard',
      caption: 'A discarded fragment writes nothing, so the inside shows through the holes.',
    },
    waves: {
      label: 'Waves',
      caption: 'The vertex shader moves each vertex and tilts its normal. Press play to animate it.',
    },
    shrink: {
      label: 'Shrink',
      caption: 'A geometry shader sees each whole triangle, so it can pull the corners towards the centre.',
    },
    'whole-picture': {
      label: 'Whole picture',
      caption:
        'With no model, the fragment shader colours every pixel from its position. Drag P to move the second source.',
    },
  },
  values: {
    inputs: 'Each attribute and uniform that the shaders read: its name, type, role (null if it has none) and isGuess.',
    uniformValues: 'The value of each of the shaders’ own uniforms.',
    untranslated:
      'What cannot run here: each entry has its stage, line, name and reason. Compile errors need a GPU, and show only in the figure.',
    phongColor:
      'Phong’s model at (0, 0, −4) in eye space with the normal (0, 0, 1): what a right shader gives in the middle of the sphere.',
  },
  valueLabels: { phongColor: 'Colour (RGB)' },
  exercises: {
    'trace-the-shader': {
      question:
        'Run this fragment shader by hand, with pointEye = (0, 0, −4), normalEye = (0, 0, 1) and all three light colours white. What RGB does it write?',
      method:
        'L points from the fragment to the light. N and V are both (0, 0, 1), so N · L and R · V both equal the z of L. Add the ambient, diffuse and specular terms.',
    },
    'tinted-light': {
      question:
        'Run this Phong shader by hand, with pointEye = (0, 0, −4) and normalEye = (0, 0, 1). The ambient product is 0.1 and the specular product 0.5, in every channel. What RGB does it write?',
      method:
        'N · L and R · V both equal c, the z of the unit vector to the light. Each channel is 0.1 + lightDiffuse · matDiffuse · c + 0.5 cⁿ.',
    },
  },
  mistakes: {
    positionAsDirection: 'lightPosition is a point. Subtract pointEye from it to get L.',
    noAmbient: 'Only the ambient term is missing.',
  },
  tour: {
    'one-color': {
      title: 'Who colours each pixel?',
      text: 'You do. The GPU runs this **fragment shader** for every pixel that the model covers. It always answers with the same colour, so the shape looks flat.',
      task: 'Click the marked line, and change a number.',
    },
    normals: {
      title: 'Give it something to go on',
      text: 'Each fragment also receives a **normal**, blended from those of its triangle’s vertices. Shown as a colour, it reveals the shape: red faces right, green faces up and blue faces you.',
    },
    'per-vertex': {
      title: 'Light it at the corners',
      text: 'The **vertex shader** runs once for each vertex. Lighting there is cheap, but only the corners’ colours are blended across the face. The highlight in its middle is lost.',
    },
    'per-fragment': {
      title: 'Light every fragment',
      text: 'Move the very same formula into the fragment shader. Now each pixel works out its own light, and the highlight appears.',
      task: 'Drag the light to move the highlight.',
    },
    toon: {
      title: 'Make up your own rule',
      text: 'This line rounds the light up to a few bands. Their number is a **uniform**: one value for all fragments, set from outside.',
      task: 'Slide bands down to 2.',
    },
    waves: {
      title: 'Move the vertices',
      text: 'The vertex shader also decides where each vertex goes. Add a sine of x and time to its height, and the model ripples.',
      task: 'Press play.',
    },
  },
  labels: {
    picture: 'The model, drawn by the two shaders.',
    vertex: 'Vertex shader',
    fragment: 'Fragment shader',
    edit: 'Edit',
    editorFailed: 'The editor could not be downloaded. Press Edit to try again.',
    probe: 'Probe P',
    light: 'Light',
    time: 'Time',
    uniforms: 'Own uniforms',
    noUniforms: 'Declare one to get a slider. In “uniform float k = 0.5; // [0, 2]”, the comment is its range.',
    atProbe: 'Pixel {pixel}',
    messages: 'Compiler messages',
    compiled: 'Both shaders compiled.',
    notCompiled: 'Not compiled yet.',
    failed: '**Not compiled**: the last good shaders still draw.',
    failedAtFirst: '**Not compiled**: the first preset’s shaders draw instead.',
    atLine: '{shader}, line {line}',
    featureObstacle: '“{name}” has no equivalent here, in WebGL2.',
    geometry: 'Geometry shader',
    vertexTab: 'Vertex',
    geometryTab: 'Geometry',
    fragmentTab: 'Fragment',
    noGeometry: 'There is no geometry shader. Write or paste one here.',
    allCompiled: 'All three shaders compiled.',
    bindings: 'Bindings',
    input: 'Input',
    role: 'Role',
    roleOf: 'Role of {name}',
    automatic: '(automatic)',
    guess: 'guess',
    doubt: 'doubtful',
    noRole: 'no role',
    guesses: 'Bindings: {guesses} of {inputs} guessed',
    emptyPicture: 'The shaders compile, but draw nothing in view.',
    darkPicture: 'What is drawn is almost all black.',
    flatPicture: 'What is drawn is almost all one colour.',
    dimPicture: 'What is drawn is very dim.',
    burntPicture: 'Most of what is drawn is burnt to white.',
    undeclaredNote: 'Used but not declared, so declared here as a uniform: {names}.',
    unsentNote: 'The vertex shader does not send {names}, so the model’s own stands in.',
    unwrittenNote: 'Read, but never written by the stage before: {names}.',
    depthOnlyNote: 'The fragment shader writes no colour, so its depth is drawn as grey.',
    sceneNote: 'The model on a floor stands in for the earlier pass in {names}.',
    checkBindings: 'If that is not meant, check the bindings and values below.',
    withoutRole: 'No role found for {names}. Set a value or choose a role.',
    inDoubt: 'Check these doubtful roles: {names}.',
    firstOutput: 'Of several outputs, only {names} is drawn.',
    unknownInput: 'bindings: the shaders have no input “{name}”.',
    unfitRole: 'bindings: “{name}” is a {type}, so it cannot be {role}.',
    tryInstead: 'Did you mean {names}?',
    loopLimit:
      'Magenta marks where loops were stopped: after {fragment} turns for a fragment, or {vertex} for a vertex.',
    cut: 'The geometry shader gets only the model’s first {count} primitives.',
    varyingObstacle: 'The vertex shader has no output “{name}” of this type.',
    layoutObstacle:
      'State layout(triangles), lines or points as input, and an output with max_vertices up to {most}. Adjacency and invocations do not run here.',
    sizeObstacle: '“{name}” grows too large, or is nested too deeply.',
    uniformObstacle:
      'There is no value for the uniform “{name}”. Uniforms can be numbers, vectors, matrices, 2D, cube and shadow samplers, and structs and sized arrays of those.',
    outputObstacle: '“{name}”: a fragment shader must write a colour to an output.',
    supplied: 'Each input gets a role from its name, type and use. The role “own” gives it sliders.',
    writes: 'The colour at P is',
  },
}
