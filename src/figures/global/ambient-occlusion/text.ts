import { seedText } from '#i18n'

export const text = {
  title: 'Ambient occlusion',
  teaches:
    'Constant ambient light hides all shape. Ambient occlusion scales it by the share of the hemisphere that is open, weighted by the cosine. The probe casts uniform or cosine-weighted rays, with or without a falloff, and compares them with a sum of form factors, which counts overlapping occluders twice.',
  hint: 'Drag the probe.',
  caption: 'Occlusion is the share of a point’s sky that other surfaces hide from it.',
  params: {
    method: {
      label: 'Method',
      help: 'How the picture finds each pixel’s occlusion.',
      options: { rays: 'Rays', 'form-factors': 'Form factors', constant: 'Constant ambient' },
    },
    rays: { label: 'Rays', help: 'Per pixel, up to 512.' },
    sampling: {
      label: 'Sampling',
      help: 'Uniform rays are weighted by their cosine. Cosine-weighted ones crowd around the normal and count alike.',
      options: { uniform: 'Uniform', cosine: 'Cosine' },
    },
    falloff: {
      label: 'Falloff',
      help: 'Whether occluders count fully at any distance, only within a distance, or less and less up to it.',
      options: { none: 'None', cutoff: 'Cut-off', linear: 'Linear' },
    },
    distance: { label: 'Distance', help: 'Nothing farther than this occludes.' },
    probe: { label: 'Probe', help: 'A world point; the nearest point of a surface is used.' },
    seed: seedText,
    spheres: { label: 'Spheres', help: 'Up to 16, each as [x, y, z, radius], over the endless floor y = 0.' },
  },
  presets: {
    basics: {
      label: 'Basics',
      caption: 'A point gets ambient light only from the directions in which nothing blocks the sky.',
    },
    constant: {
      label: 'Constant',
      caption: 'With the same ambient light everywhere, spheres are flat discs that touch nothing.',
    },
    'few-rays': {
      label: 'Few rays',
      caption:
        'Four rays give a noisy estimate, and uniform ones waste some near the horizon, where they count for little.',
    },
    falloff: {
      label: 'Falloff',
      caption: 'When only near surfaces occlude, the darkness shrinks to the contacts and creases.',
    },
    'one-sphere': {
      label: 'One sphere',
      caption: 'A sphere of radius r at distance d along the normal occludes (r/d)²: right under this one, a quarter.',
    },
    'double-counting': {
      label: 'Double counting',
      caption:
        'Adding form factors needs no rays, but a direction that two spheres block counts twice, so the result is too dark.',
    },
  },
  values: {
    occlusion: 'The probe’s rays’ estimate of the blocked, cosine-weighted share of the hemisphere, from 0 to 1.',
    blockedRays: 'How many of those rays are blocked.',
    reference: 'The same share from 4096 rays.',
    formFactors: 'Each sphere’s exact form factor, times the falloff at its nearest point.',
    formFactorSum: 'Their sum, with the floor’s. It can exceed 1.',
    point: 'The surface point that is probed.',
    normal: 'The normal there.',
  },
  valueLabels: {
    formFactorSum: 'Sum of form factors',
    reference: 'True occlusion',
    formFactors: 'Form factors',
    point: 'Point',
    normal: 'Normal',
  },
  exercises: {
    'two-spheres': {
      question:
        'Two spheres, given as [x, y, z, radius], hang straight above the origin, which lies on a level floor. Find the sum of their form factors at the origin, and the true occlusion there.',
      method:
        'Each has the form factor (r/d)². One hides the other, so the true occlusion is just the larger of the two.',
    },
    'off-axis': {
      question:
        'Two spheres, given as (x, y, z, radius), float over the floor y = 0. Find the form factor of each from the floor at the origin, in the order given, and their sum.',
      method: 'A sphere wholly above the horizon has F = cos θ (r/d)², and here cos θ = y/d.',
    },
  },
  mistakes: {
    countedTwice: 'That is the sum, which counts the hidden part twice.',
    noCosine: 'The cosine with the normal is missing.',
    notSquared: 'A form factor goes with the square of r/d.',
  },
  tour: {
    flat: {
      title: 'Discs, or spheres?',
      text: 'These are five spheres on a floor, under an even sky. If every point gets the same **ambient light**, they look flat, and nothing seems to touch.',
    },
    rays: {
      title: 'How much sky does P see?',
      text: 'P sends out rays. The orange ones reach the sky, and the pink ones are blocked. The blocked share is P’s **occlusion**, and P is darkened by that much.',
      task: 'Find a place where over half are blocked.',
    },
    'every-pixel': {
      title: 'Every pixel does the same',
      text: 'Creases and contacts darken, and the shapes appear, with no lamp at all. But four random rays are a poor poll: neighbouring pixels disagree, which shows as grain.',
      task: 'Add rays until the grain is gone.',
    },
    cosine: {
      title: 'Overhead counts most',
      text: 'Light from overhead counts more than slanting light, so more rays go that way: **cosine weighting**. This sphere covers about an eighth of P’s sky, yet blocks a quarter of its light.',
      task: 'Drag P until the sphere blocks under 0.1.',
    },
    falloff: {
      title: 'Count only what is near',
      text: 'Indoors, every ray would hit a wall, and all would be black. So blockers count less the farther off they are, and not at all beyond a set distance: a **falloff**.',
      task: 'Shorten the distance until only contacts are dark.',
    },
    'double-counting': {
      title: 'A short cut that overcounts',
      text: 'A formula gives each sphere’s share, its **form factor**, with no rays and no grain. But where they overlap in P’s hemisphere, the sum counts twice, and comes out too dark.',
      task: 'Switch to rays, and compare.',
    },
  },
  labels: {
    scene: 'Spheres on a floor in ambient light, with the rays from the probe P.',
    probe: 'Probe P',
    hemisphere:
      'The probe’s hemisphere from above, with the occluders’ outlines. Blocked rays are filled dots and open ones are rings.',
    hemisphereTitle: 'P’s hemisphere',
    constant: 'The same scene with constant ambient light.',
    constantTitle: 'Constant ambient',
    byRays: 'The same scene with occlusion found by rays.',
    raysTitle: 'By rays',
    atProbe: 'Occlusion at P, where b is 1 if blocked',
    rays: '{blocked} of {count} rays blocked',
    reference: 'With 4096 rays',
    sum: 'Sum of form factors',
    twice: 'Occluders overlap, so the sum counts {excess} too much.',
    once: 'No occluder hides another, so the sum is right.',
    faded: 'With a falloff, b fades with distance. The sum takes each occluder at its nearest point.',
    badSpheres:
      'It must list up to {most} spheres as [x, y, z, radius], with numbers within ±100 and a radius of at least 0.01.',
    occlusion: 'occlusion',
    truly: 'true occlusion',
    assumed: 'Taken as',
  },
}
