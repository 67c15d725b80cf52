export { firstAvailable, type BackendList } from './lists/first-available.js'
