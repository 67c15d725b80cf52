export { catalogue as shapes } from '@diecast/shape-catalogue'
