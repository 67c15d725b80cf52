import { counters, optional } from '@diecast/policies'
import { byId, element } from './dom.js'

export interface Debug {
  count(name: 'frames' | 'uploads' | 'GPU bytes', amount?: number): void
}

function createOverlay(): Debug {
  const tallies = counters(true)
  const style = 'position: absolute; top: 20px; right: 20px; opacity: 0.8; pointer-events: none'
  const overlay = byId('stage').appendChild(element('pre', { id: 'debug-overlay', style }))
  return {
    count(name, amount) {
      tallies.add(name, amount)
      const lines = Object.entries(tallies.read()).map(
        ([key, value]) => `${key.padEnd(10)}${value}`,
      )
      overlay.textContent = lines.join('\n')
    },
  }
}

/** Live tallies over the stage. A production bundle has none of it. */
export const debug = optional<Debug>(DEBUG, createOverlay, { count() {} })
