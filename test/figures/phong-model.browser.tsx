import { fireEvent } from '@testing-library/react'
import { describe, expect, test } from 'vitest'
import { PhongModel } from '../../src'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'
import { pictureSignature } from '../support/inspect.ts'
import { mount } from '../support/mount.tsx'

const BY_HAND = {
  probe: [0, 1, 0],
  lightPosition: [-3, 5, 0],
  eyePosition: [4, 4, 0],
  kd: [1, 0.5, 0],
  ks: [1, 1, 1],
  shininess: 2,
}

describe('phong-model', () => {
  test('the terms are those worked by hand, under each convention', async () => {
    const phong = await compute('phong-model', BY_HAND)
    expectClose(
      [phong.reflected, phong.diffuse, phong.specular],
      [[0.6, 0.8, 0], [0.8, 0.4, 0], Array(3).fill(0.96 ** 2)],
      1e-6,
    )
    expectClose((await compute('phong-model', { ...BY_HAND, specularModel: 'blinn' })).specular[0], 1.4 ** 2 / 2, 1e-6)
    for (const [attenuation, factor] of [
      ['inverse-square', 1 / 25],
      ['linear', 1 / 5.5],
      ['quadratic', 1 / 4],
    ])
      expectClose(
        (await compute('phong-model', { ...BY_HAND, attenuation })).diffuse[0],
        0.8 * factor,
        1e-6,
        attenuation,
      )
  })

  test('directional and spot lights, and a light’s own three colours, give the terms worked by hand', async () => {
    const run = (params) => compute('phong-model', { ...BY_HAND, attenuation: 'inverse-square', ...params })
    const far = await run({ lightType: 'directional', lightPosition: [-4, 3, 0] })
    expectClose(
      [far.toLight, far.diffuse],
      [
        [-0.8, 0.6, 0],
        [0.6, 0.3, 0],
      ],
      1e-6,
    )
    expect(far).toMatchObject({ distance: null, attenuationFactor: 1 })

    // P is 5 away, and 36.87° from straight down.
    const colors = { ka: 1, ambientLight: 0.1, lightAmbient: [25, 0, 0], lightDiffuse: 50, lightSpecular: [0, 0, 25] }
    const spot = { ...colors, spotDirection: [0, -2, 0], spotExponent: 2 }
    const inside = await run({ ...spot, spotCutoff: 37 })
    expectClose(
      [inside.ambient, inside.diffuse, inside.specular],
      [
        [0.74, 0.1, 0.1],
        [1.024, 0.512, 0],
        [0, 0, 0.64 * 0.96 ** 2],
      ],
      1e-6,
    )
    expectClose((await run({ ...spot, spotCutoff: 36 })).color, [0.1, 0.1, 0.1])
    const second = { lightCount: 2, lightColor: 0, light2Position: [0, 2, 0], light2Diffuse: [0.5, 1, 1] }
    expectClose((await run(second)).diffuse, [0.5, 0.5, 0], 1e-6)
  })

  test('the probed pixel equals the formula, and has no highlight where N · L < 0', async () => {
    const figure = await mount(PhongModel, {}, 600)
    const behind = { probe: [0, 0.6, 0.8], lightPosition: [-3, 0.5, 0.7], eyePosition: [3, 1, 1.2], shininess: 2 }
    for (const state of [
      { preset: 'blinn' },
      { preset: 'colored-lights' },
      { preset: 'attenuation', probe: [0.3, 0.5, 0.8] },
      { preset: 'directional', attenuation: 'inverse-square' },
      { preset: 'spot', lightAmbient: [0, 0, 1] },
      { preset: 'spot', probe: [0.5, 0.3, 0.81] },
      { preset: 'light-colors', lightCount: 2, light2Specular: [1, 0, 0], light2Ambient: [0.1, 0, 0] },
      { preset: 'red-plastic' },
      behind,
    ]) {
      await figure.set(state)
      const image = await figure.pixels()
      // The point that the pixel's centre shows.
      const ray = image.rayThrough(...image.pixelOf(figure.params.probe))
      const probe = ray
        .intersectSphere({ center: ray.origin.clone().setScalar(0), radius: 1 }, ray.origin.clone())
        .toArray()
      const { color } = await compute('phong-model', { ...figure.params, probe })
      expectClose(
        image.at(...image.pixelOf(probe)),
        color.map((channel) => 255 * Math.min(channel, 1)),
        2,
        JSON.stringify(state),
      )
    }
    expect(figure.values.nDotL).toBeLessThan(0)
    expect(figure.values.specularCosine).toBeGreaterThan(0.9)
    expect(figure.values.specular).toEqual([0, 0, 0])
  })

  test('the handles move by pointer and keys, and a term lights up its vectors', async () => {
    const figure = await mount(PhongModel, {}, 600)
    const before = figure.values
    await figure.drag('Point P', 40, 30)
    expectClose(Math.hypot(...figure.params.probe), 1, 0.01)
    expect(figure.values.nDotL).toBeLessThan(before.nDotL)
    const { diffuse, specularCosine } = figure.values
    await figure.press('Eye', '{ArrowRight}')
    expect([figure.values.diffuse, figure.values.specularCosine === specularCosine]).toEqual([diffuse, false])

    const picture = pictureSignature(figure.root)
    fireEvent.focus(figure.getByTitle('Diffuse'))
    await figure.ref.current.settled()
    const strong = [...figure.root.querySelectorAll('.gfx-label:not(.gfx-quiet)')].map(({ textContent }) => textContent)
    expect(strong.filter((name) => 'NLVRH'.includes(name))).toEqual(['N', 'L'])
    expect(pictureSignature(figure.root)).not.toBe(picture)
  })

  test('the headline gives only the term that the picture shows', async () => {
    const figure = await mount(PhongModel, { term: 'diffuse' })
    const { nDotL, diffuse } = figure.values
    expect(figure.root.querySelector('.gfx-headline').textContent).toBe(
      `N · L = ${nDotL.toFixed(2)} → Red: ${diffuse[0].toFixed(2)}`,
    )
  })
})
