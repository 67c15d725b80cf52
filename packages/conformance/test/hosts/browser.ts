import { chromium } from 'playwright-core'
import { findProgram } from './find-program.js'

export const chromiumPath =
  process.env.CHROMIUM || findProgram('chromium', 'chromium-browser', 'google-chrome')

/** With a software adapter, so that WebGPU gives the same pixels on any machine. */
export const launch = () =>
  chromium.launch({
    executablePath: chromiumPath,
    args: [
      '--enable-unsafe-webgpu',
      '--enable-features=Vulkan',
      '--use-vulkan=swiftshader',
      '--use-angle=swiftshader',
      '--disable-quic',
    ],
  })
