// Known faults of real drivers. These run in the page, so they refer to nothing outside themselves.

/** Hides every extension that matches. */
export function hideExtensions(pattern) {
  const gl = WebGL2RenderingContext.prototype
  const { getExtension, getSupportedExtensions } = gl
  const isHidden = (name) => new RegExp(pattern).test(name)
  gl.getExtension = function (name) {
    return isHidden(name) ? null : getExtension.call(this, name)
  }
  gl.getSupportedExtensions = function () {
    return getSupportedExtensions.call(this).filter((name) => !isHidden(name))
  }
}

/** Rewrites each shader on its way to the compiler. Returns its undoing. */
export function rewriteShaders() {
  const TYPES = ['float', 'vec2', 'vec3', 'vec4']
  const NAN = 'uintBitsToFloat(0x7fc00000u)'
  /** By name: its parameters, and when GLSL ES 3.00 leaves its result undefined. */
  const UNDEFINED = {
    pow: ['x y', 'x < 0.0 || (x == 0.0 && y <= 0.0)'],
    sqrt: ['x', 'x < 0.0'],
    inversesqrt: ['x', 'x <= 0.0'],
    log: ['x', 'x <= 0.0'],
    log2: ['x', 'x <= 0.0'],
    asin: ['x', 'abs(x) > 1.0'],
    acos: ['x', 'abs(x) > 1.0'],
    atan: ['y x', 'x == 0.0 && y == 0.0'],
    smoothstep: ['a b x', 'a >= b'],
  }

  function nanWhereUndefined([name, [names, isUndefined]]) {
    const parameters = names.split(' ')
    const head = (type, types) =>
      `highp ${type} faulty_${name}(${parameters.map((one, at) => `highp ${types[at]} ${one}`)})`
    const scalar = `${head('float', Array(3).fill('float'))} { return ${isUndefined} ? ${NAN} : ${name}(${parameters}); }`
    const vectors = TYPES.slice(1).flatMap((type, index) =>
      [Array(3).fill(type), ...(name === 'smoothstep' ? [['float', 'float', type]] : [])].map((types) => {
        const call = (axis) =>
          `faulty_${name}(${parameters.map((one, at) => (types[at] === type ? `${one}.${axis}` : one))})`
        return `${head(type, types)} { return ${type}(${[...'xyzw'.slice(0, index + 2)].map(call)}); }`
      }),
    )
    return [scalar, ...vectors]
  }

  // ANGLE on Metal once computed mix(x, y, bool) as x + (y - x) * b, which loses y beside a huge x.
  const mixes = TYPES.flatMap((type, index) => {
    const mix = (by, result) =>
      `highp ${type} faulty_mix(highp ${type} x, highp ${type} y, ${by} a) { return ${result}; }`
    return [
      ...[...new Set([type, 'float'])].map((by) => mix(`highp ${by}`, 'mix(x, y, a)')),
      mix(index ? `bvec${index + 1}` : 'bool', `x + (y - x) * ${type}(a)`),
    ]
  })
  const halves = [
    'highp float faulty_half(highp float x) { return unpackHalf2x16(packHalf2x16(vec2(x, 0.0))).x; }',
    'highp int faulty_half(highp int x) { return (x << 16) >> 16; }',
    'highp uint faulty_half(highp uint x) { return x & 0xffffu; }',
    ...TYPES.slice(1).map((type, index) => {
      const parts = [...'xyzw'.slice(0, index + 2)].map((axis) => `faulty_half(v.${axis})`)
      return `highp ${type} faulty_half(highp ${type} v) { return ${type}(${parts}); }`
    }),
  ]
  const prelude = [
    ...Object.entries(UNDEFINED).flatMap(nanWhereUndefined),
    'highp float faulty_atan(highp float x) { return atan(x); }',
    ...mixes,
    ...halves,
  ].join(' ')

  /** Adreno keeps struct members at half precision. Here they lose it whenever a struct is made. */
  function halveStructs(source) {
    for (const [whole, name, body] of source.matchAll(/struct\s+(\w+)\s*\{([^}]*)\};/g)) {
      const members = [...body.matchAll(/(\w+)\s+([\w\s,]+);/g)].flatMap(([, type, names]) =>
        names.split(',').map((member) => [type, member.trim()]),
      )
      const values = members.map(([type, member]) =>
        /^(float|vec.|u?int)$/.test(type) ? `faulty_half(${member})` : member,
      )
      const maker = `${name} faulty_${name}(${members.map((pair) => pair.join(' '))}) { return ${name}(${values}); }`
      source = source.replace(new RegExp(`\\b${name}\\(`, 'g'), `faulty_${name}(`).replace(whole, whole + maker)
    }
    return source
  }

  /** What no rewriting can show here, since this GPU gives full precision whatever is asked, and has no watchdog. */
  function refusal(source) {
    const isFragment = !source.includes('gl_Position')
    if (isFragment && !/precision highp int/.test(source)) return 'its integers may have 16 bits'
    if (/uniform sampler2D/.test(source) && !/precision highp sampler2D/.test(source))
      return 'its samplers may give 8 bits'
    const conditions = [...source.matchAll(/\bfor\s*\([^;]*;([^;]*);|\bwhile\s*\((.*)\)/g)].map(
      ([, one, other]) => one ?? other,
    )
    const open = conditions.find((condition) => !/[<>]=? *(min\(.*[,+] *)?(\d|[A-Z_]{4,})/.test(condition))
    return open && `no constant bounds the loop over ${open.trim()}`
  }

  const gl = WebGL2RenderingContext.prototype
  const { shaderSource } = gl
  const calls = new RegExp(`\\b(${[...Object.keys(UNDEFINED), 'mix'].join('|')})(?=\\s*\\()`, 'g')
  gl.shaderSource = function (shader, original) {
    const source = original.replace(/\/\/.*/g, '')
    // A constant cannot call a function of ours.
    const renamed = source.replace(/^(?!\s*const\b).*/gm, (line) => line.replace(calls, 'faulty_$1'))
    const fault = /SHADER_TYPE RawShaderMaterial/.test(source) && refusal(source)
    const added = fault ? `#error ${fault}` : prelude
    shaderSource.call(this, shader, halveStructs(renamed).replace(/^#version.*\n/, `$&${added}\n`))
  }
  return () => void (gl.shaderSource = shaderSource)
}
