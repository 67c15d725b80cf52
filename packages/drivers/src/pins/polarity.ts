export interface SegmentPolarity {
  /** Which end of its LEDs a digit joins. The default is `cathode`. */
  readonly common?: 'cathode' | 'anode'
  /** Whether a transistor turns each segment line over. */
  readonly invertSegments?: boolean
}

export interface Polarity extends SegmentPolarity {
  /** Whether a transistor turns each digit line over. */
  readonly invertDigits?: boolean
}

/** Whether a segment is lit by a high output. */
export function segmentLevel({ common, invertSegments }: SegmentPolarity): boolean {
  return (common === 'cathode') !== invertSegments
}

/** Whether a digit is chosen by a high output. */
export function digitLevel({ common, invertDigits }: Polarity): boolean {
  return (common === 'anode') !== invertDigits
}
