export { cornerTerms } from '../tangents/terms'
