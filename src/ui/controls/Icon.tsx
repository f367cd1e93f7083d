import type { ReactElement } from 'react'

const PATHS = {
  previous: 'M10 3.5 5.5 8l4.5 4.5',
  next: 'M6 3.5 10.5 8 6 12.5',
  triangle: 'M5.5 6.5h5L8 10z',
  dots: 'M3 8h.3M7.85 8h.3M12.7 8h.3',
  play: 'M5 3.5v9L12.5 8z',
  cross: 'M4.5 4.5l7 7m0-7-7 7',
  tick: 'M3.5 8.5l3 3 6-7',
  circle: 'M8 1.5a6.5 6.5 0 1 0 .01 0',
  ticked: 'M8 1.5a6.5 6.5 0 1 0 .01 0M5 8.2l2.2 2.2 3.8-4.6',
  pause: 'M5.5 4v8M10.5 4v8',
}

export function Icon({ name }: { name: keyof typeof PATHS }): ReactElement {
  return (
    <svg className="gfx-icon" data-icon={name} viewBox="0 0 16 16" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  )
}
