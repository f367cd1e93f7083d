/** A binary heap that gives back the cheapest item first. */
export function cheapestFirst<T extends { cost: number }>(): { add(item: T): void; take(): T | undefined } {
  const items: T[] = []
  return {
    add(item) {
      let at = items.length
      for (; at > 0 && items[(at - 1) >> 1].cost > item.cost; at = (at - 1) >> 1) items[at] = items[(at - 1) >> 1]
      items[at] = item
    },
    take() {
      const cheapest = items[0]
      const last = items.pop()
      if (!last || items.length === 0) return last
      let at = 0
      for (let child = 1; child < items.length; child = 2 * at + 1) {
        if (items[child + 1]?.cost < items[child].cost) child++
        if (items[child].cost >= last.cost) break
        items[at] = items[child]
        at = child
      }
      items[at] = last
      return cheapest
    },
  }
}
