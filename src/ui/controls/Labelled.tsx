import type { ReactElement, ReactNode } from 'react'

export interface About {
  /** The param's name. */
  name: string
  label: string
  help: string
}

interface LabelledProps extends About {
  /** Shown at the end of the label's line. */
  beside?: ReactNode
  wide?: boolean
  children: ReactNode
}

export function Labelled({ name, label, help, beside, wide, children }: LabelledProps): ReactElement {
  return (
    <div className={wide ? 'gfx-control gfx-wide' : 'gfx-control'} data-param={name}>
      <div className="gfx-control-label">
        <span title={help}>{label}</span>
        {beside}
      </div>
      <div className="gfx-control-inputs">{children}</div>
    </div>
  )
}
