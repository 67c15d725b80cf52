// Builds the one program as dist/<product>.js for each product.
import diecast from '@diecast/unplugin/esbuild'
import { build } from 'esbuild'

for (const product of ['terminal', 'arduino', 'linux']) {
  await build({
    entryPoints: { [product]: 'src/main.ts' },
    define: { PRODUCT: JSON.stringify(product) },
    plugins: [diecast()],
    // Native code and CommonJS stay in node_modules.
    external: ['firmata-io', 'koffi', 'serialport'],
    ...{
      bundle: true,
      minifySyntax: true,
      format: 'esm',
      platform: 'node',
      target: 'node20',
      outdir: 'dist',
    },
  })
}
