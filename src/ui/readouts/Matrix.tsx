import type { ReactElement, ReactNode } from 'react'
import { useFormat } from '../../i18n/useLanguage'
import type { Rows } from '../../math/tuples'

interface MatrixProps {
  rows: Rows
  /** For screen readers. */
  label: string
  /** Written before the equals sign. */
  symbol?: ReactNode
  decimals?: number
}

export function Matrix({ rows, label, symbol, decimals = 3 }: MatrixProps): ReactElement {
  const { short } = useFormat()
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
