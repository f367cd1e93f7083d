import type { Marking, Posed } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const INPUTS: Record<Params['pattern'], string[]> = {
  ramp: ['point'],
  stripes: ['point', 'frequency'],
  threshold: ['noise', 'threshold'],
  turbulence: ['noise'],
  wood: ['point', 'frequency', 'amount', 'noise'],
  marble: ['point', 'frequency', 'amount', 'noise'],
}

const rings = ({ params, values }: Posed<Params, Result>, radius: number): number =>
  params.frequency * radius + params.amount * (values.noise ?? 0)

export const marking: Marking<Params, Result> = {
  point: { needs: ['probe', 'cut', 'cutNormal'], kind: 'point' },
  noise: {
    needs: ({ pattern }) => [
      'pattern',
      'point',
      'octaves',
      'seed',
      ...(pattern === 'wood' || pattern === 'marble' ? [] : ['frequency']),
    ],
  },
  value: {
    needs: ({ pattern }) => ['pattern', ...INPUTS[pattern]],
    mistakes: {
      wholeRings: (posed) =>
        posed.params.pattern === 'wood'
          ? rings(posed, Math.hypot(posed.values.point[0], posed.values.point[2]))
          : undefined,
      fromCentre: (posed) =>
        posed.params.pattern === 'wood' ? rings(posed, Math.hypot(...posed.values.point)) % 1 : undefined,
    },
  },
  color: { needs: ['pattern', 'value'], kind: 'color' },
}
