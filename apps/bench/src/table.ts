/** Prints a Markdown table, which can go into the docs as it is. */
export function printTable(title: string, header: string[], rows: string[][]): void {
  const widths = header.map((name, i) => Math.max(name.length, ...rows.map((row) => row[i].length)))
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`
  const rule = widths.map((width) => '-'.repeat(width))
  console.log(['', `### ${title}`, '', line(header), line(rule), ...rows.map(line)].join('\n'))
}

/** Three significant figures, which is more than a noisy machine gives. */
export function figure(value: number): string {
  return value >= 100 || Number.isInteger(value)
    ? Math.round(value).toLocaleString('en')
    : value.toPrecision(value < 1 ? 2 : 3)
}

/** How a table says whether a target was reached. A miss stands out. */
export function verdict(met: boolean): string {
  return met ? 'met' : 'MISSED'
}
