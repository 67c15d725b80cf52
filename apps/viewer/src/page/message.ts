import { byId } from './dom.js'

/** Shows a message over the stage, or with no text hides it. */
export function showMessage(text = ''): void {
  byId('message').textContent = text
  byId('message').hidden = text === ''
}
