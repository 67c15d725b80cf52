// Takes the pictures in docs/images from the built viewer: node apps/viewer/pictures.js
import { fileURLToPath } from 'node:url'
import { preview, runnerImport } from 'vite'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const { launch } = (await runnerImport(path('../../packages/conformance/test/hosts/browser.ts')))
  .module
const server = await preview({ root: path('.'), preview: { port: 0 }, logLevel: 'silent' })
const browser = await launch()
const viewport = { width: 1360, height: 800 }
const page = await browser.newPage({ viewport, reducedMotion: 'reduce' })
const settled = () => page.waitForSelector('#stage[aria-busy=false]')
const save = (name) => page.screenshot({ path: path(`../../docs/images/${name}.png`) })

await page.goto(server.resolvedUrls.local[0])
await settled()
await page.selectOption('#shape', 'torusKnot')
await page.selectOption('#position', 'snorm16x4')
await settled()
await save('viewer')

await page.goto(`${server.resolvedUrls.local[0]}?shape=roundedBox&deform=twist`)
await page.waitForSelector('#times[aria-busy=false]')
await save('deform')

await page.goto(server.resolvedUrls.local[0])
await settled()
await page.addStyleTag({
  content: '#stage { background: #15171c } .caption, #view { display: none }',
})
await page.setViewportSize({ width: 1210, height: 500 })
const figures = []
for (const shape of await page.locator('#shape option').allTextContents()) {
  await page.selectOption('#shape', shape)
  await settled()
  const image = (await page.locator('canvas').screenshot()).toString('base64')
  figures.push(`<div><img src="data:image/png;base64,${image}" width="200" />${shape}</div>`)
}
await page.setViewportSize({ width: 1240, height: 700 })
await page.setContent(`<body style="margin: 10px 20px; display: grid; grid-template-columns: repeat(6, 200px);
  background: #15171c; color: #e8e9ed; font: 15px/22px monospace; text-align: center">${figures.join('')}`)
await save('shapes')

await browser.close()
await server.close()
