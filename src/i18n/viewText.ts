/** The words for the handles and the point of view that several figures share. */
export const probeLabels = {
  probe: 'Probe P',
  atProbe: 'At the probe P',
}

export const lightLabels = { ...probeLabels, light: 'Light' }

export const viewParamText = {
  azimuth: {
    label: 'Azimuth',
    help: 'How far the eye has gone round. Dragging the picture changes it too.',
  },
  elevation: { label: 'Elevation', help: 'The eye’s angle above the horizontal.' },
}
