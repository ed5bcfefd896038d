import type { ComponentChildren } from "preact";

interface Props {
  /** Their titles. A last one, for each row's buttons, is added. */
  columns: string[];
  rows: ComponentChildren[];
  /** Shown in place of a table without rows. */
  empty: ComponentChildren;
}

/** A table on a card. */
export function Sheet({ columns, rows, empty }: Props) {
  if (rows.length === 0) return <div class="sheet">{empty}</div>;
  return (
    <div class="sheet">
      <table class="table">
        <thead>
          <tr>
            {columns.map((title) => (
              <th key={title}>{title}</th>
            ))}
            <th>
              <span class="visually-hidden">Actions</span>
            </th>
          </tr>
        </thead>
        <tbody>{rows}</tbody>
      </table>
    </div>
  );
}
