precision highp float;

uniform vec4 tint;

in vec3 ownColor;
out vec4 fragColor;

void main() {
  vec2 offset = 2.0 * gl_PointCoord - 1.0;
  float radius = length(offset);
  if (radius > 1.0) discard;
  vec3 color = mix(ownColor, tint.rgb, tint.a) * (1.12 - 0.36 * length(offset + 0.35));
  fragColor = vec4(color, 1.0 - smoothstep(0.8, 1.0, radius));
}
