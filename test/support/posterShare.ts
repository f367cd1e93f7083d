/** In DepthPrecision: the share of the poster's middle in which the poster won. */
export async function posterShare(figure) {
  const image = await figure.pixels()
  const middle = image.grid(3).filter(([x, y]) => Math.abs(x - image.width / 2) < 70 && Math.abs(y - 180) < 60)
  return middle.filter((pixel) => image.at(...pixel)[0] > 150).length / middle.length
}
