import type { Files } from '../support.js'

/** Keeps a file a module, so that importing a name which it has lost is an error. */
const EMPTY = 'export {}'

const balance = (line: string) =>
  line.replace(/[^{]/g, '').length - line.replace(/[^}]/g, '').length

/** The lines without the statement that starts at one of them, if one does. */
function without(lines: string[], start: number) {
  let open = 0
  for (let end = start; end < lines.length; end++) {
    open += balance(lines[end])
    if (open < 0) break
    if (open === 0) return lines.toSpliced(start, end - start + 1)
  }
  return undefined
}

/** Removes statements for as long as the program still fails, or until the time is up. */
export async function shrink(
  files: Files,
  fails: (files: Files) => Promise<boolean>,
  milliseconds: number,
) {
  const deadline = Date.now() + milliseconds
  let before
  do {
    before = files
    // Callers first, so that what they used can then go.
    for (const name of Object.keys(files)
      .filter((each) => each.endsWith('.ts'))
      .reverse()) {
      let lines = files[name].split('\n').filter((line) => line.trim())
      for (let start = lines.length - 1; start >= 0 && Date.now() < deadline; start--) {
        const fewer = without(lines, start)
        if (!fewer || lines[start] === EMPTY) continue
        if (!fewer.some((line) => /^\s*(import|export) /.test(line))) fewer.push(EMPTY)
        const smaller = { ...files, [name]: fewer.join('\n') }
        if (!(await fails(smaller))) continue
        files = smaller
        lines = fewer
      }
    }
  } while (files !== before)
  return files
}
