import type { ReactElement } from 'react'

const PATHS = {
  previous: 'M10 3.5 5.5 8l4.5 4.5',
  next: 'M6 3.5 10.5 8 6 12.5',
  triangle: 'M5.5 6.5h5L8 10z',
  dots: 'M3 8h.3M7.85 8h.3M12.7 8h.3',
  play: 'M5 3.5v9L12.5 8z',
  pause: 'M5.5 4v8M10.5 4v8',
}

export function Icon({ name }: { name: keyof typeof PATHS }): ReactElement {
  return (
    <svg className="gfx-icon" data-icon={name} viewBox="0 0 16 16" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  )
}
