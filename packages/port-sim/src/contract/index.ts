export { portContract, type ContractCase } from './port-contract.js'
export type { Rig } from './rig.js'
