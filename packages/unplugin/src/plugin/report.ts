import { relative } from 'node:path'
import { installedRoot } from '../resolve/packages.js'
import type { CallReport } from './options.js'

export function printReport({
  file,
  line,
  column,
  name,
  folded,
  reason,
  nested,
}: CallReport): void {
  // In an installed package, or a template as written, there is nothing that the user can mend.
  if (installedRoot(file) || (nested && folded.length === 0)) return
  const outcome = folded.length > 0 ? `folded ${folded.join('; ')}` : 'left as it was'
  const why = reason ? ` (${reason})` : ''
  console.info(
    `[diecast] ${relative(process.cwd(), file)}:${line}:${column} ${name}: ${outcome}${why}`,
  )
}
