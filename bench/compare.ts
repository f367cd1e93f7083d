export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

/** The median result of each task. They take turns, so that a busy moment slows all of them alike. */
export async function sideBySide(tasks, rounds = 7) {
  const results = tasks.map(() => [])
  for (let round = 0; round < rounds; round++)
    for (const [index, task] of tasks.entries()) results[index].push(await task())
  return results.map(median)
}

export const ratio = (ours, theirs, unit) =>
  `${(ours / theirs).toFixed(2)}× (${ours.toFixed(1)} against ${theirs.toFixed(1)} ${unit})`
