import type { ReactElement, ReactNode } from 'react'

interface TableProps {
  label: string
  head: ReactNode[]
  /** The first cell of each row heads it. */
  rows: ReactNode[][]
  /** The row that stands out. */
  current?: number
  /** Set in smaller type where room is short. */
  dense?: boolean
  onPick?(row: number): void
}

export function Table({ label, head, rows, current, dense, onPick }: TableProps): ReactElement {
  return (
    <table className="gfx-table" aria-label={label} data-dense={dense}>
      <thead>
        <tr>
          {head.map((cell, column) =>
            cell ? (
              <th key={column} scope="col">
                {cell}
              </th>
            ) : (
              <td key={column} />
            ),
          )}
        </tr>
      </thead>
      <tbody>
        {rows.map(([first, ...cells], row) => (
          <tr key={row} aria-current={row === current || undefined} onClick={onPick && (() => onPick(row))}>
            <th scope="row">{first}</th>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  )
}
