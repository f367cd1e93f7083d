// Each key is worked as a student would: from the question's words and its givens, and nothing else.
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { posedParams, readQuestion } from '../../src/core/exercise/question'
import { setupFromProps } from '../../src/core/state/setup'
import { definitions } from '../../src/figures/list'

const { PI, abs, hypot, floor } = Math
const [sin, cos, tan] = [Math.sin, Math.cos, Math.tan].map((ofRadians) => (degrees) => ofRadians((degrees * PI) / 180))
const sum = (list) => list.reduce((total, one) => total + one)
const unit = (vector) => vector.map((one) => one / hypot(...vector))
const grey = (level) => [level, level, level]

/** The lower patch's B after n sweeps, as a series. */
const jacobi = ({ emissions: [e1, e2], reflectances: [r1, r2], rowSum: F }, n) =>
  sum(Array.from({ length: n + 1 }, (_, k) => (r1 * r2 * F * F) ** floor(k / 2) * (k % 2 ? r1 * F * e2 : e1)))

const WORKED = {
  'depth-precision step-size': ({ near, far, eyeZ, bits }) => [
    (1 / near + 1 / eyeZ) / (1 / near - 1 / far),
    (eyeZ ** 2 * (1 / near - 1 / far)) / (2 ** bits - 1),
  ],
  'fragment-tests blend-factors': ({ color: s, storedColor: d, blendSrc, blendDst }) => [
    s.map((_, c) => {
      const factor = {
        ONE: 1,
        SRC_ALPHA: s[3],
        DST_COLOR: d[c],
        ONE_MINUS_SRC_ALPHA: 1 - s[3],
        ONE_MINUS_SRC_COLOR: 1 - s[c],
      }
      return Math.min(1, s[c] * factor[blendSrc] + d[c] * factor[blendDst])
    }),
  ],
  'picking pick-ray'({ click, windowSize: [width, height], fovy }) {
    const right = click[0] + 0.5 - width / 2
    const up = height / 2 - click[1] - 0.5
    return [[(2 * right) / width, (2 * up) / height], unit([right, up, -height / 2 / tan(fovy / 2)])]
  },
  'mesh-topology any-indices'({ primitive, indices }) {
    const [a, b, c, d, e] = indices.split(' ').map(Number)
    return [primitive === 'TRIANGLE_FAN' ? [a, b, c, a, c, d, a, d, e] : [a, b, c, c, b, d, c, d, e]]
  },
  'procedural-mesh sphere-mesh': ({ slices, stacks, radius: r, theta, phi }) => [
    slices * (stacks - 1) + 2,
    2 * slices * (stacks - 2) + 2 * slices,
    [r * sin(theta) * sin(phi), r * cos(theta), r * sin(theta) * cos(phi)],
  ],
  'shader-lab tinted-light'({ lightPosition: [x, y, z], lightDiffuse, matDiffuse, matShininess }) {
    const c = unit([x, y, z + 4])[2]
    return [matDiffuse.map((kd, at) => 0.1 + kd * lightDiffuse[at] * c + 0.5 * c ** matShininess)]
  },
  'shading-modes gouraud-and-phong'({ probe: [x, y], lightPosition: light, ka, kd }) {
    const lit = (px, py) => ka + kd * unit([light[0] - px, light[1] - py, light[2]])[2]
    const left = 1 - x / 0.9
    const top = 1 + y / 0.9
    return [left * lit(0, -0.9) + top * lit(0.9, 0) + (1 - left - top) * lit(0.9, -0.9), lit(x, y)]
  },
  'lighting-studio two-falloffs'({ keyIntensity, keyPosition, fillIntensity, fillPosition }) {
    const ratio = (3 * keyIntensity * hypot(...fillPosition)) / (fillIntensity * hypot(...keyPosition) ** 2)
    return [ratio, Math.log2(ratio)]
  },
  'brdf-lobe blinn-value': ({ kd, ks, shininess, incidence, viewAngle }) => [
    kd / PI + ks * cos((incidence - viewAngle) / 2) ** shininess,
  ],
  'radiometry candelas-and-lux': ({ flux, distance, tilt }) => [
    (683 * flux) / (4 * PI),
    (683 * flux * cos(tilt)) / (4 * PI * distance ** 2),
  ],
  'tone-mapping either-curve'({ radiance, exposure, operator, gamma }) {
    const exposed = radiance.map((one) => one * 2 ** exposure)
    return [exposed, exposed.map((x) => (operator === 'clamp' ? Math.min(x, 1) : x / (1 + x)) ** (1 / gamma))]
  },
  'color-models from-hsv'({ hsv: [h, s, v] }) {
    const f = (h / 60) % 1
    const [p, q, t] = [1, f, 1 - f].map((share) => v * (1 - s * share))
    const rgb = [
      [v, t, p],
      [q, v, p],
      [p, v, t],
      [p, q, v],
      [t, p, v],
      [v, p, q],
    ][floor(h / 60)]
    return [rgb, [...rgb.map((one) => 1 - one / v), 1 - v]]
  },
  'perception any-shadow': ({ albedo, shade }) => [
    albedo * shade,
    grey(Math.round(255 * (1.055 * (albedo * shade) ** (1 / 2.4) - 0.055))),
  ],
  'perspective-interpolation over-w'({ depths: [left, right], probe: [a, t] }) {
    const inverse = (1 - a) / left + a / right
    return [
      [a / right, t * inverse, inverse],
      [a / right / inverse, t],
    ]
  },
  'projective-texture projector-space'({ projectorPosition, fovy, probe }) {
    const [x, y, z] = probe.map((one, axis) => one - projectorPosition[axis])
    return [[x, y, z, 1], [x, y].map((one) => 0.5 - one / (2 * z * tan(fovy / 2)))]
  },
  'solid-texture turbulent-rings': ({ point: [x, , z], frequency, amount, noise }) => [
    (frequency * hypot(x, z) + amount * noise) % 1,
  ],
  'surface-detail parallax-offset'({ probe: [s, t], probeHeight, elevation, azimuth }) {
    const run = -probeHeight / tan(elevation)
    return [[s - run * sin(azimuth), t + run * cos(azimuth)]]
  },
  'planar-shadow sun-shadow': ({ lightPosition: L, plane, probe }) => [
    probe.map((one, axis) => one - (L[axis] * (probe[1] + plane[3])) / L[1]),
  ],
  'shadow-volume extrude'({ lightPosition: L, probe }) {
    const away = probe.map((one, axis) => one - L[axis])
    return [unit(away), L.map((one, axis) => one - (away[axis] * L[1]) / away[1])]
  },
  'soft-shadow visible-share'({ lightSize: l, occluderSize: o, lightDistance: a, receiverDistance: b, probe: [x] }) {
    const edgeOnLight = x + ((o / 2 - x) * (a + b)) / b
    return [(l * b) / a, (l / 2 - edgeOnLight) / l]
  },
  'alpha-blending over-background': ({ drawnLayers, clearColor }) => [
    [0, 1, 2].map((c) => drawnLayers.reduce((held, layer) => held + layer[3] * (layer[c] - held), clearColor[c])),
  ],
  'environment-map sphere-map'({ direction }) {
    const [x, y, z] = unit(direction)
    return [
      unit([x, y, z + 1])
        .slice(0, 2)
        .map((one) => (one + 1) / 2),
    ]
  },
  'acceleration grid-cells'({ gridSize, origin, target }) {
    const [first, last] = [origin, target].map((point) =>
      point.slice(0, 2).map((one) => Math.min(gridSize - 1, floor(((one + 4) * gridSize) / 8))),
    )
    return [first, last, 1 + abs(first[0] - last[0]) + abs(first[1] - last[1])]
  },
  'aliasing wagon-wheel'({ frequency, sampleRate, spokes }) {
    const seen = frequency - sampleRate * Math.round(frequency / sampleRate)
    return [abs(seen), seen / spokes]
  },
  'supersampling four-samples': ({ pixel: [i, j] }) => [
    sum(
      [0.25, 0.75].flatMap((x) =>
        [0.25, 0.75].map((y) => 0.5 + 0.5 * cos(3 * ((i + x - 80) ** 2 + (j + y - 60) ** 2))),
      ),
    ) / 4,
  ],
  'path-tracer any-furnace': ({ emission: [Le], reflectance: [rho], maxBounces }) => [
    grey((Le * (1 - rho ** (maxBounces + 1))) / (1 - rho)),
  ],
  'photon-map density-estimate': ({ photons, gatheredCount, radius }) => [
    grey((6 * gatheredCount) / (photons * radius ** 2)),
  ],
  'radiosity two-emitters': (given) => [grey(jacobi(given, given.iteration))],
  'ambient-occlusion off-axis'({ spheres }) {
    const factors = spheres.map(([x, y, z, r]) => (y * r * r) / hypot(x, y, z) ** 3)
    return [factors, sum(factors)]
  },
}

const definitionOf = (id) => definitions.find((one) => one.id === id)

async function posed(id, exercise, seed) {
  const definition = definitionOf(id)
  const { ask, given } = definition.exercises[exercise]
  const { params } = setupFromProps(definition, { exercise, seed })
  const values = await compute(id, { exercise, seed })
  return {
    given: Object.fromEntries(given.map((name) => [name, values[name] ?? params[name]])),
    key: ask.map((name) => values[name]),
  }
}

describe.each(Object.entries(WORKED))('%s', (name, work) => {
  const [id, exercise] = name.split(' ')

  test('has the key that its givens lead to', async () => {
    // The framebuffer rounds to 8 bits.
    const allowed = id === 'fragment-tests' ? 1 / 255 : 1e-4
    for (let seed = 0; seed < 12; seed++) {
      const { given, key } = await posed(id, exercise, seed)
      const worked = work(given).flat(2)
      expect(key.flat(2)).toHaveLength(worked.length)
      key
        .flat(2)
        .forEach((one, at) => expect(abs(one - worked[at]), `seed ${seed}, number ${at}`).toBeLessThan(allowed))
    }
  })

  test('leaves the first exercise to pose a seed that names none', () => {
    const definition = definitionOf(id)
    const asked = readQuestion(definition, { ask: definition.exercises[exercise].ask, seed: 3 }, [])
    expect(posedParams(definition, asked)).toEqual(
      posedParams(definition, { exercise: Object.keys(definition.exercises)[0], seed: 3 }),
    )
  })
})

test('radiosity has a round form factor, and no other number of sweeps comes within 1% of its key', async () => {
  for (let seed = 0; seed < 40; seed++) {
    const { given, key } = await posed('radiosity', 'two-emitters', seed)
    expect([0.6, 0.7]).toContain(Number(given.rowSum.toFixed(4)))
    for (const sweeps of [given.iteration - 1, given.iteration + 1, 100])
      expect(abs(jacobi(given, sweeps) / key[0][0] - 1)).toBeGreaterThan(0.01)
  }
})
