import { cpus } from 'node:os'
import { comparePeers } from './geometry/peers.js'
import { measureScaling } from './geometry/scaling.js'

const parts = ['sphere', 'normals', 'tangents', 'transform', 'bounds', 'scaling']
const chosen = process.argv.slice(2)
const unknown = chosen.find((name) => !parts.includes(name))
if (unknown !== undefined) {
  console.error(`There is no benchmark '${unknown}'. Choose from: ${parts.join(', ')}.`)
  process.exit(2)
}
const wanted = (name: string): boolean => chosen.length === 0 || chosen.includes(name)

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`)
// First, as a child process inherits its parent's peak memory.
if (wanted('scaling')) measureScaling()
await comparePeers(wanted)
