import type { ReactElement, ReactNode } from 'react'
import type { Tone } from '../../stage/viewport/palette'

/** A named value, in the colour of its concept. Changes are spoken to screen readers. */
export function Readout({
  label,
  tone,
  children,
}: {
  label: ReactNode
  tone?: Tone
  children: ReactNode
}): ReactElement {
  return (
    <div className="gfx-readout" data-announce="">
      <span>{label}</span>{' '}
      <span className="gfx-value" data-tone={tone}>
        {children}
      </span>
    </div>
  )
}

/** The conclusion that the numbers lead to. */
export function Verdict({ children }: { children: ReactNode }): ReactElement {
  return (
    <div className="gfx-verdict" data-announce="">
      {children}
    </div>
  )
}

export function Note({ children }: { children: ReactNode }): ReactElement {
  return <div className="gfx-help">{children}</div>
}

/** A number or a word in the colour of its concept, for a `<Headline>`. */
export function Value({ tone, children }: { tone?: Tone; children: ReactNode }): ReactElement {
  return <b data-tone={tone}>{children}</b>
}
