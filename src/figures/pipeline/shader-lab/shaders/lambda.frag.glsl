#version 300 es
precision highp float;

in vec2 st;
out vec4 fragColor;

uniform sampler2D colorMap;
uniform float tint; // [0, 1]

void main() {
  vec2 uv = st * vec2(textureSize(colorMap, 0));
  float rho = max(length(dFdx(uv)), length(dFdy(uv)));
  float lambda = max(log2(rho), 0.0);

  // One hue for each level: red, yellow, green, ...
  vec3 turn = floor(lambda) - vec3(0.0, 2.0, 4.0);
  vec3 hue = 0.55 + 0.45 * cos(turn * 1.047);
  vec3 texel = texture(colorMap, st).rgb;
  fragColor = vec4(mix(texel, hue, tint), 1.0);
}
