import { constexpr, resource, staticAssert, template, type Resource } from '@diecast/core'
import { configure, defineConfig } from '@diecast/policies'
import { fontWith, isByte, type Font } from './font.js'
import { formatNumber, type PrintOptions } from './numbers.js'
import { fitted, layOut } from './text.js'
import type { Picture, Wiring } from './wiring.js'

/** What `sevenSegment` takes besides its wiring. */
export interface SevenSegmentOptions {
  /** Characters to add or replace, as in `{ '≡': glyph('adg') }`. */
  readonly glyphs?: Readonly<Record<string, number>>
}

/** A display. Closing it puts it out, and frees the pins and timers of its wiring. */
export interface SevenSegment extends Resource {
  readonly digits: number
  /**
   * Shows text from the left, cut to fit, or dashes if the cut would split a whole number. A
   * character with no glyph is a blank.
   */
  print(text: string): void
  /** Shows a number from the right, rounded to fit, or dashes if it is too wide. */
  print(value: number, options?: PrintOptions): void
  print(value: string | number): void
  /** Shows a byte for each digit from the left, as `glyph` makes them. The rest are blank. */
  segments(bytes: readonly number[] | Uint8Array): void
  /** From 0, which is dark, to 1. It starts at 1. */
  brightness(level: number): void
  /** Puts the display out or lights it again. It keeps what it shows, and can be printed on. */
  blank(on: boolean): void
  /** Sets the chip up and sends everything again, as it needs after a loss of power. */
  reset(): void
}

const MOST_DECIMALS = 15

function keepGlyphs(glyphs?: SevenSegmentOptions['glyphs']): Record<string, number> {
  return { ...glyphs }
}

const Options = /* @__PURE__ */ defineConfig('sevenSegment', { glyphs: { from: keepGlyphs } })

const fontOf = /* @__PURE__ */ constexpr((options?: SevenSegmentOptions) =>
  fontWith(configure(Options, options).glyphs),
)

/**
 * A display on any wiring. It starts blank, with its chip set up.
 *
 * @example
 * using display = sevenSegment(ht16k33({ digits: 4, address: 0x70 }, i2c))
 * display.print('12:34')
 */
export const sevenSegment = /* @__PURE__ */ template(
  <Features>(wiring: Wiring<Features>, options?: SevenSegmentOptions): SevenSegment & Features => {
    checkArgument(wiring?.digits > 0, 'sevenSegment needs a wiring')
    try {
      return startDisplay(wiring, fontOf(options))
    } catch (error) {
      wiring.close?.()
      throw error
    }
  },
)

function startDisplay<Features>(wiring: Wiring<Features>, font: Font): SevenSegment & Features {
  const { digits } = wiring
  let picture: Picture = { segments: new Uint8Array(digits), brightness: 1 }
  let isHardwareUnknown = true
  let open = true

  const change = (changes?: Partial<Picture>): Picture => {
    staticAssert(open, 'the display is closed', 'closed')
    picture = { ...picture, ...changes }
    const fresh = isHardwareUnknown
    // If `show` throws, some of it may have been sent, so the next call sends everything.
    isHardwareUnknown = true
    wiring.show(picture.blank ? { ...picture, brightness: 0 } : picture, fresh)
    isHardwareUnknown = false
    return picture
  }

  change()
  return {
    digits,
    print(value: string | number, format?: PrintOptions) {
      if (typeof value !== 'string') {
        checkArgument(
          typeof value === 'number' && isDecimals(format?.decimals ?? 0),
          `print takes text, or a number and 0 to ${MOST_DECIMALS} decimals`,
        )
        value = formatNumber(value, format ?? {}, wiring)
      }
      change(layOut(value, font, wiring))
    },
    segments(bytes) {
      checkArgument(
        bytes?.length <= digits && bytes.every?.(isByte),
        'segments takes one byte a digit',
      )
      change({ segments: fitted(bytes, digits), colon: false })
    },
    brightness(level) {
      checkArgument(level >= 0 && level <= 1, `brightness is from 0 to 1, not ${level}`)
      change({ brightness: level })
    },
    blank(blank) {
      change({ blank })
    },
    reset() {
      isHardwareUnknown = true
      change()
    },
    ...(wiring.features?.(change) as Features),
    ...resource(() => {
      try {
        change({ blank: true })
      } finally {
        open = false
        wiring.close?.()
      }
    }),
  }
}

function isDecimals(count: number): boolean {
  return Number.isInteger(count) && count >= 0 && count <= MOST_DECIMALS
}

function checkArgument(ok: boolean, message: string): void {
  staticAssert(ok, message, 'invalid-argument')
}
