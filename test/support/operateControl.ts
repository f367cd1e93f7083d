import { fireEvent } from '@testing-library/react'
import { merlFile } from './merlFile.ts'

function type(field, text) {
  fireEvent.change(field, { target: { value: text } })
  fireEvent.blur(field)
}

/** As a reader would. A slider stops at its ends. */
export function operateTo(root, name, value) {
  const control = root.querySelector(`[data-param="${name}"]`)
  if (!control) throw new Error(`No control for “${name}” is in view.`)
  const chosen = control.querySelector(`[type="radio"][value="${value}"], [type="checkbox"]`)
  const list = control.querySelector('[type="range"], select')
  if (chosen) return (chosen.type === 'radio' || chosen.checked !== value) && fireEvent.click(chosen)
  if (list) return fireEvent.change(list, { target: { value } })
  type(control.querySelector('[type="text"], textarea'), [value].flat().join(' '))
}

const nudged = (value, spec, sign) => {
  const step = sign * (spec.integer ? Math.ceil((spec.max - spec.min) / 16) : Math.min(0.3, (spec.max - spec.min) / 5))
  return value + step > spec.max || value + step < spec.min ? value - step : value + step
}

/** Ways for a reader to change a param through its control, as functions. */
export function waysToOperate(control, spec, value, presetValues) {
  const find = (selector) => control.querySelector(selector)
  const slider = find('[type="range"]')
  const select = find('select')
  const field = find('[type="text"], textarea')
  if (slider) {
    const min = Number(slider.min)
    const max = Number(slider.max)
    const ends = value - min > max - value ? [0.2, 0, 1] : [0.8, 1, 0]
    return ends.map((share) => () => fireEvent.change(slider, { target: { value: min + share * (max - min) } }))
  }
  if (spec.type === 'brdf') {
    const files = [merlFile(() => [0.1, 0.2, 0.3])]
    return [() => fireEvent.change(find('[type="file"]'), { target: { files } })]
  }
  if (select) {
    return [...select.options]
      .filter((one) => !one.selected)
      .map((one) => () => fireEvent.change(select, { target: { value: one.value } }))
  }
  if (!field)
    return [...control.querySelectorAll('[type="checkbox"], [type="radio"]:not(:checked)')].map(
      (input) => () => fireEvent.click(input),
    )
  if (spec.type === 'data' || spec.type === 'text') {
    const edited = field.value.replace(/\b\d\.\d+/g, (number) => (number * 0.8).toFixed(2))
    const others = presetValues.map((other) => (typeof other === 'string' ? other : JSON.stringify(other)))
    return [...others, edited].map((text) => () => type(field, text))
  }
  const numbers = (spec.type === 'points' ? value[0] : value) ?? Array(spec.size).fill(1)
  return [1, -1].map((sign) => () => type(field, numbers.map((one) => nudged(one, spec, sign)).join(' ')))
}
