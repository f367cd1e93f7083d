precision highp float;

uniform sampler2D before;
uniform sampler2D after;
uniform vec2 afterRange;
// The results that show as black and as white.
uniform vec2 shownRange;

in vec2 surfaceUv;
in vec3 pointWorld;
out vec4 fragColor;

uniform float wipe;

#include "twoBytes.glsl"

void main() {
  // Images are stored with their top row first.
  vec2 uv = vec2(surfaceUv.x, 1.0 - surfaceUv.y);
  float result = (fromTwoBytes(texture(after, uv), afterRange) - shownRange.x) / (shownRange.y - shownRange.x);
  float original = fromTwoBytes(texture(before, uv), vec2(0.0, 1.0));
  fragColor = vec4(vec3(pointWorld.x < wipe ? result : original), 1.0);
}
