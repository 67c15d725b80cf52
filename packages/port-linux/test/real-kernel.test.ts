import { execFileSync } from 'node:child_process'
import { mkdtempSync, openSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, it, vi } from 'vitest'
import { failure } from '../../core/test/failure.js'
import { openGpio, openI2c, openSpi } from '../src/index.js'
import { constants, requests, structures } from '../src/kernel/abi.js'

vi.mock('node:fs', { spy: true })

const folder = mkdtempSync(join(tmpdir(), 'diecast-linux-'))
afterAll(() => rmSync(folder, { recursive: true }))

describe.runIf(process.platform === 'linux')('on the real kernel', () => {
  it("every number is that of the kernel's headers", () => {
    const facts = [
      ...Object.entries({ ...requests, ...constants }),
      ...Object.entries(structures).flatMap(([name, { size, ...members }]) => [
        [`sizeof(struct ${name})`, size],
        ...Object.entries(members).map(([member, offset]) => [
          `offsetof(struct ${name}, ${member})`,
          offset,
        ]),
      ]),
    ]
    const headers = ['stddef', 'stdio', 'linux/gpio', 'linux/i2c-dev', 'linux/spi/spidev'].map(
      (name) => `#include <${name}.h>\n`,
    )
    const prints = facts.map(
      ([expression]) =>
        `printf("%s = %llu\\n", "${expression}", (unsigned long long)${expression});`,
    )
    execFileSync('cc', ['-x', 'c', '-o', join(folder, 'facts'), '-'], {
      input: `${headers.join('')} int main(void) { ${prints.join('\n')} }`,
    })
    expect(execFileSync(join(folder, 'facts')).toString().trim().split('\n')).toEqual(
      facts.map((fact) => fact.join(' = ')),
    )
  })

  describe.each([
    ['gpiochip', openGpio, '--device', 'gpio'],
    ['i2c-', openI2c, 'modprobe i2c-dev', 'i2c'],
    ['spidev', openSpi, 'turn SPI on', 'spi'],
  ] as const)('%s', (prefix, open, ifMissing, group) => {
    it('names the mend for a missing device, or the one that is there', () => {
      const path = join(folder, `${prefix}1`)
      expect(() => open({ path })).toThrow(failure('device-unavailable', ifMissing))
      writeFileSync(join(folder, `${prefix}4`), '')
      expect(() => open({ path })).toThrow(
        failure('device-unavailable', `try ${join(folder, prefix)}4`),
      )
    })

    it('refuses a file of another kind, and neither writes to it nor keeps it open', () => {
      const path = join(folder, 'notes.txt')
      writeFileSync(path, 'mine')
      const before = readdirSync('/proc/self/fd').length
      expect(() => open({ path })).toThrow(failure('device-unavailable', `named /dev/${prefix}`))
      expect([readFileSync(path, 'utf8'), readdirSync('/proc/self/fd').length]).toEqual([
        'mine',
        before,
      ])
    })

    // Root may open anything, so the refusal is staged.
    it('names the group that has the permission', () => {
      vi.mocked(openSync).mockImplementationOnce(() => {
        throw Object.assign(new Error(), { code: 'EACCES' })
      })
      expect(() => open({ path: join(folder, 'locked') })).toThrow(
        failure('device-unavailable', `usermod -aG ${group}`),
      )
    })

    it('refuses an unknown option', () => {
      expect(() => open({ bus: 1 } as never)).toThrow(failure('invalid-option', "no option 'bus'"))
    })
  })
})
