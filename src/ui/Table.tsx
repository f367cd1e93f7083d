import type { ReactElement, ReactNode } from 'react'

/** The first cell of each row heads it. */
export function Table({ label, head, rows }: { label: string; head: ReactNode[]; rows: ReactNode[][] }): ReactElement {
  return (
    <table className="gfx-table" aria-label={label}>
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
          <tr key={row}>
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
