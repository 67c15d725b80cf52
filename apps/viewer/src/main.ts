import { createControls } from './page/controls.js'
import { enableCopying } from './page/copy-button.js'
import { Viewer } from './viewer.js'

createControls({
  onChange: (key, value) => viewer.set(key, value),
  onFiles: (files) => viewer.open(files),
})
enableCopying()
const viewer = new Viewer(location.search)
