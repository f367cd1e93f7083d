precision highp float;

uniform sampler2D image;
uniform int cellSize;
uniform ivec2 lastCell; // cells are filled by rows from the top left, as far as this one
uniform vec3 blank;
out vec4 fragColor;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  ivec2 cell = pixel / cellSize;
  bool isFilled = cell.y > lastCell.y || (cell.y == lastCell.y && cell.x <= lastCell.x);
  vec3 color = isFilled ? texelFetch(image, cell, 0).rgb : blank;
  bool isBorder = cellSize >= 8 && (pixel.x % cellSize == 0 || pixel.y % cellSize == 0);
  fragColor = vec4(isBorder ? mix(color, vec3(0.5), 0.35) : color, 1.0);
}
