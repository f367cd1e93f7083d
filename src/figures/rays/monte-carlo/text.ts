import { probeLabels, seedText } from '#i18n'

export const text = {
  title: 'Monte Carlo integration',
  teaches:
    'The average of f / p at random points estimates an integral, with an error that falls as 1/√N. The inverse CDF and rejection draw points from a density p. A p shaped like f, stratified points, and a mixture of several densities each lower the variance. A renderer does the same over the hemisphere of directions.',
  hint: 'Press play, or drag a handle.',
  caption:
    'Each random sample is worth f divided by the density that drew it. Their average estimates the integral, which is 1.',
  params: {
    power: { label: 'Power of f', help: 'n, for the integrand (n + 1)xⁿ from 0 to 1.' },
    pdfPower: { label: 'Power of p', help: 'm, for the density (m + 1)xᵐ. At 0 it is uniform.' },
    secondPeak: { label: 'Second peak', help: 'The share of f that is mirrored, to make a peak at x = 0.' },
    sampler: {
      label: 'Sampler',
      help: 'How points are drawn. Multiple importance sampling tosses a coin between p and its mirror image q, and weights by the balance heuristic.',
      options: {
        'inverse-cdf': 'Inverse CDF',
        rejection: 'Rejection',
        stratified: 'Stratified',
        mis: 'Multiple (MIS)',
      },
    },
    samples: { label: 'Samples', help: 'N. Rejected darts are not counted.' },
    domain: {
      label: 'Domain',
      help: 'On the hemisphere x is cos θ, and f and p are divided by 2π.',
      options: { interval: 'Interval', hemisphere: 'Hemisphere' },
    },
    display: {
      label: 'Show',
      help: 'The estimate, how the samples are made, or how the error falls.',
      options: { estimate: 'The estimate', sampling: 'The sampling', error: 'The error' },
    },
    u: { label: 'u', help: 'A uniform number, which the probe P takes through p’s inverse CDF.' },
    seed: seedText,
  },
  presets: {
    basics: {
      label: 'Random samples',
      caption:
        'Each random sample stands for a bar as high as f. Together their areas estimate the area under f, which is 1.',
    },
    importance: {
      label: 'Importance sampling',
      caption: 'The density p sends more samples where f is high, and their bars narrow to make up for it.',
    },
    'bad-density': {
      label: 'A bad density',
      caption:
        'This p almost never looks left. A rare sample there gets a huge bar, and jolts the estimate: a firefly.',
    },
    'inverse-cdf': {
      label: 'Inverse CDF',
      caption: 'A uniform u goes across to the CDF and down to x. Where the CDF is steep, samples crowd together.',
    },
    rejection: {
      label: 'Rejection',
      caption:
        'Throw darts evenly at the box, and keep those under p. Their x follows p, and the grey ones are wasted.',
    },
    stratified: {
      label: 'Stratified',
      caption:
        'One sample in each of N equal strata leaves no clumps or long gaps, so the error falls faster than 1/√N.',
    },
    mis: {
      label: 'Multiple importance',
      caption: 'Gold p finds one peak and purple q the other. Dividing by their average lets each cover for the other.',
    },
    hemisphere: {
      label: 'On a hemisphere',
      caption:
        'The lobe is f in each direction. Rays drawn from a p of much the same shape are mostly worth about the same.',
    },
  },
  values: {
    estimate: 'The average of f / p over the samples. The true integral is 1.',
    variance: 'The exact variance of one sample; null where it is infinite.',
    standardError: 'The exact standard deviation of the estimate; null where it is infinite.',
    sample: 'The x, or cos θ, that p’s inverse CDF makes of u.',
    contribution: 'What that sample is worth: f / p, or with MIS 2f / (p + q).',
    rejectedCount: 'The darts that rejection threw away.',
  },
  valueLabels: {
    estimate: 'Estimate',
    variance: 'Variance',
    standardError: 'Standard error',
    sample: 'x',
    contribution: 'f(x) / p(x)',
    rejectedCount: 'Rejected darts',
    power: 'n',
    pdfPower: 'm',
  },
  exercises: {
    'one-sample': {
      question:
        'You integrate f = (n + 1)xⁿ from 0 to 1 with the density p = (m + 1)xᵐ. Turn u into a sample by the inverse CDF. Find x, what it is worth, and the variance of one such sample.',
      method:
        'The CDF is xᵐ⁺¹, so x is the (m + 1)th root of u. The variance is ∫ f² / p − 1 = (n + 1)² / ((m + 1)(2n − m + 1)) − 1.',
    },
  },
  mistakes: {
    meanSquare: 'That is the mean square. Take away the square of the mean, which is 1.',
    forwards: 'That applies the CDF to u. It needs the inverse.',
    undivided: 'That is f alone. Divide it by the density at x.',
  },
  tour: {
    area: {
      title: 'An area by chance',
      text: 'What is the area under f? Pick N random points, and give each a bar 1/N wide. Their total is the pink **estimate**. Halving its error takes four times the samples.',
      task: 'Play on to 200 samples.',
    },
    importance: {
      title: 'Look where it matters',
      text: 'These bars differ wildly in area: high **variance**. Draw points from a density p instead, and divide each bar’s width by p. That is **importance sampling**.',
      task: 'Drag p until the variance all but vanishes.',
    },
    cdf: {
      title: 'How to draw from p',
      text: 'A computer gives only a uniform u. The gold curve is the area under p so far: its **CDF**. Go across from u and down, and x follows p.',
      task: 'Drag P until x is in the left half.',
    },
    rejection: {
      title: 'Or throw darts',
      text: 'Some CDFs cannot be inverted. Then throw darts at a box, and keep the blue ones under p: **rejection sampling**. The sharper p is, the more are wasted.',
      task: 'Lower p until most darts are kept.',
    },
    stratified: {
      title: 'Spread them out',
      text: 'Random points clump. Put one in each of N equal strips instead: **stratified sampling**. The green error falls faster than the gold one, for the same work.',
      task: 'Add samples until the error is under 1%.',
    },
    mis: {
      title: 'When p misses a peak',
      text: 'This p almost never finds the left peak, so the variance is infinite. **Multiple importance sampling** adds a second density q, and divides by the average of the two.',
      task: 'Switch the sampler to MIS.',
    },
    hemisphere: {
      title: 'The same with rays',
      text: 'A renderer integrates over directions, and f is a glossy lobe. A dot’s size shows what its ray is worth. With uniform rays, most are worth little.',
      task: 'Shape p like the lobe.',
    },
  },
  labels: {
    ...probeLabels,
    area: 'The curve f, with a bar under it for each random sample.',
    cdf: 'Uniform numbers are taken across to the CDF, and down to their samples.',
    darts: 'Darts in a box. Those under the density are kept.',
    convergence: 'The estimate against the number of samples, in a band of one standard error where that is finite.',
    histogram: 'A histogram of the samples, against their density.',
    errors: 'The standard error of each way of sampling, against the number of samples.',
    hemisphere: 'A lobe under a dome, with a ray for each sample.',
    power: 'Integrand f',
    pdfPower: 'Density p',
    cdfName: 'CDF',
    samples: 'Samples',
    estimate: 'Estimate',
    density: 'Density',
    variance: 'Variance',
    varianceOfOne: 'Variance of one sample',
    standardError: 'Standard error',
    truth: 'True area **1**',
    worth: 'worth',
    kept: '**{samples}** of **{darts}** darts kept',
    uniform: 'uniform',
    byDensity: 'from p',
    stratified: 'stratified',
    estimator: 'The estimator',
    fromU: 'The sample made from u',
  },
}
