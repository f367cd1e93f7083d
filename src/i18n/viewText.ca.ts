export const probeLabels = {
  probe: 'Sonda P',
  atProbe: 'A la sonda P',
}

export const lightLabels = { ...probeLabels, light: 'Llum' }

export const viewParamText = {
  azimuth: {
    label: 'Azimut',
    help: 'Quant ha girat l’ull al voltant. També canvia en arrossegar la imatge.',
  },
  elevation: { label: 'Elevació', help: 'L’angle de l’ull sobre l’horitzontal.' },
}
