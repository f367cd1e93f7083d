precision highp float;

uniform sampler2D baseMap;
uniform int channel; // shown in grey; all three if it is -1

in vec2 surfaceUv;
out vec4 fragColor;

void main() {
  vec3 stored = texture(baseMap, surfaceUv).rgb;
  fragColor = vec4(channel < 0 ? stored : vec3(stored[max(channel, 0)]), 1.0);
}
