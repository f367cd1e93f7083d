const caption = 'Above half the sample rate, a wave has the samples of a slower one, and is rebuilt as that one.'

export const text = {
  title: 'Aliasing',
  teaches:
    'A signal, its samples and its reconstruction, in time and as a spectrum. Sampling copies the spectrum around every multiple of the sample rate, and whatever lands below the Nyquist frequency is taken for real. A prefilter removes it beforehand. The same effect makes a filmed wheel turn backwards.',
  hint: 'Drag f or the sample rate.',
  caption,
  params: {
    frequency: { label: 'Frequency', help: 'Of the signal, and of the wheel’s spokes passing the top.' },
    sampleRate: { label: 'Sample rate', help: 'Samples, or frames of the film, per second.' },
    signal: {
      label: 'Signal',
      help: 'One cosine, or a square wave as far as its 15th harmonic.',
      options: { sine: 'Sine', square: 'Square' },
    },
    prefilter: {
      label: 'Prefilter',
      help: 'Applied before sampling: the mean over one sample’s interval, or a cut at the Nyquist frequency.',
      options: { none: 'None', box: 'Box', ideal: 'Ideal' },
    },
    reconstruction: {
      label: 'Reconstruction',
      help: 'The filter that joins the samples: a box, a tent or a sinc.',
      options: { nearest: 'Nearest', linear: 'Linear', ideal: 'Ideal' },
    },
    phase: { label: 'Phase', help: 'Where in its cycle the signal starts.' },
    spokes: { label: 'Spokes', help: 'The wheel turns at the frequency divided by this.' },
    frame: { label: 'Frame', help: 'The sample at which the wheel is shown.' },
  },
  presets: {
    alias: { label: '9 Hz as 1 Hz', caption },
    'enough-samples': {
      label: 'Enough',
      caption: 'With more than two samples per cycle, the signal is rebuilt exactly.',
    },
    nyquist: { label: 'Nyquist', caption: 'Exactly two samples per cycle are not enough: here each falls on a zero.' },
    'wagon-wheel': {
      label: 'Wheel',
      caption: 'Each spoke stops just short of the next one’s place, so the film runs backwards. Press play.',
    },
    'sharp-edges': {
      label: 'Edges',
      caption: 'Edges hold high harmonics. They fold down, and each cycle is rebuilt differently.',
    },
    prefilter: {
      label: 'Prefilter',
      caption: 'Removing the high harmonics before sampling blurs the edges, and every cycle comes out alike.',
    },
    reconstruction: {
      label: 'Steps',
      caption: 'The samples are good, but a box filter lets the spectrum’s copies through as steps.',
    },
  },
  values: {
    aliasFrequency: 'The frequency that the fundamental reads as, from 0 to half the sample rate.',
    nyquistFrequency: 'Half the sample rate.',
    aliased: 'Whether anything at or above the Nyquist frequency gets past the prefilter.',
    apparentTurns: 'The wheel’s turns per second as filmed; negative if it seems to go backwards.',
    samples: 'The samples drawn, from time 0.',
  },
  valueLabels: {
    nyquistFrequency: 'Nyquist frequency',
    aliasFrequency: 'Frequency that comes out',
    apparentTurns: 'Turns a second',
  },
  exercises: {
    alias: {
      question:
        'A sine wave is sampled with no prefilter and rebuilt with an ideal filter. Find the Nyquist frequency, and the frequency that comes out.',
      method:
        'The Nyquist frequency is half the sample rate. What comes out is the distance from f to the nearest multiple of the sample rate.',
    },
    'wagon-wheel': {
      question:
        'A wheel’s spokes pass the top at this frequency, and it is filmed at this sample rate with no blur. At what frequency do they seem to pass? How many turns a second does it seem to make, negative if backwards?',
      method:
        'Subtract the nearest multiple of the sample rate. The result’s size is the frequency; with its sign, and divided by the spokes, it gives the turns.',
    },
  },
  mistakes: {
    remainder: 'That is still above half the sample rate. Use the nearest multiple.',
    nyquistRate: 'That is the rate that the signal would need. The Nyquist frequency is half the rate used.',
    oneSpoke: 'That counts spokes. Divide by their number to get turns.',
  },
  tour: {
    samples: {
      title: 'Are the dots enough?',
      text: 'A computer cannot keep the whole grey wave. It keeps the blue **samples**, here ten a second. Can the wave be rebuilt from those alone?',
    },
    alias: {
      title: 'A wave in disguise',
      text: 'The grey wave now has 9 cycles a second. The pink wave has just one, yet passes through the very same samples. It is what gets rebuilt: an **alias**.',
      task: 'Lower the frequency until the waves agree.',
    },
    nyquist: {
      title: 'More than two per cycle',
      text: 'With exactly two samples per cycle, each may land on a zero, and the wave vanishes. A wave must stay below half the sample rate: the **Nyquist frequency**.',
      task: 'Change the sample rate to bring it back.',
    },
    wheel: {
      title: 'The wheel that runs backwards',
      text: 'A film samples time. Between frames, each spoke turns along the grey arrow, almost to the next one’s place. The eye takes the shorter, pink way: backwards.',
      task: 'Find a rate at which it seems to stand still.',
    },
    copies: {
      title: 'Where the alias comes from',
      text: 'In the **spectrum**, the wave is one spike, at f. Sampling adds copies at the rate plus and minus f. Whatever lands in the pink band is taken for real.',
      task: 'Drag the rate until f is in the band.',
    },
    prefilter: {
      title: 'Blur first, then sample',
      text: 'Sharp edges hold high frequencies, whose aliases make each pink cycle different. Afterwards they cannot be told from the signal, so a **prefilter** removes them before sampling.',
      task: 'Find the prefilter that leaves no alias.',
    },
  },
  labels: {
    signalPlot: 'The signal against time, its samples, and the curve rebuilt from them.',
    signalTitle: 'In time',
    time: 'seconds',
    signal: 'signal',
    samples: 'samples',
    reconstructed: 'rebuilt',
    spectrumPlot: 'The signal’s spectrum, the copies that sampling makes, and the band that reconstruction keeps.',
    spectrumTitle: 'Spectrum and its copies',
    frequency: 'Hz',
    nyquist: 'Nyquist',
    rate: 'rate',
    frequencyHandle: 'Signal frequency',
    rateHandle: 'Sampling rate',
    wheel: 'A wheel in this frame and the one before, with arrows for its true and its apparent turn.',
    wheelTitle: 'A wheel filmed at the sample rate',
    film: 'The film',
    trueTurn: 'true',
    apparentTurn: 'as seen',
    trueTurns: 'True turns per second',
    apparentTurns: 'Apparent turns per second',
    faithful: 'Below {nyquist} Hz, the samples **lose nothing**.',
    filtered: 'Nothing from {nyquist} Hz up gets through, so **nothing aliases**.',
    atLimit: 'At exactly {nyquist} Hz the amplitude **depends on the phase**.',
    aliased: '{f} Hz is above {nyquist} Hz, so it **reads as {alias} Hz**.',
    harmonics: '{f} Hz is safe; **harmonics from {nyquist} Hz alias**.',
    blurred: 'Turns per second: {turns}; **the spokes blur away**',
    seenAs: 'Turns per second: {turns}, **seen as {seen}**',
  },
}
