import type { ChangeEvent, ReactElement } from 'react'
import { fill } from '../../i18n/format'
import { useFrameText } from '../../i18n/useLanguage'
import { Select, type ChoiceProps } from './Choice'
import { Labelled } from './Labelled'

interface FilePickerProps extends ChoiceProps {
  onChange(value: string | File | File[]): void
}

/**
 * A list of built-ins, and a button for the reader's own file with any side files. It names no endings, since
 * iOS greys out those that it does not know, such as .obj and .hdr.
 */
export function FilePicker(props: FilePickerProps): ReactElement {
  const { name, label, help, onChange } = props
  const frameText = useFrameText()
  const onFiles = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    const files = [...target.files!]
    if (files.length > 0) onChange(files.length === 1 ? files[0] : files)
    // So that choosing the same file again, after editing it, counts as a change.
    target.value = ''
  }
  return (
    <Labelled {...{ name, label, help }}>
      <Select {...props} />
      <label className="gfx-step gfx-file">
        {frameText.openFile}
        <input type="file" multiple aria-label={fill(frameText.openFileFor, { label })} onChange={onFiles} />
      </label>
    </Labelled>
  )
}
