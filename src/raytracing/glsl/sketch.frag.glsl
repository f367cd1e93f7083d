precision highp float;

uniform vec3 checkerColor;
uniform float checkerSize;
uniform float opacity;
uniform vec3 stageColor;
uniform float fading;
uniform vec3 cameraPosition;

in vec3 pointWorld;
in vec3 normalWorld;
in vec3 surfaceColor;
out vec4 fragColor;

#include "checker.glsl"

// Faded towards the stage, so that rays stand out. What is see-through thickens towards its outline.
void main() {
  vec3 N = normalize(normalWorld);
  vec3 color = checkered(pointWorld, N, checkerSize, surfaceColor, checkerColor);
  float facing = abs(dot(N, normalize(cameraPosition - pointWorld)));
  float light = 0.45 + 0.3 * N.y + 0.3 * facing;
  float grazing = 1.0 - facing;
  fragColor = vec4(mix(color * light, stageColor, fading), mix(opacity, 1.0, 0.7 * grazing * grazing));
}
