export const text = {
  title: 'Integrators',
  teaches:
    'A simulation moves on in small steps of time, and how it takes a step decides whether energy grows, leaks or stays. A mass on a spring shows five methods in the plane of position and velocity, beside the exact motion. A chain and a cloth run the same code, and explode when the step is too long.',
  hint: 'Play, or change the step.',
  caption: 'Each step guesses where the forces lead. The energy shows how the errors add up.',
  params: {
    method: {
      label: 'Method',
      help: 'Symplectic Euler updates the velocity first. Verlet is velocity Verlet. For a chain or a cloth, implicit Euler is linearised.',
      options: {
        'explicit-euler': 'Explicit Euler',
        'symplectic-euler': 'Symplectic Euler',
        'implicit-euler': 'Implicit Euler',
        verlet: 'Verlet',
        rk4: 'Runge-Kutta 4',
      },
    },
    system: {
      label: 'System',
      help: 'The mass is always 1. A chain shares it among 12 particles, and a cloth among 144.',
      options: { spring: 'Spring', chain: 'Chain', cloth: 'Cloth' },
    },
    stiffness: { label: 'Stiffness', help: 'k, the force of a spring for each unit that it is stretched.' },
    damping: { label: 'Damping', help: 'c, the drag for each unit of velocity and of mass.' },
    stepSize: { label: 'Step', help: 'h, the time from one state to the next.' },
    stepCount: { label: 'Steps taken', help: 'At most 600 for a chain or a cloth.' },
    start: { label: 'Start', help: 'The position from which the mass is released, at rest.' },
    release: { label: 'Release angle', help: 'How far from hanging straight the chain or the cloth starts.' },
  },
  presets: {
    basics: {
      label: 'Explicit Euler',
      caption: 'The true motion is the green circle. Each blue step follows a tangent, so the spring gains energy.',
    },
    implicit: {
      label: 'Implicit Euler',
      caption: 'Each step uses the force where it ends. That is stable, but the motion dies away with no friction.',
    },
    symplectic: {
      label: 'Symplectic Euler',
      caption: 'Move with the new velocity, and the orbit closes. The energy wobbles, but never drifts.',
    },
    rk4: {
      label: 'Runge-Kutta 4',
      caption: 'Four slopes per step keep to the circle, even with about ten steps to a swing.',
    },
    chain: {
      label: 'Chain',
      caption: 'Twelve masses joined by springs. The chain whips about, and Verlet keeps its energy.',
    },
    cloth: { label: 'Cloth', caption: 'A cloth is a grid of masses and springs, moved by the very same steps.' },
    explosion: {
      label: 'Too long a step',
      caption: 'The step is too long for the cloth’s fastest wobble, so each correction overshoots more than the last.',
    },
  },
  rules: { netSteps: 'a chain or a cloth takes at most 600 steps' },
  values: {
    energyRatio:
      'The energy now, over the energy at the start. It is null after an explosion: 1000 times the energy for a chain or a cloth, and 10¹⁰⁰ for the spring.',
    position: 'Of the mass on the spring; null for a chain or a cloth.',
    velocity: 'Of the mass on the spring; null for a chain or a cloth.',
    error: 'How far the mass is from its exact position; null for a chain or a cloth.',
  },
  valueLabels: { energyRatio: 'E / E₀', position: 'Position', velocity: 'Velocity', error: 'Error' },
  exercises: {
    'two-steps': {
      question:
        'A unit mass on a spring with no damping is released from rest. Find its position and velocity after these steps.',
      method:
        'In each step, v changes by −h·k·x. Explicit Euler then moves x by h times the old v, and symplectic Euler by h times the new one.',
    },
  },
  mistakes: {
    otherVelocity: 'Explicit Euler moves with the old velocity, and symplectic Euler with the new. You used the other.',
  },
  tour: {
    tangent: {
      title: 'Follow the arrow',
      text: 'Plot the mass’s velocity against its position, and its true swing is the green circle. A computer knows only the arrow where it stands, and follows it for a while: **Euler’s method**.',
      task: 'Take three more steps.',
    },
    spiral: {
      title: 'Energy from nowhere',
      text: 'A tangent always leaves a circle outwards, so every step adds energy. Shorter steps slow the spiral down, but cover less time, and never close it.',
      task: 'Get the energy under 1.2.',
    },
    implicit: {
      title: 'Look ahead instead',
      text: '**Implicit Euler** follows the arrow at the end of the step, which it must solve for. Now the spiral winds inwards. It cannot explode, but it moves as if through honey.',
    },
    symplectic: {
      title: 'Swap two lines',
      text: 'Update the velocity first, and move with the new one: **symplectic Euler**. The orbit is tilted but closed, at no extra cost. Methods of higher order keep nearer to the circle.',
      task: 'Find a method within 3% of the energy.',
    },
    cloth: {
      title: 'From one spring to cloth',
      text: 'Join 144 masses by springs, along the grid and across it, and take the very same steps. Play it: the cloth swings, and a little damping settles it.',
    },
    explosion: {
      title: 'One step too long',
      text: 'Light masses on stiff springs wobble very fast. Once a step outlasts about a third of that wobble, each correction overshoots more than the last, and the cloth **explodes**.',
      task: 'Save it, by the step or by the method.',
    },
  },
  labels: {
    phasePlane:
      'A mass on a spring, over the plane of its position and velocity, with the exact orbit and the computed one.',
    chain: 'A chain of masses that swings from one end.',
    cloth: 'A cloth that swings from two corners.',
    energyPlot: 'The energy, as a multiple of the first, against the steps.',
    start: 'Start',
    exact: 'exact',
    computed: 'computed',
    position: 'position',
    velocity: 'velocity',
    step: 'Steps taken',
    stepAxis: 'steps',
    energyAxis: 'energy',
    energyNow: 'At step {step} the energy is **{ratio}** times the first',
    exploded: 'It **exploded** at step {step}',
    oneStep: 'One step',
    order: 'Order',
    error: 'Error in x',
  },
}
