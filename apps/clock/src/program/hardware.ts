import type { Clock, Resource } from '@diecast/core'
import type { Button, SevenSegment } from '@diecast/drivers'

/** What a product supplies. The program closes the display and the buttons. */
export interface Hardware {
  readonly display: SevenSegment
  readonly mode: Button
  readonly action: Button
  readonly clock: Clock
  readonly port: Pick<Resource, 'close'>
}
