import { byId } from './dom.js'

export function enableCopying(): void {
  const button = byId('copy')
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(byId('code').textContent)
      button.textContent = 'Copied'
    } catch {
      // A page served without HTTPS has no clipboard.
      getSelection()?.selectAllChildren(byId('code'))
      button.textContent = 'Selected'
    }
    setTimeout(() => (button.textContent = 'Copy'), 1500)
  }
  button.addEventListener('click', () => void copy())
}
