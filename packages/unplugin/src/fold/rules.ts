import { expressionRule } from './expressions.js'
import type { Rules } from './fold.js'
import { patternRule } from './patterns.js'
import { statementRule } from './statements.js'

export const rules: Rules = {
  expression: expressionRule,
  statement: statementRule,
  pattern: patternRule,
}
