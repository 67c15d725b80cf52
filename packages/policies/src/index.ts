export {
  configure,
  defineConfig,
  parseConfig,
  readConfig,
  type Config,
  type ConfigDefinition,
  type ConfigInput,
} from './configs/config.js'
export type { Fields } from './configs/fields.js'
export { host, policy, type Policy } from './hosts/host.js'
export { firstAvailable, type AsyncBackendList, type BackendList } from './lists/first-available.js'
export { counters, type Counters } from './parts/counters.js'
export { optional } from './parts/optional.js'
export { select } from './parts/select.js'
export type { Lease, ResourceKind } from './resources/manager.js'
export { resources, type Resources } from './resources/resources.js'
export { transactions, type Transact, type Transactional } from './transactions/transactions.js'
