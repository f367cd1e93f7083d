/** What is left of a name once letter case, separators and a `GL_` prefix are ignored. */
export function plainName(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .replace(/^gl_/, '')
    .replace(/[\s_-]+/g, '')
}

export function findName<T extends string>(typed: string, names: readonly T[]): T | undefined {
  // A minus sign is no separator: “z” does not mean “-z”.
  const isMeant = (name: string): boolean =>
    plainName(name) === plainName(typed) && (name[0] !== '-' || typed.includes('-'))
  return names.find((name) => name === typed) ?? names.find(isMeant)
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, column) => column)
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1]
    for (let j = 0; j < b.length; j++) row.push(Math.min(above[j + 1] + 1, row[j] + 1, above[j] + +(a[i] !== b[j])))
    above = row
  }
  return above[b.length]
}

/** The name that was probably meant, if one is close enough to suggest. */
export function closestName(typed: string, names: readonly string[]): string | undefined {
  const plain = plainName(typed).slice(0, 64)
  const [best] = names
    .map((name) => ({ name, distance: editDistance(plain, plainName(name)) }))
    .sort((a, b) => a.distance - b.distance)
  if (best && best.distance <= Math.max(plain.length > 3 ? 2 : 1, plain.length / 3)) return best.name
  return plain.length > 2 ? names.find((name) => plainName(name).includes(plain)) : undefined
}
