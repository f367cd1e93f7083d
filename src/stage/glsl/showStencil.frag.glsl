precision highp float;

uniform sampler2D stencilAsRed;
uniform vec3 valueColors[6]; // for 0 to 4, then for anything larger

in vec2 screenUv;
out vec4 fragColor;

void main() {
  int value = int(texture(stencilAsRed, screenUv).r * 255.0 + 0.5);
  fragColor = vec4(valueColors[min(value, 5)], 1.0);
}
