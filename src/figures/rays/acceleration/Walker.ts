import { dot3, minus, tripleAt, type Vec3 } from '#math'
import { nodeTowards } from './lightBuffer'
import { CHILDREN, FIRST_CHILD, FIRST_ITEM, ITEMS, LINKS, type Tree } from './tree'

/** `culled`: a volume was tested and missed, or lies beyond the nearest hit. `skipped`: the mailbox saved a test. */
export type WalkEvent =
  | { kind: 'entered' | 'culled'; node: number }
  | { kind: 'missed' | 'hit' | 'skipped'; node: number; item: number; t: number }

/** Widens a box's interval by a rounding error, so that a ray along a shared edge meets both boxes. */
const SLACK = 1 + 1e-9

/** Finds rays' nearest hits in one structure, and counts the work. */
export class Walker {
  item = -1
  t = Infinity
  primitiveTests = 0
  nodeVisits = 0
  mailboxSkips = 0
  /** Set it to a list to record the steps. */
  events?: WalkEvent[]
  private readonly o = new Float64Array(3)
  private readonly d = new Float64Array(3)
  private readonly inverse = new Float64Array(3)
  private readonly mailbox?: Uint32Array
  private ray = 0
  /** Where the ray leaves the box that was last tested. */
  private exit = 0.5

  constructor(
    private readonly triangles: Float32Array,
    private readonly tree: Tree,
    hasMailboxes = false,
  ) {
    if (hasMailboxes) this.mailbox = new Uint32Array(triangles.length / 9)
  }

  cast(origin: Vec3, direction: Vec3): this {
    for (let axis = 0; axis < 3; axis++) {
      this.o[axis] = origin[axis]
      this.d[axis] = direction[axis]
      this.inverse[axis] = 1 / direction[axis]
    }
    this.item = -1
    this.t = Infinity
    this.primitiveTests = this.nodeVisits = this.mailboxSkips = 0
    this.ray++

    const { structure, light } = this.tree
    const entry = this.enterBox(0)
    if (structure === 'brute-force') this.testItems(0)
    else if (structure === 'spheres' || structure === 'boxes') this.walkList()
    else if (light) this.lookUp(nodeTowards(direction, light))
    else if (entry === Infinity) this.visit(0, 'culled')
    else if (structure === 'bvh') this.walkBvh(0)
    else if (structure === 'grid') this.walkGrid(entry)
    else if (structure === 'octree') this.walkOctree(0)
    else this.walkPlanes(0, entry, this.exit)
    return this
  }

  private visit(node: number, kind: 'entered' | 'culled'): void {
    this.nodeVisits++
    this.events?.push({ kind, node })
  }

  /** The slab test. A ray that lies in a face gives NaN there, which the comparisons pass over. */
  private enterBox(node: number): number {
    const { o, inverse } = this
    const { boxes } = this.tree
    let near = 0
    let far = Infinity
    for (let axis = 0, at = 6 * node; axis < 3; axis++, at++) {
      const pace = inverse[axis]
      const enter = (boxes[pace < 0 ? at + 3 : at] - o[axis]) * pace
      const leave = (boxes[pace < 0 ? at : at + 3] - o[axis]) * pace
      if (enter > near) near = enter
      if (leave < far) far = leave
    }
    this.exit = far
    return near <= far * SLACK ? near : Infinity
  }

  private enterSphere(node: number): number {
    const shapes = this.tree.shapes!
    const toCentre = minus(tripleAt(shapes, 4 * node), tripleAt(this.o, 0))
    const d = tripleAt(this.d, 0)
    const along = dot3(toCentre, d)
    const halfChord = Math.sqrt(shapes[4 * node + 3] ** 2 - dot3(toCentre, toCentre) + along ** 2)
    return along + halfChord >= 0 ? along - halfChord : Infinity
  }

  /** Möller–Trumbore. */
  private distanceTo(item: number): number {
    const { triangles: p, o, d } = this
    const at = 9 * item
    const x1 = p[at + 3] - p[at]
    const y1 = p[at + 4] - p[at + 1]
    const z1 = p[at + 5] - p[at + 2]
    const x2 = p[at + 6] - p[at]
    const y2 = p[at + 7] - p[at + 1]
    const z2 = p[at + 8] - p[at + 2]
    const px = d[1] * z2 - d[2] * y2
    const py = d[2] * x2 - d[0] * z2
    const pz = d[0] * y2 - d[1] * x2
    const scale = 1 / (px * x1 + py * y1 + pz * z1)
    const x = o[0] - p[at]
    const y = o[1] - p[at + 1]
    const z = o[2] - p[at + 2]
    const u = (px * x + py * y + pz * z) * scale
    if (!(u >= 0 && u <= 1)) return Infinity
    const qx = y * z1 - z * y1
    const qy = z * x1 - x * z1
    const qz = x * y1 - y * x1
    const v = (qx * d[0] + qy * d[1] + qz * d[2]) * scale
    const t = (qx * x2 + qy * y2 + qz * z2) * scale
    return v >= 0 && u + v <= 1 && t >= 0 ? t : Infinity
  }

  private testItems(node: number): void {
    const { links, items, light } = this.tree
    const first = links[LINKS * node + FIRST_ITEM]
    for (let at = first; at < first + links[LINKS * node + ITEMS]; at++) {
      const item = items[at]
      // A light buffer's lists are sorted, so the rest of this one lies beyond the hit too.
      if (light && light.depths[item] > this.t) return
      if (this.mailbox?.[item] === this.ray) {
        this.mailboxSkips++
        this.events?.push({ kind: 'skipped', node, item, t: this.t })
        continue
      }
      if (this.mailbox) this.mailbox[item] = this.ray
      this.primitiveTests++
      const t = this.distanceTo(item)
      const isNearer = t < this.t
      if (isNearer) {
        this.t = t
        this.item = item
      }
      this.events?.push({ kind: isNearer ? 'hit' : 'missed', node, item, t: this.t })
    }
  }

  /** A ray from the light stays in one cell of its light buffer all the way. */
  private lookUp(node: number): void {
    this.visit(node, 'entered')
    this.testItems(node)
  }

  private walkList(): void {
    for (let node = 1; node <= this.tree.links[CHILDREN]; node++) {
      const isMet = (this.tree.structure === 'spheres' ? this.enterSphere(node) : this.enterBox(node)) < this.t
      this.visit(node, isMet ? 'entered' : 'culled')
      if (isMet) this.testItems(node)
    }
  }

  /** The nearer child goes first, since a hit in it may rule out the other. */
  private walkBvh(node: number): void {
    const { links } = this.tree
    this.visit(node, 'entered')
    if (links[LINKS * node + CHILDREN] === 0) return this.testItems(node)
    const first = links[LINKS * node + FIRST_CHILD]
    const firstEntry = this.enterBox(first)
    const secondEntry = this.enterBox(first + 1)
    const nearer = secondEntry < firstEntry ? 1 : 0
    if ((nearer ? secondEntry : firstEntry) < this.t) this.walkBvh(first + nearer)
    else this.visit(first + nearer, 'culled')
    if ((nearer ? firstEntry : secondEntry) < this.t) this.walkBvh(first + 1 - nearer)
    else this.visit(first + 1 - nearer, 'culled')
  }

  private walkOctree(node: number): void {
    const { links } = this.tree
    this.visit(node, 'entered')
    this.testItems(node)
    const children = Array.from(
      { length: links[LINKS * node + CHILDREN] },
      (_, index) => links[LINKS * node + FIRST_CHILD] + index,
    )
    const met = children.map((child) => [this.enterBox(child), child]).filter(([entry]) => entry < Infinity)
    for (const [entry, child] of met.sort((a, b) => a[0] - b[0])) if (entry < this.t) this.walkOctree(child)
  }

  /** Amanatides and Woo. A hit ends the walk only once it lies within the cell, as a nearer one may be in the next. */
  private walkGrid(entry: number): void {
    const { o, d, inverse } = this
    const { boxes, cells: counts = [1, 1, 1] } = this.tree
    const sizes = counts.map((count, axis) => (boxes[axis + 3] - boxes[axis]) / count)
    const cell = counts.map((count, axis) =>
      Math.max(0, Math.min(count - 1, Math.floor((o[axis] + entry * d[axis] - boxes[axis]) / sizes[axis]))),
    )
    const exits = cell.map((at, axis) =>
      d[axis] === 0 ? Infinity : (boxes[axis] + (at + Number(d[axis] > 0)) * sizes[axis] - o[axis]) * inverse[axis],
    )
    for (;;) {
      const node = 1 + (cell[2] * counts[1] + cell[1]) * counts[0] + cell[0]
      this.visit(node, 'entered')
      this.testItems(node)
      const axis = exits.indexOf(Math.min(...exits))
      cell[axis] += Math.sign(d[axis])
      if (this.t <= exits[axis] || cell[axis] < 0 || cell[axis] >= counts[axis]) return
      exits[axis] += sizes[axis] * Math.abs(inverse[axis])
    }
  }

  /** A kd-tree or a BSP tree: the side where the ray is at `from`, and then the other if it crosses before `to`. */
  private walkPlanes(node: number, from: number, to: number): void {
    const { links, shapes } = this.tree
    this.visit(node, 'entered')
    if (links[LINKS * node + CHILDREN] === 0) return this.testItems(node)
    const first = links[LINKS * node + FIRST_CHILD]
    const normal = tripleAt(shapes!, 4 * node)
    const height = dot3(normal, tripleAt(this.o, 0)) + shapes![4 * node + 3]
    const slope = dot3(normal, tripleAt(this.d, 0))
    if (slope === 0) {
      if (height <= 1e-9) this.walkPlanes(first, from, to)
      if (height >= -1e-9) this.walkPlanes(first + 1, from, to)
      return
    }
    const crossing = -height / slope
    const [early, late] = slope > 0 ? [first, first + 1] : [first + 1, first]
    if (crossing >= from - 1e-7) this.walkPlanes(early, from, Math.min(crossing, to))
    if (crossing <= to + 1e-7 && crossing < this.t) this.walkPlanes(late, Math.max(crossing, from), to)
  }
}
