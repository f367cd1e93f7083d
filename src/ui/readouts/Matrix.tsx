import type { ReactElement, ReactNode } from 'react'
import type { Rows } from '../../math/tuples'
import { short } from '../../i18n/format'

interface MatrixProps {
  rows: Rows
  /** For screen readers. */
  label: string
  /** Written before the equals sign. */
  symbol?: ReactNode
  decimals?: number
}

export function Matrix({ rows, label, symbol, decimals = 3 }: MatrixProps): ReactElement {
  return (
    <div className="gfx-matrix">
      {symbol && <span>{symbol} =</span>}
      <table aria-label={label}>
        <tbody>
          {rows.map((row, rowIndex) => (
            <tr key={rowIndex}>
              {row.map((value, column) => (
                <td key={column} data-zero={short(value, decimals) === '0' || undefined}>
                  {short(value, decimals)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}
