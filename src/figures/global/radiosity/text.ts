import { exposureText, rayLabels } from '#i18n'

export const text = {
  title: 'Radiosity',
  teaches:
    'The scene is cut into diffuse patches, form factors say how much each sees of the others, and a linear system gives the light that leaves them. Step through Jacobi, Gauss-Seidel or progressive shooting, and probe one patch’s hemisphere and its row of the matrix.',
  hint: 'Drag the patch, or turn the room.',
  caption: 'Each patch reflects a share of the light that the others send it. The solution holds from any viewpoint.',
  params: {
    patches: {
      label: 'Patches',
      help: 'The most patches, up to 5000. Each face has at least one, and a sphere 24.',
      options: { 2000: '2k', 5000: '5k' },
    },
    solver: {
      label: 'Solver',
      help: 'Jacobi and Gauss-Seidel gather light into each patch in turn. Shooting sends out that of the brightest.',
      options: { jacobi: 'Jacobi', 'gauss-seidel': 'Gauss-Seidel', shooting: 'Shooting' },
    },
    shading: {
      label: 'Shading',
      help: 'One colour per patch, or colours averaged at the corners and interpolated.',
      options: { flat: 'Flat', interpolated: 'Interpolated' },
    },
    showEdges: { label: 'Mesh', help: 'Outlines the patches.' },
    stepByStep: {
      label: 'Step by step',
      help: 'Shows the solution after a given iteration, rather than the converged one.',
    },
    iteration: { label: 'Iteration', help: 'Sweeps over all patches, or single shots.' },
    tolerance: { label: 'Tolerance', help: 'The solver stops at this residual, or after 150 sweeps.' },
    exposure: exposureText,
    probe: { label: 'Probe', help: 'A world point; the patch nearest to it is shown.' },
    scene: {
      label: 'Scene',
      help: 'The scene description of RayTree. Every surface is diffuse and one-sided, and an endless plane is cut to 10 × 10. It ignores kr, kt, ks, ambient and background.',
    },
  },
  presets: {
    'color-bleeding': {
      label: 'Colour bleeding',
      caption: 'Every patch lights every other, so the walls tint the boxes. The solution holds from any viewpoint.',
    },
    patches: {
      label: 'Patches',
      caption: 'The solution is one value per patch. Smooth shading only interpolates these.',
    },
    'form-factors': {
      label: 'Form factors',
      caption: 'The bluer a patch, the larger its share of what the probed one sees: near, facing and unhidden.',
    },
    'first-bounce': {
      label: 'One sweep',
      caption: 'One Jacobi sweep is direct light. Step forward: each sweep adds one bounce.',
    },
    shooting: {
      label: 'Shooting',
      caption: 'The patch with most unshot light sends it to all the others, so a few shots already give a picture.',
    },
    'coarse-mesh': {
      label: 'Coarse mesh',
      caption: 'A shadow’s edge cannot be sharper than the patches, so here the shadows smear.',
    },
  },
  values: {
    patchCount: 'The number of patches made.',
    patch: 'The index of the probed patch; null in an empty scene.',
    formFactors: 'The probed patch’s row of the matrix.',
    rowSum: 'The sum of that row: 1 in a closed room, and less where light escapes.',
    radiosity: 'The probed patch’s B, as linear RGB. Its radiance is B / π.',
    iterations: 'The sweeps or shots behind the solution shown.',
    residual: 'The power that is unshot, or that the last sweep changed, as a share of the power emitted.',
    objectRadiance: 'The mean radiance of each object of the scene.',
    emissions: 'The E of each object of the scene, as the mean of R, G and B.',
    reflectances: 'The same for ρ.',
  },
  steps: {
    mesh: {
      label: 'Mesh',
      caption: 'Each surface is cut into patches, with one reflectance and one unknown radiosity each.',
    },
    'form-factors': {
      label: 'Form factors',
      caption: 'A form factor is the share of one patch’s light that reaches another. It depends on geometry alone.',
    },
    solve: { label: 'Solve', caption: 'Iterating B = E + ρFB spreads the light until little changes.' },
  },
  valueLabels: {
    radiosity: 'Radiosity (RGB)',
    emissions: 'E',
    reflectances: 'ρ',
    rowSum: 'F in all',
    patch: 'Patch, from 0',
  },
  exercises: {
    jacobi: {
      question:
        'Two equal patches face each other with form factor 0.2, and both reflect 0.8. The upper one emits E = 10 in each of R, G and B; the lower one emits nothing. Starting from B = E, find the upper patch’s radiosity after this many Jacobi sweeps.',
      method:
        'Each sweep sets B₁ = 10 + 0.8 · 0.2 · B₂ and B₂ = 0.8 · 0.2 · B₁, both from the values of the sweep before.',
    },
    'two-emitters': {
      question:
        'Two equal grey patches face each other with form factor F. E and ρ list the lower patch first. Starting from B = E, find the lower patch’s radiosity after this many Jacobi sweeps.',
      method: 'Each sweep sets B₁ = E₁ + ρ₁ F B₂ and B₂ = E₂ + ρ₂ F B₁, both from the values of the sweep before.',
    },
  },
  mistakes: {
    sweepShort: 'That is one sweep short. B = E is the start, not a sweep.',
    newValues: 'That is Gauss-Seidel. Jacobi uses only the values of the sweep before.',
    converged: 'That is the final solution, which takes more sweeps.',
  },
  tour: {
    bleeding: {
      title: 'Why is a white box red?',
      text: 'The lamp is white, and so is the box. But the red wall lights it too, and the box lights the wall in turn. Every surface is a lamp for the others.',
    },
    patches: {
      title: 'Cut the room into patches',
      text: 'Give each **patch** one unknown: the light that leaves it, its **radiosity** B. That is what it emits, plus what it reflects of the other patches’ light.',
    },
    'form-factors': {
      title: 'Who sees whom?',
      text: 'The bluer a patch, the more of patch i’s view it fills. That share is their **form factor** F. Near, facing patches count most, and hidden ones not at all.',
      task: 'Drag patch i to where it cannot see the lamp.',
      pointer: 'lamp',
    },
    sweeps: {
      title: 'One bounce per sweep',
      text: 'Let every patch **gather** light from all that it sees. After one sweep only the lamp’s light has arrived, so the ceiling is black. Each further sweep adds one bounce.',
      task: 'Step on until the change, or residual, is under 5%.',
    },
    shooting: {
      title: 'Brightest first',
      text: 'A sweep needs every form factor. **Shooting** needs only one patch’s: the one with most unsent light hands it to all the others. Four shots already give a picture.',
      task: 'Play until light reaches the ceiling.',
    },
    'coarse-mesh': {
      title: 'No finer than the mesh',
      text: 'Each patch holds one value, so the boxes’ shadows smear across these large ones. Smaller patches cure that, at a price: twice as many need four times the form factors.',
      task: 'Use 800 patches, and watch the floor.',
    },
    'any-view': {
      title: 'Solve once, look from anywhere',
      text: 'The eye played no part in this. Matt surfaces look equally bright from every side, so one solution serves every view. For the same reason, radiosity has no mirrors.',
      task: 'Turn the room: nothing is solved again.',
    },
  },
  labels: {
    ignored: rayLabels.ignored,
    scene: 'The scene as patches, with the probed patch outlined.',
    patch: 'Patch i',
    shooter: 'shot last',
    iterations: 'Iterations',
    hemisphere: 'The patches that the probed one sees, projected onto its hemisphere and then onto a disc.',
    patchTitle: 'Patch {patch} of {count}',
    nusselt: 'Its hemisphere from above. Each patch covers a share F of the disc.',
    rowSum: 'Σ F',
    row: 'The form factors from the probed patch to each of the others.',
    rowTitle: 'Row i of the matrix F',
    patchAxis: 'patch j',
    convergence: 'The residual against the number of iterations.',
    residual: 'Residual',
    sweeps: 'sweeps',
    shots: 'shots',
    source: 'Emitted, E',
    reflectance: 'Reflectance, ρ',
    arriving: 'Arriving, Σ F B',
    radiosity: 'Radiosity, B',
    state: 'Iteration {iterations}, residual {percent}%.',
    stuck: 'Not converged: the residual is {percent}%.',
    empty: 'The scene has no surface to cut into patches.',
    unknowns: 'Patches, and so unknowns: **{count}**',
    seen: 'Patches in sight: {count}',
    progress: 'Iteration {iterations}, residual {percent}%',
  },
}
