#version 330 core

in vec3 normalEye;
in vec2 st;
out vec4 fragColor;

uniform vec4 matDiffuse;
uniform float radius = 0.36; // [0, 0.7]
uniform int rows = 8;        // [1, 20]

void main() {
  // No colour and no depth: what is behind shows.
  vec2 inCell = fract(st * vec2(2 * rows, rows));
  if (length(inCell - 0.5) < radius) discard;

  vec4 inside = vec4(0.25, 0.55, 0.6, 1);
  fragColor = gl_FrontFacing ? matDiffuse : inside;
  fragColor *= 0.5 + 0.7 * abs(normalize(normalEye).z);
}
