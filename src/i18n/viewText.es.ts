export const probeLabels = {
  probe: 'Sonda P',
  atProbe: 'En la sonda P',
}

export const lightLabels = { ...probeLabels, light: 'Luz' }

export const viewParamText = {
  azimuth: {
    label: 'Acimut',
    help: 'Cuánto ha girado el ojo alrededor. También cambia al arrastrar la imagen.',
  },
  elevation: { label: 'Elevación', help: 'El ángulo del ojo sobre la horizontal.' },
}
