import type { RayNode } from './trace'

/** Each node with its path from the eye, such as `PTR`. */
export function listNodes(node: RayNode | null, path = 'P'): { node: RayNode; path: string }[] {
  return node
    ? [{ node, path }, ...listNodes(node.reflected, `${path}R`), ...listNodes(node.transmitted, `${path}T`)]
    : []
}
