precision highp float;

uniform mat4 viewMatrix;
uniform mat4 projectionMatrix;
uniform vec3 boxLow;
uniform vec3 boxHigh;
uniform vec3 toLight;
uniform vec3 unfinished;
uniform float epsilon;
uniform int maxSteps;
out vec4 fragColor;

#include "#stage/surface.glsl"
#include "field.glsl"

const int MOST_STEPS = 128;

// The gradient, by forward differences.
vec3 normalAt(vec3 point) {
  vec2 h = vec2(epsilon, 0.0);
  vec3 ahead = vec3(field(point + h.xyy), field(point + h.yxy), field(point + h.yyx));
  return normalize(ahead - field(point) + 1e-12);
}

// This runs on the far side of a box round the solid, so only rays that cross the box are traced.
void main() {
  vec3 direction = normalize(pointWorld - cameraPosition);
  vec3 perUnit = 1.0 / (direction + 1e-12);
  vec3 entries = min((boxLow - cameraPosition) * perUnit, (boxHigh - cameraPosition) * perUnit);
  float t = max(max(entries.x, entries.y), max(entries.z, 0.0));
  float far = distance(pointWorld, cameraPosition);

  float d = 0.0;
  for (int i = 0; i < min(maxSteps, MOST_STEPS); i++) {
    d = abs(field(cameraPosition + t * direction));
    if (d < epsilon || t > far) break;
    t += d; // nothing is nearer than d, so this step is safe
  }
  if (t > far) discard;

  vec3 point = cameraPosition + t * direction;
  fragColor = vec4(d < epsilon ? toSrgb(shade(normalAt(point), toLight, 1.0)) : unfinished, 1.0);
  vec4 pointClip = projectionMatrix * viewMatrix * vec4(point, 1.0);
  gl_FragDepth = 0.5 + 0.5 * pointClip.z / pointClip.w;
}
