import { element } from './dom.js'

const TOKENS =
  /(?<comment>\/\/.*|\/\*[^]*?\*\/)|(?<string>'[^']*'|"[^"]*")|(?<keyword>\b(?:import|export|from|function|const|await|new)\b)|(?<number>\b\d[\d.]*)|\w+|[^]/g

export function highlighted(code: string): (Node | string)[] {
  return Array.from(code.matchAll(TOKENS), ({ 0: text, groups = {} }) => {
    const kind = Object.keys(groups).find((name) => groups[name] !== undefined)
    return kind ? element('span', { class: kind }, text) : text
  })
}
