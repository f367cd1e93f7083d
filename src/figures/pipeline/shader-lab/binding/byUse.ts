// What the use of an input says of its role, where its name says nothing or too little.
import type { Role } from './roles'
import type { Binding } from './standard'
import { bare, isOfLight, transformWith } from './byName'
import type { Flow, Meeting, Trace } from './flow'

/** A binding for each path, while its role is still being worked out. */
export type Draft = Map<string, Binding>

const isOpen = (binding?: Binding): boolean => binding?.basis === 'none' && binding.isUsed
const hasView = (role = ''): boolean => /^(view|modelView|normalMatrix$)/.test(role)
const hasProjection = (role = ''): boolean => /^(proj|viewProj|modelViewProj)/.test(role)

/** What the reader chose stays. A standard name stays too, if the shaders have only such names, but is then in doubt. */
export function settle(binding: Binding, role: Role, basis: 'guess' | 'doubt'): void {
  if (
    binding.basis === 'chosen' ||
    binding.basis === 'own' ||
    (binding.role === role && basis === 'guess' && binding.basis !== 'none')
  )
    return
  Object.assign(binding, binding.isFixed ? { basis: 'doubt' } : { role, basis })
}

export function attributesByUse(draft: Draft, { position, moved }: Flow): void {
  const has = (role: Role): boolean => [...draft.values()].some((one) => one.role === role && one.isUsed)
  const open = [...draft.values()].filter((one) => one.isAttribute && isOpen(one) && one.type.startsWith('vec'))
  for (const one of open) {
    const reaches = (traces: Trace[]): boolean => traces.some(({ source }) => source === one.path)
    if (reaches(position)) {
      if (!has('position')) settle(one, 'position', 'guess')
    } else if (one.type === 'vec2' && !has('texCoord')) settle(one, 'texCoord', 'doubt')
    else if (reaches(moved) && !has('normal')) settle(one, 'normal', 'doubt')
  }
}

/** The matrices that take the position to gl_Position, in order. One way with two views only moves a vertex a little. */
export function chainOf(draft: Draft, { position }: Flow): string[] {
  const chains = position
    .filter(({ source = '' }) => !source || draft.get(source)?.role === 'position')
    .map(({ through }) => through)
    .sort((a, b) => b.length - a.length)
  const viewsOf = (chain: string[]): number => chain.filter((name) => hasView(draft.get(name)?.role)).length
  return chains.find((chain) => chain.length > 0 && viewsOf(chain) < 2) ?? chains[0] ?? []
}

/** Between the model and gl_Position there must be one view and one projection. */
export function matricesByUse(draft: Draft, flow: Flow): void {
  const chain = chainOf(draft, flow).flatMap((name) => draft.get(name) ?? [])
  const last = chain.at(-1)
  if (last && !chain.some(({ role }) => /^(light|shadow)/.test(role))) {
    const lacks = (has: typeof hasView): boolean => !chain.some(({ role }) => has(role))
    if (lacks(hasProjection) && (isOpen(last) || hasView(last.role)))
      settle(
        last,
        transformWith(last.role.startsWith('model'), hasView(last.role), true)!,
        isOpen(last) ? 'guess' : 'doubt',
      )
    const projectionAt = chain.findIndex(({ role }) => hasProjection(role))
    if (projectionAt >= 0 && lacks(hasView)) {
      const before = chain.slice(0, projectionAt)
      const taker = before.findLast(isOpen) ?? before.at(-1) ?? chain[projectionAt]
      const isNamed = !isOpen(taker) && taker !== last
      settle(taker, transformWith(taker === chain[0], true, hasProjection(taker.role))!, isNamed ? 'doubt' : 'guess')
    }
    const viewAt = chain.findIndex(({ role }) => hasView(role))
    chain
      .slice(0, Math.max(0, viewAt))
      .filter(isOpen)
      .forEach((one) => settle(one, 'modelMatrix', 'guess'))
    const isRepeated = [hasView, hasProjection].some(
      (has) => chain.filter(({ role }) => has(role) && !role.endsWith('Inverse')).length > 1,
    )
    for (const one of chain) if (isRepeated || flow.onTheRight.has(one.path)) settle(one, one.role, 'doubt')
  }
  for (const { source, through } of flow.moved) {
    const matrix = draft.get(through[0])
    const role = draft.get(source!)?.role
    if (!matrix || !isOpen(matrix) || chain.includes(matrix) || !/^mat[34]$/.test(matrix.type)) continue
    if (role === 'normal') settle(matrix, 'normalMatrix', 'doubt')
    if (role === 'position') settle(matrix, 'modelViewMatrix', 'doubt')
  }
}

/** 1 if a trace's matrices take it from the world to the eye, −1 for the way back, and NaN if they project it. */
function viewsIn(draft: Draft, { through }: Trace): number {
  return through.reduce((sum, name) => {
    const role = draft.get(name.replace('~', ''))?.role ?? ''
    if (hasProjection(role) || /^(light|shadow)/.test(role)) return NaN
    return sum + Number(hasView(role)) * (name.startsWith('~') === role.endsWith('Inverse') ? 1 : -1)
  }, 0)
}

/** Vectors that meet the surface are lights, and an exponent of a cosine is the shininess. */
export function lightsByUse(draft: Draft, { meetings, lastArguments }: Flow): void {
  const has = (pattern: RegExp): boolean => [...draft.values()].some(({ role, isUsed }) => isUsed && pattern.test(role))
  for (const one of [...draft.values()].filter(isOpen)) {
    const meets = (by: Meeting['by'], role: Role): boolean =>
      meetings.some(
        (met) => met.by === by && met.one.source === one.path && draft.get(met.other.source!)?.role === role,
      )
    const isVector = /^vec[34]$/.test(one.type) && !one.isAttribute
    const isLight = isOfLight(one) && !one.holder
    const isFirst = !has(/^(lightPos|lightDir|toLight)/)
    const moves = /offset|trans|delta|despl|cent/.test(bare(one.path))
    if (one.type === 'float' && lastArguments.get('pow')?.has(one.path) && !has(/matShininess/) && !isOfLight(one))
      settle(one, 'matShininess', 'doubt')
    else if (!isVector || moves || !(isLight || isFirst)) continue
    else if (meets('dot', 'normal'))
      settle(one, meets('difference', 'position') ? 'lightPosition' : 'toLight', isLight ? 'guess' : 'doubt')
    else if (isLight) settle(one, meets('difference', 'position') ? 'lightPosition' : 'lightDiffuse', 'doubt')
  }
}

/** Puts the normal matrix, the lights and the eye in the space of what they meet, and turns directions the right way. */
export function spacesByUse(draft: Draft, { meetings, moved }: Flow): void {
  const roleOf = ({ source }: Trace): string => draft.get(source!)?.role ?? ''
  const isSpace = (views: number): boolean => views === 0 || views === 1
  const placed = meetings.filter(
    ({ by, one, other }) =>
      by === 'difference' && /^(lightPos|cameraPos)/.test(roleOf(one)) && roleOf(other) === 'position' && !other.isUnit,
  )
  const isLitInWorld = placed.length > 0 && placed.every(({ other }) => viewsIn(draft, other) === 0)
  for (const { by, one, other } of meetings) {
    const matrix = draft.get(one.through[0])
    const meetsWorld = by === 'dot' && roleOf(other) === 'position' && viewsIn(draft, other) === 0
    if (isLitInWorld && meetsWorld && matrix?.role === 'normalMatrix' && viewsIn(draft, one) === 1)
      settle(matrix, 'normalMatrixWorld', 'guess')
  }

  const normals = meetings.filter(({ by, one }) => by === 'dot' && roleOf(one) === 'normal')
  const usual = [...placed.map(({ other }) => other), ...normals.map(({ one }) => one)]
    .map((trace) => viewsIn(draft, trace))
    .find(isSpace)
  for (const binding of draft.values()) {
    const { role, path, isUsed } = binding
    if (!isUsed || !/^(lightPosition|lightDirection|toLight|cameraPosition)$/.test(role)) continue
    const own = meetings.filter(({ one }) => one.source === path)
    const withNormal = own.filter(({ by, other }) => by === 'dot' && roleOf(other) === 'normal')
    const spacesOf = (some: Meeting[]): number[] =>
      some.map(({ one, other }) => viewsIn(draft, other) - viewsIn(draft, one)).filter(isSpace)
    const turned = moved
      .filter(({ source }) => source === path)
      .map((trace) => viewsIn(draft, trace))
      .filter((views) => Math.abs(views) === 1)
    const seen = [
      spacesOf(placed.filter(({ one }) => one.source === path)),
      turned.map((views) => Number(views < 0)),
      spacesOf(withNormal),
    ].find(({ length }) => length > 0)
    if (!seen && binding.basis === 'name') continue
    const named = /world|sca$/.test(bare(path))
      ? 0
      : /eye|view|camera|sco$/.test(bare(path)) && role !== 'cameraPosition'
        ? 1
        : undefined
    const isEye = path.startsWith('gl_') || (seen?.[0] ?? named ?? usual ?? 0) === 1
    const isMixed = new Set(seen).size > 1
    // A shader that offers both spaces, by a switch, knows which one a standard name is in.
    if (isMixed && binding.basis === 'name') continue
    const [facing] = withNormal
    const fromSurface = placed.filter(({ one }) => one.source === path)
    // A position that is never taken from the surface's stands for a direction.
    const isPoint = role === 'lightPosition' && (!facing || fromSurface.length > 0)
    // The light is added to the surface's point, or was normalised first.
    const isOdd =
      role === 'lightPosition' &&
      fromSurface.length > 0 &&
      fromSurface.every(({ one, other }) => one.isUnit || !one.isNegated === !other.isNegated)
    binding.isAdded =
      isOdd && isEye && !binding.isFixed && fromSurface.every(({ one, other }) => !one.isNegated === !other.isNegated)
    const direction = facing
      ? Boolean(facing.one.isNegated) === Boolean(facing.other.isNegated)
        ? 'toLight'
        : 'lightDirection'
      : role
    const found =
      role === 'cameraPosition' ? role + (isEye ? 'Eye' : '') : (isPoint ? role : direction) + (isEye ? '' : 'World')
    settle(binding, found as Role, isMixed || isOdd || (!seen && (named ?? usual) === undefined) ? 'doubt' : 'guess')
  }
}
