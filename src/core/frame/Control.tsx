import { memo, type ReactElement } from 'react'
import { sourceName } from '../../assets/names'
import type { Source } from '../../assets/types'
import { useFormat, useFrameText } from '../../i18n/useLanguage'
import { Choice } from '../../ui/controls/Choice'
import { Field } from '../../ui/controls/Field'
import { FilePicker } from '../../ui/controls/FilePicker'
import { Labelled } from '../../ui/controls/Labelled'
import { Slider } from '../../ui/controls/Slider'
import { Toggle } from '../../ui/controls/Toggle'
import { sliderRange } from '../params/params'
import { useFigureState, useStore } from '../state/useFigure'

/** One entry of the top level, or one item of a list there, on each line. */
function dataText(data: unknown): string {
  if (typeof data === 'string') return data
  return JSON.stringify(data, null, 1).replace(/\n {3,}|\n {2}(?=[\]}])/g, ' ')
}

/** The control that suits a param's kind. */
export const Control = memo(function Control({ name }: { name: string }): ReactElement | null {
  const frameText = useFrameText()
  const { short, list } = useFormat()
  const { definition, setup } = useStore()
  const value = useFigureState((state) => state.params[name])
  const isNamed = useFigureState((state) => state.options.controls !== true)
  const spec = definition.params[name]
  const { label, help, options: words } = definition.text.params[name]
  const onChange = (next: unknown): boolean => setup.edit({ [name]: next })
  const listText = (numbers: number[] | null): string => list(numbers?.map((one) => short(one, 6)) ?? [])
  const about = { label, help, name }
  const worded = (option: string | number): { value: string; label: string } => ({
    value: `${option}`,
    label: words?.[option] ?? (typeof option === 'number' ? short(option, 6) : option),
  })

  switch (spec.type) {
    case 'number': {
      if (!spec.stops)
        return <Slider {...about} {...sliderRange(spec)} unit={spec.unit} value={value as number} onChange={onChange} />
      const stops = [...new Set([...spec.stops, value as number])].sort((a, b) => a - b)
      return <Choice {...about} options={stops.map(worded)} value={`${value as number}`} onChange={onChange} />
    }
    case 'boolean':
      return <Toggle {...about} value={value as boolean} onChange={onChange} />
    case 'choice':
      return <Choice {...about} options={spec.options.map(worded)} value={value as string} onChange={onChange} />
    case 'vector':
      return (
        <Labelled {...about}>
          <Field
            label={label}
            text={listText(value as number[] | null)}
            placeholder={frameText.notSet}
            onCommit={onChange}
          />
        </Labelled>
      )
    case 'points': {
      const points = value as number[][]
      // A list that may grow ends in a blank field, and loses a point whose field is emptied.
      const hasRoom = spec.count && points.length < spec.count[1]
      const retype = (index: number, typed: string): boolean =>
        onChange((points as unknown[]).toSpliced(index, 1, ...(spec.count && !typed.trim() ? [] : [typed])))
      return (
        <Labelled {...about} wide>
          {[...points, ...(hasRoom ? [null] : [])].map((point, index) => (
            <Field
              key={index}
              label={`${label}: ${words?.[index] ?? index + 1}`}
              prefix={words?.[index]}
              text={listText(point)}
              onCommit={(typed) => retype(index, typed)}
            />
          ))}
        </Labelled>
      )
    }
    case 'data':
      if (spec.options) {
        const own = typeof value === 'string' ? [] : [{ value: '', label: frameText.custom }]
        const options = [...spec.options.map(worded), ...own]
        return <Choice {...about} options={options} value={own[0]?.value ?? (value as string)} onChange={onChange} />
      }
      return (
        <Labelled {...about} wide>
          <Field label={label} multiline text={dataText(value)} onCommit={onChange} />
        </Labelled>
      )
    case 'text':
      if (spec.isEditedInView && !isNamed) return null
      return (
        <Labelled {...about} wide={spec.isEditedInView}>
          <Field label={label} multiline={spec.isEditedInView} text={value as string} onCommit={onChange} />
        </Labelled>
      )
    case 'model':
    case 'brdf':
    case 'texture': {
      const options = [...new Set([...spec.options, sourceName(value as Source)])].map(worded)
      return <FilePicker {...about} options={options} value={sourceName(value as Source)} onChange={onChange} />
    }
  }
})
