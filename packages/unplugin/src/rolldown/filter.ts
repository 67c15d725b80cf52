import type { FilterExpression, TopLevelFilterExpression } from 'rolldown/filter'
import { CANDIDATE } from '../rollup/transformer.js'
import { packagesUsingDiecast } from './packages.js'

/**
 * Chooses the files that Rolldown hands to JavaScript. Handing over a large library costs more than
 * all else that the plugin does in a build with no markers.
 */
export function transformFilter(startingPaths: readonly string[]): TopLevelFilterExpression[] {
  const names = packagesUsingDiecast(startingPaths).map((name) =>
    name.replace(/[^\w@-]/g, (sign) => (sign === '/' ? '[\\\\/]' : `[${sign}]`)),
  )
  const wanted: FilterExpression = {
    kind: 'or',
    args: [
      { kind: 'not', expr: id(/[\\/]node_modules[\\/]/) },
      id(new RegExp(`[\\\\/]node_modules[\\\\/](${['@diecast', ...names].join('|')})[\\\\/]`)),
      { kind: 'code', pattern: '@diecast/' },
    ],
  }
  return [{ kind: 'include', expr: { kind: 'and', args: [id(CANDIDATE), wanted] } }]
}

function id(pattern: RegExp): FilterExpression {
  return { kind: 'id', pattern, params: { cleanUrl: false } }
}
