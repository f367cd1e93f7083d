import { fireEvent } from '@testing-library/react'
import { describe, expect, test } from 'vitest'
import { MipmapLambda, ShadowMapDemo } from '../../src'
import { loadAsset } from '../../src/assets/load'
import { expectClose } from '../support/close.ts'
import { pictureSignature } from '../support/inspect.ts'
import { obj } from '../support/meshFiles.ts'
import { mount } from '../support/mount.tsx'

async function plainImage(type, width, height) {
  const context = new OffscreenCanvas(width, height).getContext('2d')
  context.fillStyle = 'rgb(200 40 120)'
  context.fillRect(0, 0, width, height)
  return new File([await context.canvas.convertToBlob({ type: `image/${type}` })], `plain.${type}`)
}

describe.each(['png', 'jpeg', 'webp'])('a %s image', (type) => {
  test('of any proportions becomes the texture', async () => {
    const figure = await mount(MipmapLambda, { display: 'texture', texture: await plainImage(type, 301, 47) }, 400)
    const image = await figure.pixels()
    expectClose(image.at(image.width / 2, image.height / 4), [200, 40, 120], 3)
  })

  test('is refused when cut off or too large', async () => {
    const whole = await plainImage(type, 64, 64)
    await expect(loadAsset('texture', whole.slice(0, whole.size - 20))).rejects.toThrow('cut off')
    await expect(loadAsset('texture', await plainImage(type, 8193, 2))).rejects.toThrow('8193 × 2 pixels')
  })
})

test('files arrive by picker and by drop, and a bad one leaves the scene as it was', async () => {
  const figure = await mount(ShadowMapDemo, { controls: ['model'] }, 400)
  const pictures = [pictureSignature(figure.root)]
  const transfer = (file) => {
    const data = new DataTransfer()
    data.items.add(file)
    return data
  }
  const drop = async (file) => {
    const event = new DragEvent('drop', { dataTransfer: transfer(file), bubbles: true, cancelable: true })
    figure.root.querySelector('canvas').dispatchEvent(event)
    await figure.ref.current.settled()
    pictures.push(pictureSignature(figure.root))
  }
  const picker = figure.getByLabelText('Open a file for Model')
  picker.files = transfer(new File([obj], 'sheet.obj')).files
  fireEvent.change(picker)
  await figure.ref.current.settled()
  pictures.push(pictureSignature(figure.root))
  await drop(await plainImage('png', 8, 8))
  expect(new Set(pictures).size).toBe(3)

  await drop(new File(['v 0 0'], '<img src=x>.obj'))
  expect(figure.alert).toMatch('Could not load <img src=x>.obj: line 1')
  expect(figure.root.querySelector('[role="alert"] img')).toBeNull()
  expect(figure.params.model.name).toBe('sheet.obj')
  // Any change clears the message, which gives the picture its room back.
  await figure.set({})
  expect(pictureSignature(figure.root)).toBe(pictures[2])
})
