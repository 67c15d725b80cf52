/** A `<script>` element, or Astro's front matter. */
const SCRIPT = /(<script\b(?:"[^"]*"|'[^']*'|[^>"'])*>|^---)([^]*?)(?:<\/script>|\n---(?=\r?\n))/g

function blank(text: string): string {
  return text.replace(/[^\r\n]/g, ' ')
}

/** A component's scripts as one program. All else becomes spaces, so that each call keeps its place. */
export function scriptsIn(component: string): string {
  let program = ''
  for (const { 1: opening, 2: script, index } of component.matchAll(SCRIPT)) {
    const before = blank(component.slice(program.length, index + opening.length))
    // The semicolon ends a last statement of the script before.
    program += before.replace(/ (?=[\r\n]*$)/, ';') + script
  }
  return program
}
