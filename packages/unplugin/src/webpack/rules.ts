import type { Compiler, RuleSetRule } from 'webpack'

/** False only where it is plain from the rules that no other loader runs on a file. */
export function mayHaveLoaders({ options }: Compiler, file: string): boolean {
  return anyMayApply(options.module.rules, file)
}

function anyMayApply(rules: readonly unknown[] = [], file: string): boolean {
  return (rules as RuleSetRule[]).some((rule) => {
    if (!rule || typeof rule !== 'object' || isOurs(rule)) return false
    const { test, include, exclude, loader, use, oneOf } = rule
    if (meets(test, file) === false || meets(include, file) === false) return false
    if (meets(exclude, file)) return false
    return Boolean(loader ?? use) || anyMayApply(rule.rules, file) || anyMayApply(oneOf, file)
  })
}

function isOurs({ use }: RuleSetRule): boolean {
  return Array.isArray(use) && (use[0] as { ident?: string } | undefined)?.ident === 'diecast'
}

/** `undefined` for a condition that is absent, or of a kind that is not understood here. */
function meets(condition: unknown, file: string): boolean | undefined {
  if (condition instanceof RegExp) return file.search(condition) >= 0
  if (typeof condition === 'string') return file.startsWith(condition)
  if (!Array.isArray(condition)) return undefined
  const answers = condition.map((each) => meets(each, file))
  if (answers.includes(true)) return true
  return answers.includes(undefined) ? undefined : false
}
