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
  valueLabels: { nyquistFrequency: 'Nyquist frequency', aliasFrequency: 'Frequency that comes out' },
  exercises: {
    alias: {
      question:
        'A sine wave is sampled with no prefilter and rebuilt with an ideal filter. Find the Nyquist frequency, and the frequency that comes out.',
      method:
        'The Nyquist frequency is half the sample rate. What comes out is the distance from f to the nearest multiple of the sample rate.',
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
    filtered: 'Cut off at {nyquist} Hz, so **nothing aliases**.',
    atLimit: 'At exactly {nyquist} Hz the amplitude **depends on the phase**.',
    aliased: '{f} Hz is above {nyquist} Hz, so it **reads as {alias} Hz**.',
    harmonics: '{f} Hz is safe; **harmonics from {nyquist} Hz alias**.',
    blurred: 'Turns per second: {turns}; **the spokes blur away**',
    seenAs: 'Turns per second: {turns}, **seen as {seen}**',
  },
}
