import { Sphere, Vector3 } from 'three'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { ShaderLab } from '../../src'
import { params } from '../../src/figures/pipeline/shader-lab/params'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

const FILES = import.meta.glob('../fixtures/shaders/*', { query: '?raw', import: 'default', eager: true })
const file = (name) => FILES[`../fixtures/shaders/${name}`]
const shadersOf = (name) => ({
  vertexShader: file(`${name}.vert`) ?? params.vertexShader.default,
  geometryShader: file(`${name}.geom`) ?? '',
  fragmentShader: file(`${name}.frag`),
})
const [AMBIENT, DIFFUSE, SPECULAR] = ['matAmbient', 'matDiffuse', 'matSpecular'].map((name) => params[name].default)
const LIGHT = [-2, 1, -2]
const START = {
  model: 'sphere',
  lightPosition: LIGHT,
  matShininess: 8,
  bindings: {},
  uniforms: {},
  blending: 'auto',
  time: 0,
  geometryShader: '',
}
const bytes = (color) => color.map((share) => 255 * Math.min(1, Math.max(0, share)))
const positive = (x) => Math.max(0, x)

/** One figure for many shaders. Each must compile, so that no picture is that of the shaders before. */
async function lab() {
  const figure = await mount(ShaderLab, { panels: undefined }, 600)
  async function draw(shaders, more = {}) {
    await figure.set({ ...START, ...(typeof shaders === 'string' ? shadersOf(shaders) : shaders), ...more })
    expect(figure.alert).toBeUndefined()
    return figure.pixels()
  }
  return { figure, draw }
}

/** Pixels well inside the unit sphere, each with its point, which is also its normal, and the usual unit vectors. */
function onSphere(pixels) {
  const { position: eye, matrixWorld, matrixWorldInverse } = pixels.camera
  const light = new Vector3(...LIGHT).applyMatrix4(matrixWorld)
  return pixels.grid(23).flatMap(([x, y]) => {
    const N = pixels.rayThrough(x, y).intersectSphere(new Sphere(new Vector3(), 1), new Vector3())
    const [V, L] = [eye, light].map((to) => N && to.clone().sub(N).normalize())
    if (!N || N.dot(V) < 0.5) return []
    const H = V.clone().add(L).normalize()
    return { color: pixels.at(x, y), N, V, L, H, light, inEye: N.clone().transformDirection(matrixWorldInverse) }
  })
}

/** `expected` gives nothing for a pixel that is too near an edge to tell. */
function expectOnSphere(pixels, expected, tolerance = 4) {
  const told = onSphere(pixels).filter(expected)
  expect(told.length).toBeGreaterThan(30)
  for (const seen of told) expectClose(seen.color, bytes(expected(seen)), tolerance, `at ${seen.N.toArray()}`)
}

const isClearOfSteps = (x, margin = 0.1) => Math.abs(x - Math.round(x)) > margin
const coveredShare = (pixels) =>
  pixels.grid(3).filter((at) => `${pixels.at(...at)}` !== `${pixels.at(1, 1)}`).length / pixels.grid(3).length

test('matrices, attributes, lights and materials under other names give their closed forms', async () => {
  const { draw } = await lab()
  expectOnSphere(await draw('matrix-names'), ({ inEye }) => inEye.toArray().map((x) => 0.5 + 0.5 * x))
  expectOnSphere(await draw('material-attributes'), ({ inEye: { z } }) =>
    DIFFUSE.map((matte, at) => 0.3 * AMBIENT[at] + matte * z + SPECULAR[at] * z ** 8),
  )
  expectOnSphere(await draw('color-attribute'), ({ N }) => {
    const quarters = N.toArray().map((x) => 4 * Math.abs(x))
    return quarters.every((x) => isClearOfSteps(x + 0.5)) && quarters.map((x) => Math.round(x) / 4)
  })
  expectOnSphere(await draw('own-lights'), ({ N, L, H }) =>
    DIFFUSE.map((matte) => matte * (0.12 + positive(N.dot(L))) + 0.4 * positive(N.dot(H)) ** 60),
  )
  expectOnSphere(
    await draw('glsl-120'),
    ({ N, L }) =>
      isClearOfSteps(3 * N.dot(L)) && DIFFUSE.map((matte) => (matte * Math.ceil(3 * Math.max(0.01, N.dot(L)))) / 3),
  )
  expectOnSphere(await draw('interface-block'), ({ N, inEye }) => {
    const paint = Math.floor(8 * N.y + 8) % 2 ? [1, 0.9, 0.5] : [0.1, 0.7, 0.6]
    return isClearOfSteps(8 * N.y) && paint.map((share) => share * inEye.z)
  })
  // A light's position that is used as a direction, and a struct that one stage declares in part.
  const distant = {
    vertexShader: `struct S { float a, b; }; uniform S s; varying float lit; void main() { gl_Position = ftransform();
      lit = 2.0 * s.a * dot(gl_NormalMatrix * gl_Normal, normalize(gl_LightSource[0].position.xyz)); }`,
    fragmentShader:
      'struct S { float b; }; uniform S s; varying float lit; void main() { gl_FragColor = vec4(lit, s.b, 0, 1); }',
  }
  expectOnSphere(await draw(distant), ({ N, light }) => [N.dot(light.clone().normalize()), 0.5, 0])
  // With no material to dim it, the ambient light is dim itself.
  const bare = { ...distant, fragmentShader: 'void main() { gl_FragColor = gl_LightSource[0].ambient; }' }
  expectOnSphere(await draw(bare), () => [0.2, 0.2, 0.2])
  // Only the lamps that a loop reaches share the light. Desktop GLSL lets a shader declare gl_FragCoord again.
  for (const [bound, share] of [
    ['< 1', 1],
    ['<= 1', 0.65],
    ['< 9', 0.325],
  ]) {
    const fragmentShader = `in vec4 gl_FragCoord; uniform vec3 lightColors[9]; out vec4 c;
      void main() { for (int i = 0; i ${bound}; i++) if (i == 0) c = vec4(lightColors[i].rg, gl_FragCoord.x / 480.0, 1); }`
    expectClose((await draw({ fragmentShader })).at(240, 240), bytes([share, share, 0.5]), 1.5)
  }
  // Two lamps share the light, and the second stands 60° further round.
  expectOnSphere(await draw('struct-lights'), ({ N, V, light }) =>
    DIFFUSE.map((matte, at) =>
      [0, Math.PI / 3].reduce((sum, turn) => {
        const toLamp = light
          .clone()
          .applyAxisAngle(new Vector3(0, 1, 0), turn)
          .sub(N)
        const far = toLamp.length()
        const direct =
          matte * positive(N.dot(toLamp.normalize())) + SPECULAR[at] * positive(N.dot(toLamp.add(V).normalize())) ** 8
        return sum + (AMBIENT[at] / 2 + 0.65 * direct) / (1 + 0.02 * far * (1 + far))
      }, 0),
    ),
  )
})

test('a model that is taken to be at the eye is lit, and so is one whose light falls off squared', async () => {
  const { draw } = await lab()
  const lit = (light) => ({
    vertexShader: `attribute vec4 vPosition; attribute vec3 vNormal; uniform mat4 modelView, projection;
      varying vec3 p, n;
      void main() { p = (modelView * vPosition).xyz; n = mat3(modelView) * vNormal; gl_Position = projection * vec4(p, 1); }`,
    fragmentShader: `uniform vec3 lampPos, lampColor; varying vec3 p, n;
      void main() { ${light} gl_FragColor = vec4(lampColor * share * dot(normalize(n), normalize(l)), 1); }`,
  })
  expectOnSphere(await draw(lit('vec3 back = -p, l = lampPos - back; float share = 1.0;')), ({ N, light }) =>
    Array(3).fill(N.dot(light.clone().add(N).normalize())),
  )
  for (const square of ['(d * d)', 'pow(d, 2.0)', 'dot(l, l)'])
    expectOnSphere(
      await draw(lit(`vec3 l = lampPos - p; float d = length(l), share = 1.0 / ${square};`)),
      ({ N, L, light }) => Array(3).fill((4 * N.dot(L)) / light.distanceToSquared(N)),
    )
})

test('samplers, tangents and alpha', async () => {
  const { draw } = await lab()
  expectOnSphere(await draw('shadow-sampler', { lightPosition: LIGHT }), ({ N, light }) => {
    const cosine = N.dot(light.clone().normalize())
    return Math.abs(cosine) > 0.2 && (cosine > 0 ? [1, 0.8, 0.3] : [0.1, 0.15, 0.4])
  })
  const backLit = await draw('shadow-sampler', { lightPosition: [0, 0, -9] })
  expectOnSphere(backLit, () => [0.1, 0.15, 0.4])

  // The sky is blue and the floor is not, on the side that the law of reflection says.
  const mirrored = onSphere(await draw('cube-map')).map(({ color: [red, , blue], N, V }) => ({
    up: V.clone().negate().reflect(N).y,
    blueness: blue / 0.7 - red,
  }))
  expect(Math.max(...mirrored.filter(({ up }) => up < -0.1).map(({ blueness }) => blueness))).toBeLessThan(0)
  expect(Math.min(...mirrored.filter(({ up }) => up > 0.85).map(({ blueness }) => blueness))).toBeGreaterThan(40)

  const plane = { model: 'plane' }
  const at = (pixels, s, t) => pixels.at(...pixels.pixelOf([s, t, 0.5].map((x) => (2 * x - 1) * Math.SQRT1_2)))
  // The grid's cell A1 is hsl(12 72% 86%), and a tile of the normal map is flat in its middle.
  const A1 = [245, 204, 194]
  expectClose(
    at(await draw('sampler-named-texture', plane), 0.04, 0.04),
    A1.map((byte) => 255 - byte),
    2,
  )
  const both = await draw('two-samplers', plane)
  expectClose([at(both, 0.04, 0.04), at(both, 0.625, 0.625)].flat(), [...A1, 128, 128, 255], 2)

  const bumpy = await draw('tangents', plane)
  for (const [x, y] of [
    [200, 210],
    [251, 300],
    [300, 170],
    [222, 263],
  ]) {
    const ray = bumpy.rayThrough(x, y)
    const point = ray.at(-ray.origin.z / ray.direction.z, new Vector3())
    const slopes = [point.x, point.y].map((along) => 0.5 * Math.sin(50 * (0.5 + along * Math.SQRT1_2)))
    const lit = new Vector3(...slopes, 1)
      .transformDirection(bumpy.camera.matrixWorldInverse)
      .dot(new Vector3(0.48, 0.6, 0.64))
    expectClose(bumpy.at(x, y), bytes([0.4, 0.7, 0.9].map((share) => share * Math.max(0.1, lit))), 2)
  }

  const blue = bytes([0, 0.2, 0.6])
  const veiled = await draw('alpha', plane)
  expectClose(
    at(veiled, 0.5, 0.5),
    veiled.at(1, 1).map((behind, channel) => 0.7 * behind + 0.3 * blue[channel]),
    2,
  )
  expectClose(at(await draw('alpha', { ...plane, blending: 'off' }), 0.5, 0.5), blue, 2)
  const fragmentShader = file('alpha.frag').replace(', alpha)', ', 0)')
  expectClose(at(await draw('alpha', { ...plane, fragmentShader }), 0.5, 0.5), blue, 2)
})

test('a lone fragment shader fills the picture, and endless loops end in plain sight', async () => {
  const { figure, draw } = await lab()
  const rings = await draw('canvas-uniforms', { time: 1.5, pixel: [100, 300] })
  for (const [x, y] of rings.grid(59)) {
    const wave = Math.sin((40 * Math.hypot(x + 0.5 - 100, y + 0.5 - 300)) / 480 - 4.5)
    expectClose(rings.at(x, y), bytes([(x + 0.5) / 480, (y + 0.5) / 480, 0.5 + 0.5 * wave]), 1.5)
  }
  const declared = `uniform vec2 iResolution; ${file('main-image.frag')}`
  expectClose((await draw({ fragmentShader: declared })).at(240, 240), bytes([1, 0.8, 0.2]), 1)
  const flower = await draw('main-image', { time: 1.5 })
  for (const pixel of flower.grid(29)) {
    const [x, y] = pixel.map((along) => (along + 0.5) / 480 - 0.5)
    const beyond = Math.hypot(x, y) - 0.3 - 0.08 * Math.cos(5 * Math.atan2(y, x) + 1.5)
    if (Math.abs(beyond) > 0.002)
      expectClose(flower.at(...pixel), bytes(beyond < 0 ? [1, 0.8, 0.2] : [0.1, 0.2, 0.5 + y]), 1.5)
  }

  for (const loop of ['for (;;) c.g += 1.0;', 'do { c.g += 1.0; } while (c.g > 0.0);', 'FOREVER(c.g++);']) {
    const fragmentShader = `#define FOREVER(x) while (true) x
      void mainImage(out vec4 c, vec2 p) { c = vec4(0, 0, 1, 1); if (distance(p, iMouse.xy) < 2.0) { ${loop} } }`
    const pixels = await draw({ fragmentShader })
    expect([pixels.at(100, 300), pixels.at(110, 300)]).toEqual([
      [254, 1, 253],
      [0, 0, 255],
    ])
    expect(figure.root.querySelector('.gfx-editor').textContent).toContain('loops were stopped')
  }
  const vertexShader = params.vertexShader.default.replace('st = texCoord;', 'while (true) st = texCoord;')
  expect(
    (await draw({ vertexShader, fragmentShader: params.fragmentShader.default }, { model: 'cube' })).at(240, 240),
  ).toEqual([254, 1, 253])
})

test('an earlier pass holds the scene: its colour, its depth and its G-buffer', async () => {
  const { figure, draw } = await lab()
  const pass = (uniforms, color) => ({
    vertexShader: 'in vec2 p; out vec2 uv; void main() { uv = 0.5 * p + 0.5; gl_Position = vec4(p, 0, 1); }',
    fragmentShader: `in vec2 uv; uniform ${uniforms}; out vec3 c;
      #define AT(image) texture(image, uv).xyz
      void main() { c = ${color}; }`,
  })
  expectOnSphere(await draw(pass('sampler2D screen', 'AT(screen)')), ({ N, L, V }) => {
    const gloss = N.dot(L) > 0 ? positive(L.clone().negate().reflect(N).dot(V)) ** 8 : 0
    return DIFFUSE.map((matte, at) => AMBIENT[at] + matte * positive(N.dot(L)) + SPECULAR[at] * gloss)
  })
  expect(figure.root.textContent).toContain('stands in for the earlier pass in screen')

  const lambert = 'AT(gAlbedo) * dot(AT(gNormal), normalize(lampPos - AT(gPosition)))'
  const gBuffer = 'sampler2D gPosition, gNormal, gAlbedo; uniform vec3 lampPos, eyePos'
  for (const color of [lambert, `${lambert} + 0.0 * eyePos`])
    expectOnSphere(await draw(pass(gBuffer, color)), ({ N, L }) => DIFFUSE.map((matte) => matte * N.dot(L)))

  const distance = 'near * far / (far - AT(depth).rrr * (far - near)) - 4.0'
  expectOnSphere(await draw(pass('sampler2D depth; uniform float near, far', distance)), ({ inEye }) =>
    Array(3).fill(1 - inEye.z),
  )
})

test('what desktop drivers forgive is mended, and what may mislead is named', async () => {
  const { figure, draw } = await lab()
  const notes = () => [...figure.root.querySelectorAll('.gfx-caution')].map((note) => note.textContent).join(' ')
  const vertexShader = `in vec3 vertex; out float third; out vec3 forgotten; uniform mat4 modelViewProjectionMatrix;
    void main() { third = 1.0 / 3.0; gl_Position = modelViewProjectionMatrix * vec4(vertex, 1); }`
  const shading = (globals, body) => ({
    vertexShader,
    fragmentShader: `${globals} out vec4 c; void main() { ${body} }`,
  })

  expectOnSphere(await draw(shading('', 'c = matDiffuse;')), () => DIFFUSE)
  expect(notes()).toContain('declared here as a uniform: matDiffuse')
  expectOnSphere(await draw(shading('in vec4 vertexColor;', 'c = vertexColor;')), ({ N }) => N.toArray().map(Math.abs))
  expect(notes()).toContain('does not send vertexColor')
  const idle = shading('in vec3 N; in vec2 uv;', 'vec3 n = normalize(N); vec2 uv = vec2(1); c = uv.xyxy;')
  expectOnSphere(await draw(idle), () => [1, 1, 1])
  expect(notes()).not.toContain('does not send')
  await draw(shading('in vec3 forgotten;', 'c = vec4(forgotten, 1);'))
  expect(notes()).toContain('never written by the stage before: forgotten')
  const compared = shading('in float third;', 'c = vec4(third == 0.3333338, (third) != 0.334, third == 0, 1);')
  expectOnSphere(await draw(compared), () => [1, 1, 0])
  expectOnSphere(await draw({ vertexShader, fragmentShader: 'void main() { gl_FragDepth = 0.4; }' }), () => [
    0.4, 0.4, 0.4,
  ])
  expect(notes()).toContain('depth is drawn as grey')

  const lit = (gain) => ({
    vertexShader: params.vertexShader.default,
    fragmentShader: `in vec3 normalEye; uniform vec3 lampColor; out vec3 c;
      void main() { c = ${gain} * lampColor * normalEye.z; }`,
  })
  await draw(lit('0.2'))
  expect(notes()).toContain('very dim')
  await draw(lit('2.0'))
  expect(notes()).toContain('burnt to white')

  const veil = await draw(shading('', 'c = vec4(0); c.a = 0.25;'), { model: 'plane' })
  expectClose(
    veil.at(240, 240),
    veil.at(1, 1).map((behind) => 0.75 * behind),
    2,
  )
  const sprite = await draw({
    vertexShader: 'in vec4 vertex; out vec2 uv; void main() { uv = vertex.zw; gl_Position = vec4(vertex.xy, 0, 1); }',
    fragmentShader: 'in vec2 uv; out vec2 c; void main() { c = uv; }',
  })
  expectClose(sprite.at(120, 360), bytes([0.25, 0.75, 0]), 2)
  const sky = await draw({
    vertexShader: `in vec3 p; out vec3 way; uniform mat4 view, projection;
      void main() { way = p; gl_Position = (projection * vec4(mat3(view) * p, 1)).xyww; }`,
    fragmentShader: 'in vec3 way; out float c; void main() { c = float(way.y > 0.0); }',
  })
  expect([sky.at(240, 470)[0], sky.at(240, 240)[0]], 'the horizon is in view').toEqual([255, 0])
})

test('a geometry shader really runs', async () => {
  const { draw } = await lab()
  const whole = await draw('geometry', { uniforms: { keep: 1 } })
  expectOnSphere(whole, ({ inEye }) => [0.3, 0.8, 0.5].map((share) => share * inEye.z))
  const full = await draw('geometry', { model: 'plane', uniforms: { keep: 1 } })
  const shrunk = await draw('geometry', { model: 'plane' })
  expectClose(coveredShare(shrunk) / coveredShare(full), 0.7 ** 2, 0.02)

  // For each of the plane's two triangles: a square as one strip, a strip too short to draw, and a triangle that
  // max_vertices cuts off. All face the eye.
  const strips = await draw(
    {
      vertexShader:
        'in vec3 vertex; out Data { float blue; } data; float half_() { return 0.4; } void main() { data.blue = half_(); gl_Position = vec4(vertex, 1); }',
      geometryShader: `layout(triangles) in; layout(triangle_strip, max_vertices = 8) out;
        in Data { float blue; } before[]; out Data { float blue; } after;
        float half_() { return 0.5; }
        void put(float x, float y) { after.blue = before[2].blue; gl_Position = vec4(x + gl_PrimitiveIDIn - 1, y, 0, 1); EmitVertex(); }
        void main() {
          put(0, -1); put(1, -1); EndPrimitive();
          for (int i = 0; i < gl_in.length() + 1; i++) put(half_() * (i % 2), half_() * (i / 2));
          EndPrimitive();
          put(0, -1); put(1, -1); put(0, 0);
        }`,
      fragmentShader: 'in Data { float blue; }; out vec4 c; void main() { c = vec4(0, gl_FrontFacing, blue, 1); }',
    },
    { model: 'plane' },
  )
  for (const pixel of [
    [10, 250],
    [110, 350],
    [250, 250],
    [350, 350],
  ])
    expect(strips.at(...pixel)).toEqual([0, 255, 102])
  expectClose(coveredShare(strips), 1 / 8, 0.01)
})

test('guesses and inputs without a role are in plain sight, and the reader can change them', async () => {
  const { figure, draw } = await lab()
  const fragmentShader = 'uniform vec3 mystery; out vec4 c; void main() { c = vec4(mystery, 1); }'
  await draw('matrix-names', { fragmentShader })
  const editor = figure.root.querySelector('.gfx-editor')
  expect(editor.textContent).toContain('No role found for mystery.')
  await userEvent.click(figure.getByText('Bindings: 2 of 6 guessed'))
  const list = await figure.findByRole('combobox', { name: 'Role of mystery' })
  expect(figure.getByRole('combobox', { name: 'Role of TG' }).closest('tr').lastChild.textContent).toBe('guess')
  await userEvent.selectOptions(list, 'matDiffuse')
  await figure.ref.current.settled()
  expect(figure.params.bindings).toEqual({ mystery: 'matDiffuse' })
  expectClose((await figure.pixels()).at(240, 240), bytes(DIFFUSE), 1)
  expect(editor.textContent).not.toContain('No role found')

  await figure.set({ bindings: { mistery: 'matDiffuse', TG: 'time' } })
  expect(figure.alert).toMatch(/no input “mistery”. Did you mean mystery\?.*“TG” is a mat4, so it cannot be time/)
})
