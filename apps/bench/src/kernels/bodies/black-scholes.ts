import { kernel } from '@diecast/core'

/** The normal distribution's cumulative function, by Abramowitz and Stegun's 26.2.17. */
export function normalCdf(x: number): number {
  const k = 1 / (1 + 0.2316419 * Math.abs(x))
  const series =
    k * (0.31938153 + k * (-0.356563782 + k * (1.781477937 + k * (-1.821255978 + k * 1.330274429))))
  const tail = 0.3989422804 * Math.exp(-0.5 * x * x) * series
  return x > 0 ? 1 - tail : tail
}

/** The price of each European call option. */
export const blackScholes = kernel(
  {
    spot: Float32Array,
    strike: Float32Array,
    years: Float32Array,
    price: Float32Array,
    rate: Number,
    volatility: Number,
  },
  (i, { spot, strike, years, price, rate, volatility }) => {
    const spread = volatility * Math.sqrt(years[i])
    const drift = (rate + 0.5 * volatility * volatility) * years[i]
    const d1 = (Math.log(spot[i] / strike[i]) + drift) / spread
    const d2 = d1 - spread
    price[i] = spot[i] * normalCdf(d1) - strike[i] * Math.exp(-rate * years[i]) * normalCdf(d2)
  },
)
