precision highp float;

uniform sampler2D image;
uniform highp sampler2D depthMap;
uniform vec3 background;

in vec2 screenUv;
out vec4 fragColor;

// The framebuffer over chequers, which show through by 1 - alpha.
void main() {
  vec4 held = texture(image, screenUv);
  ivec2 cell = ivec2(gl_FragCoord.xy * 24.0 / float(textureSize(image, 0).y));
  vec3 behind = mix(background, vec3(0.5), (cell.x + cell.y) % 2 == 0 ? 0.0 : 0.16);
  fragColor = vec4(held.rgb + (1.0 - held.a) * behind, 1.0);
  gl_FragDepth = texture(depthMap, screenUv).r;
}
