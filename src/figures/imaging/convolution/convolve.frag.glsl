precision highp float;

uniform sampler2D image;
uniform vec2 imageRange;
uniform vec2 resultRange;
uniform int border; // 0 clamp, 1 zero, 2 wrap, 3 mirror
uniform int kind; // 0 sum, 1 magnitude of two sums, 2 median
uniform int columns;
uniform int rows;
// The kernel as it lies on the image, row by row. A magnitude has its second kernel in y.
uniform vec2 weights[81];

out vec4 fragColor;

#include "twoBytes.glsl"

// Which pixel stands in for one beyond the edge: -1 for none.
int inside(int index, int count) {
  // The remainder of a negative number is undefined, so first move to the right by whole periods.
  int positive = index + 8 * count;
  if (border == 2) return positive % count;
  if (border == 3) return min(positive % (2 * count), 2 * count - 1 - positive % (2 * count));
  if (border == 0) return clamp(index, 0, count - 1);
  return index >= 0 && index < count ? index : -1;
}

float neighbor(int tap) {
  ivec2 size = textureSize(image, 0);
  ivec2 at = ivec2(gl_FragCoord.xy) + ivec2(tap % columns - columns / 2, tap / columns - rows / 2);
  ivec2 source = ivec2(inside(at.x, size.x), inside(at.y, size.y));
  float value = fromTwoBytes(texelFetch(image, max(source, 0), 0), imageRange);
  return source.x < 0 || source.y < 0 ? 0.0 : value;
}

// Halves the range of greys until it holds only the value that half of the neighbours do not pass.
float median() {
  vec2 range = imageRange;
  for (int halving = 0; halving < 10; halving++) {
    float middle = (range.x + range.y) / 2.0;
    int below = 0;
    for (int tap = 0; tap < min(columns * rows, 81); tap++) below += int(neighbor(tap) <= middle);
    range = 2 * below > columns * rows ? vec2(range.x, middle) : vec2(middle, range.y);
  }
  return (range.x + range.y) / 2.0;
}

void main() {
  vec2 sums = vec2(0.0);
  for (int tap = 0; tap < min(columns * rows, 81); tap++) sums += weights[tap] * neighbor(tap);
  fragColor = toTwoBytes(kind == 2 ? median() : kind == 1 ? length(sums) : sums.x, resultRange);
}
