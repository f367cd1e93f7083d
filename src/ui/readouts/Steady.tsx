import { useState, type ReactElement, type ReactNode } from 'react'

/** Holds `value` still while a pointer is down inside. A picture that framed its own handles would run from them. */
export function Steady<T>({ value, children }: { value: T; children(value: T): ReactNode }): ReactElement {
  const [held, setHeld] = useState<T>()
  const letGo = (): void => setHeld(undefined)
  return (
    <div className="gfx-steady" onPointerDown={() => setHeld(value)} onPointerUp={letGo} onPointerCancel={letGo}>
      {children(held ?? value)}
    </div>
  )
}
